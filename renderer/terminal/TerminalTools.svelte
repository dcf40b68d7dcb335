<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Eraser from '@lucide/svelte/icons/eraser';
  import type { BoardKind } from '../../core/protocol/events';
  import { tr } from '../language';
  import IconButton from '../shell/IconButton.svelte';
  import { workbench } from '../workbench.svelte';
  import { terminals } from './terminals.svelte';

  const { target }: { target: BoardKind } = $props();
  const { hexView } = $derived(workbench.settings);
</script>

<label class="muted">
  <input type="checkbox" checked={hexView} onchange={() => workbench.change({ hexView: !hexView })} />{tr(
    'Hex',
    '16進数',
  )}
</label>
<IconButton
  icon={Download}
  label={tr('Save the log', 'ログを保存')}
  onclick={() => terminals.views[target]?.saveLog()}
/>
<IconButton
  icon={Eraser}
  label={tr('Clear the terminal', 'ターミナルを消去')}
  onclick={() => terminals.views[target]?.clear()}
/>

<style>
  label {
    display: flex;
    align-items: center;
    white-space: nowrap;
  }
</style>
