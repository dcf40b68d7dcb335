<script lang="ts">
  import CircuitBoard from '@lucide/svelte/icons/circuit-board';
  import Keyboard from '@lucide/svelte/icons/keyboard';
  import PanelTop from '@lucide/svelte/icons/panel-top';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import type { Snippet } from 'svelte';
  import type { BoardView } from '../../core/protocol/events';
  import { tr } from '../language';
  import { layout } from '../layout/layout.svelte';
  import MaximiseButton from '../layout/MaximiseButton.svelte';
  import Pane from '../layout/Pane.svelte';
  import IconButton from '../shell/IconButton.svelte';
  import { slipShownAt } from '../slips/shown';
  import { later } from '../shell/later.svelte';
  import { workbench } from '../workbench.svelte';
  import Advice from './Advice.svelte';
  import Board from './Board.svelte';
  import Readout from './Readout.svelte';

  const { view, sheet }: { view: BoardView; sheet?: Snippet } = $props();
  const { showKeys } = $derived(workbench.settings);
  // A strip is no use across a whole window.
  const size = $derived(
    layout.maximised === 'board' && layout.boardSize === 'strip' ? 'console' : layout.boardSize,
  );
  const slip = $derived(slipShownAt('board'));
  const sizes = $derived([
    { id: 'whole', icon: CircuitBoard, label: tr('Whole board', 'ボード全体を表示') },
    { id: 'console', icon: ZoomIn, label: tr('Console only', 'コンソールパネルだけを大きく表示') },
    { id: 'strip', icon: PanelTop, label: tr('Strip of lamps', 'ランプとスイッチを細長く表示') },
  ] as const);
</script>

<Pane name="board" label={tr('Board', 'ボード')} snug={size === 'strip'}>
  <div class="desk" class:small={size === 'strip'}>
    <div class="bar">
      <Advice {view} />
      <IconButton
        icon={Keyboard}
        label={tr('Show keys', 'キーの割り当てを表示')}
        pressed={showKeys}
        onclick={() => workbench.change({ showKeys: !showKeys })}
      />
      <div class="sizes" role="group" aria-label={tr('Size of the board', 'ボードの大きさ')}>
        {#each sizes as { id, icon, label } (id)}
          <IconButton {icon} {label} pressed={id === size} onclick={() => layout.setBoardSize(id)} />
        {/each}
      </div>
      <MaximiseButton />
    </div>
    {#if slip && later.parts}<div class="slip"><later.parts.SlipCard {slip} /></div>{/if}
    <Board {view} {size} />
    {#if showKeys}
      <p class="muted">
        {tr(
          'Key 0 puts all data switches down. Right-click or Shift+click keeps a button held, for STOP+RESET.',
          '0 キーを押すと、データスイッチが全部下がります。STOP と RESET を同時に押すには、右クリックか Shift+クリックでボタンを押したままにします。',
        )}
      </p>
    {/if}
    <!-- Beside a source, the registers say the same. -->
    {#if size !== 'strip' || layout.activity !== 'program'}<Readout {view} />{/if}
  </div>
  {@render sheet?.()}
</Pane>

<style>
  /* Over the bar, so that no control moves from under the pointer. */
  .slip {
    position: absolute;
    z-index: 1;
    inset: 2px var(--space-1) auto;
    border-radius: var(--radius);
    box-shadow: var(--shadow);
  }
  .small .slip {
    position: static;
    order: 1;
    margin: var(--space-1);
    box-shadow: none;
  }
  .desk {
    position: relative;
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-height: 0;
    background: var(--desk);
  }
  /* In a zoomed window a sheet goes below the fold, rather than shrink the board. */
  @media (max-height: 36rem) {
    .desk:not(.small) {
      flex: 0 0 100%;
    }
  }
  .small {
    font-size: var(--text-small);
  }
  .bar {
    flex-wrap: nowrap;
    padding-left: var(--space-1);
  }
  .sizes {
    display: flex;
    border-radius: var(--radius);
    background: var(--surface);
  }
  p {
    padding: 0 var(--space-4);
    font-size: var(--text-small);
    text-align: center;
  }
</style>
