<!-- The step's transfers so far. Each can be shown again. -->
<script lang="ts">
  import { t, tr } from '../language';
  import { keepAtEnd } from '../processor/keep-at-end';
  import { player } from './player.svelte';

  const shown = $derived(player.running ? [] : player.transfers.slice(0, player.index + 1));
</script>

<ol aria-label={tr('Transfers so far', 'ここまでの値の動き')} {@attach keepAtEnd(() => [shown])}>
  {#each shown as { caption }, i (i)}
    <li>
      <button
        class="listed"
        aria-current={i === player.index ? 'step' : undefined}
        onclick={() => player.show(i)}
      >
        <b>{i + 1}</b>{t(caption)}
      </button>
    </li>
  {/each}
</ol>

<style>
  ol {
    height: 100%;
    padding: 0;
    overflow: auto;
    list-style: none;
  }
  button {
    justify-content: start;
    align-items: baseline;
    width: 100%;
    min-height: 1.5rem;
    padding: 0.15em 0.5em;
    border: none;
    border-radius: 0;
    color: var(--muted);
    line-height: 1.4;
    text-align: left;
    outline-offset: -2px;
  }
  button:hover,
  button[aria-current] {
    color: var(--ink);
  }
  b {
    flex: none;
    width: 2ch;
    text-align: right;
  }
</style>
