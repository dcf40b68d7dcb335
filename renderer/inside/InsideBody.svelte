<script lang="ts">
  import { onMount } from 'svelte';
  import { tr } from '../language';
  import { workbench } from '../workbench.svelte';
  import Caption from './Caption.svelte';
  import Controls from './Controls.svelte';
  import Diagram from './Diagram.svelte';
  import { player } from './player.svelte';
  import TransferLog from './TransferLog.svelte';

  const { pageKeys }: { pageKeys: boolean } = $props();
  onMount(() => player.attach());
  const isOff = $derived(!workbench.processor && workbench.board?.powered === null);

  function onkeydown(event: KeyboardEvent): void {
    if (!pageKeys || !['PageDown', 'PageUp'].includes(event.key)) return;
    if (document.querySelector('dialog[open], [role=dialog]')) return;
    event.preventDefault();
    if (event.key === 'PageDown') player.forward();
    else player.back();
  }
</script>

<svelte:window {onkeydown} />

{#if isOff}
  <div class="empty">
    <p>
      {tr(
        'The power is off, so nothing is moving inside.',
        '電源が切れているので、中では何も動いていません。',
      )}
    </p>
    <button class="primary" onclick={() => workbench.setPower(true)}>
      {tr('Switch it on', '電源を入れる')}
    </button>
  </div>
{:else if workbench.processor === 'group22'}
  <p class="empty muted">
    {tr(
      'Group22 works on several instructions at once. Its own pipeline diagram shows them.',
      'Group22 は複数の命令を同時に処理します。その様子はパイプラインの図で見られます。',
    )}
  </p>
{:else if player.view}
  <div class="body">
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div class="diagram" role="group" tabindex="0" aria-label={tr('Diagram', '図')}>
      <Diagram view={player.view} />
    </div>
    <div class="words"><Caption view={player.view} /><Controls /></div>
    <div class="log"><TransferLog /></div>
  </div>
{/if}

<style>
  .body {
    display: flex;
    flex-direction: column;
    gap: 0.15em;
    height: 100%;
    padding: 0.3em 0.5em;
    font-size: max(var(--text-small), min(2cqw, 3.6cqh));
  }
  .diagram {
    display: flex;
    flex: 1;
    min-height: 0;
    overflow: auto hidden;
  }
  .words {
    width: min(100%, 50em);
    margin: 0 auto;
  }
  /* In a zoomed window the diagram scrolls, and the way to step it must not. */
  @media (max-height: 36rem) {
    .words {
      position: sticky;
      bottom: 0;
      background: var(--surface);
    }
  }
  .log {
    display: none;
  }
  /* Height that the diagram cannot use goes to the log. */
  @container (max-aspect-ratio: 4 / 3) and (min-height: 28rem) {
    .body {
      gap: 0.5em;
      padding-top: 0.7em;
    }
    .diagram {
      flex: none;
    }
    .log {
      display: block;
      flex: 1;
      min-height: 0;
      padding-top: 0.3em;
      border-top: 1px solid var(--line);
    }
  }
  .empty {
    display: grid;
    place-content: center;
    justify-items: center;
    gap: var(--space-3);
    height: 100%;
    padding: var(--space-3);
  }
</style>
