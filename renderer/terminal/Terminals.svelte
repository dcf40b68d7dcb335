<!-- Where the terminals wait, at their usual size, while no dock shows them. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { BOARD_KINDS } from '../../core/protocol/events';
  import { program } from '../program/program.svelte';
  import { workbench } from '../workbench.svelte';
  import { terminals } from './terminals.svelte';
  import TerminalView from './TerminalView.svelte';

  // A C-- program that waits for input gets the keys, unless its author has gone on editing.
  const isAsking = $derived(workbench.board?.awaitsInput === true && program.loaded?.runsOn === 'kernel');
  $effect(() => {
    if (isAsking) untrack(() => terminals.shown === 'emulator' && terminals.views.emulator?.focus());
  });

  onMount(() => workbench.serial.listen((heard) => terminals.hear(heard)));
</script>

<div class="home">
  <div bind:this={terminals.element}>
    {#each BOARD_KINDS as which (which)}
      <TerminalView bind:this={terminals.views[which]} target={which} shown={which === terminals.shown} />
    {/each}
  </div>
</div>

<style>
  .home {
    position: fixed;
    top: 0;
    width: 46rem;
    height: 30rem;
    visibility: hidden;
  }
</style>
