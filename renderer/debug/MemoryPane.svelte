<script lang="ts">
  import { tr } from '../language';
  import Pane from '../layout/Pane.svelte';
  import TitledPane from '../layout/TitledPane.svelte';
  import Memory from './Memory.svelte';
  import MemoryTools from './MemoryTools.svelte';

  const title = $derived(tr('Memory', '主記憶'));
</script>

<Pane name="memory" label={title}>
  <TitledPane {title}>
    {#snippet tools()}<MemoryTools />{/snippet}
    <Memory />
  </TitledPane>
</Pane>
