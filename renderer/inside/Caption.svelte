<!-- What the present transfer is, or else what to do next. -->
<script lang="ts">
  import { hexCells } from '../../core/parts/text/hex';
  import type { InsideView } from '../../core/tools/inside/inside';
  import { t, tr } from '../language';
  import { workbench } from '../workbench.svelte';
  import { player } from './player.svelte';

  const { view }: { view: InsideView } = $props();
  const { transfer, transfers, index, running } = $derived(player);

  const caption = $derived.by(() => {
    if (running && workbench.debug?.console?.waiting)
      return tr(
        'The program is waiting. Type a line in the console.',
        '入力を待っています。コンソールに 1 行入力しましょう。',
      );
    if (running)
      return tr(
        'The CPU is running by itself. Press "Stop" to follow it one transfer at a time.',
        'CPU は実行中です。「止める」を押すと、値の動きを 1 つずつ追えます。',
      );
    if (transfer && player.isAtEnd && workbench.debug?.ended && workbench.board?.machine === 'tec')
      return `${t(transfer.caption)} ${tr('Press RESET to start again from the beginning.', '最初からやり直すには RESET を押します。')}`;
    if (transfer) return t(transfer.caption);
    const pc = `${hexCells([view.contents.registers.PC], view.parts.addressBits)}H`;
    return tr(
      `Press "Next" to watch the CPU carry out the instruction at ${pc}, one transfer at a time.`,
      `「次へ」を押すと、CPU が ${pc} 番地の命令を実行する様子を 1 つずつ見られます。`,
    );
  });
</script>

<div class="caption">
  {#if transfer}
    <div class="which">
      <code>{view.step?.instruction}</code>
      <small class="muted">{index + 1} / {transfers.length}</small>
    </div>
  {/if}
  <!-- A screen reader could not keep up with quick playing. -->
  <p
    data-caption
    aria-live={player.playing && (player.fast || player.playing === 'instruction') ? 'off' : 'polite'}
  >
    {caption}
  </p>
</div>

<style>
  .caption {
    display: flex;
    align-items: center;
    gap: 0.8em;
    min-height: 3.1em;
    line-height: 1.35;
  }
  .which {
    display: grid;
    flex: none;
    min-width: 7.5em;
    padding-right: 0.8em;
    border-right: 1px solid var(--line);
    text-align: center;
  }
  code {
    font-weight: 600;
  }
  p {
    font-size: 1.05em;
  }
</style>
