<script lang="ts">
  import Maximize2 from '@lucide/svelte/icons/maximize-2';
  import Minimize2 from '@lucide/svelte/icons/minimize-2';
  import { tr } from '../language';
  import IconButton from '../shell/IconButton.svelte';
  import { layout } from './layout.svelte';
  import { getPaneName } from './pane-name';

  const name = getPaneName();
  const maximised = $derived(layout.maximised === name());
</script>

<IconButton
  icon={maximised ? Minimize2 : Maximize2}
  label={maximised ? tr('Restore the layout', '元の配置に戻す') : tr('Maximise', '最大化')}
  shortcut="F2"
  onclick={() => layout.toggleMaximised(name())}
/>
