<!-- All of the step's transfers, to go straight to any. -->
<script lang="ts">
  import { t, tr } from '../language';

  import { player } from './player.svelte';

  const shown = $derived(player.running ? [] : player.transfers);

  /** Not `scrollIntoView`, which would scroll the lesson round it too. */
  function keepCurrentInView(list: HTMLElement): void {
    const item = shown.length > 0 ? list.children.item(player.index) : null;
    if (item instanceof HTMLElement)
      list.scrollTop = item.offsetTop - (list.clientHeight - item.offsetHeight) / 2;
  }
</script>

<ol aria-label={tr('Transfers', '値の動きの一覧')} {@attach keepCurrentInView}>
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
    position: relative;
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
