<script lang="ts">
  import Keyboard from '@lucide/svelte/icons/keyboard';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import type { BoardView } from '../../core/protocol/events';
  import { tr } from '../language';
  import IconButton from '../shell/IconButton.svelte';
  import { workbench } from '../workbench.svelte';
  import Advice from './Advice.svelte';
  import Board from './Board.svelte';
  import Readout from './Readout.svelte';

  const { view }: { view: BoardView } = $props();
  const { showKeys, consoleOnly } = $derived(workbench.settings);
</script>

<section aria-label={tr('Board', 'ボード')}>
  <Advice {view} />
  <Board {view} />
  {#if showKeys}
    <p class="muted">
      {tr(
        'Key 0 puts all data switches down. Right-click or Shift+click keeps a button held, for STOP+RESET.',
        '0 キーでデータスイッチを全部下げます。右クリックか Shift+クリックでボタンを押したままにできます（STOP+RESET など）。',
      )}
    </p>
  {/if}
  <footer>
    <Readout {view} />
    <IconButton
      icon={Keyboard}
      label={tr('Show keys', 'キー操作を表示')}
      pressed={showKeys}
      onclick={() => workbench.change({ showKeys: !showKeys })}
    />
    <IconButton
      icon={ZoomIn}
      label={tr('Console only', 'コンソールだけ表示')}
      pressed={consoleOnly}
      onclick={() => workbench.change({ consoleOnly: !consoleOnly })}
    />
  </footer>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  p {
    padding: 0 var(--space-4);
    font-size: var(--text-small);
    text-align: center;
  }
  footer {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    padding: 0 var(--space-2) var(--space-1) var(--space-4);
  }
</style>
