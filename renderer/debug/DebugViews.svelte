<script lang="ts">
  import CircleDot from '@lucide/svelte/icons/circle-dot';
  import FlaskConical from '@lucide/svelte/icons/flask-conical';
  import List from '@lucide/svelte/icons/list';
  import Microscope from '@lucide/svelte/icons/microscope';
  import { tr } from '../language';
  import Cases from '../program/Cases.svelte';
  import Tabs from '../shell/Tabs.svelte';
  import { workbench } from '../workbench.svelte';
  import Code from './Code.svelte';
  import LastStep from './LastStep.svelte';
  import Registers from './Registers.svelte';
  import Stops from './Stops.svelte';
  import Stopwatch from './Stopwatch.svelte';

  const selected = $derived(workbench.settings.debugTab);
  const tabs = $derived([
    { id: 'step', name: tr('Last step', '直前の命令'), icon: Microscope },
    { id: 'code', name: tr('Code', 'コード'), icon: List },
    { id: 'stops', name: tr('Breakpoints', 'ブレーク'), icon: CircleDot },
    { id: 'cases', name: tr('Tests', 'テスト'), icon: FlaskConical },
  ] as const);
</script>

<div class="views">
  <Registers />
  <div class="tabs">
    <Tabs
      label={tr('Debugger views', 'デバッガの表示')}
      {tabs}
      {selected}
      onselect={(debugTab) => workbench.change({ debugTab })}
    >
      {#snippet tools()}<Stopwatch />{/snippet}
      {#if selected === 'step'}<LastStep />{:else if selected === 'code'}<Code
        />{:else if selected === 'stops'}<Stops />{:else}<Cases />{/if}
    </Tabs>
  </div>
</div>

<style>
  .views {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .tabs {
    flex: 1;
    min-height: 0;
  }
</style>
