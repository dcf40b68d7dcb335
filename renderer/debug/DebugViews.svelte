<script lang="ts">
  import CircleDot from '@lucide/svelte/icons/circle-dot';
  import FlaskConical from '@lucide/svelte/icons/flask-conical';
  import List from '@lucide/svelte/icons/list';
  import Microscope from '@lucide/svelte/icons/microscope';
  import { tr } from '../language';
  import Pane from '../layout/Pane.svelte';
  import Cases from '../program/Cases.svelte';
  import Tabs from '../shell/Tabs.svelte';
  import { workbench } from '../workbench.svelte';
  import Code from './Code.svelte';
  import LastStep from './LastStep.svelte';
  import Stops from './Stops.svelte';

  const selected = $derived(workbench.settings.debugTab);
  const tabs = $derived([
    { id: 'step', name: tr('Last step', '直前の命令'), icon: Microscope },
    { id: 'code', name: tr('Code', '機械語'), icon: List },
    { id: 'stops', name: tr('Breakpoints', 'ブレークポイント'), icon: CircleDot },
    { id: 'cases', name: tr('Tests', 'テスト'), icon: FlaskConical },
  ] as const);
  const VIEWS = { step: LastStep, code: Code, stops: Stops, cases: Cases };
  const View = $derived(VIEWS[selected]);
</script>

<Pane name="debugger" label={tr('Debugger', 'デバッガ')}>
  <Tabs
    label={tr('Debugger views', 'デバッガの表示')}
    {tabs}
    {selected}
    onselect={(debugTab) => workbench.change({ debugTab })}
  >
    <View />
  </Tabs>
</Pane>
