<script lang="ts">
  import CircleDot from '@lucide/svelte/icons/circle-dot';
  import FlaskConical from '@lucide/svelte/icons/flask-conical';
  import List from '@lucide/svelte/icons/list';
  import Microscope from '@lucide/svelte/icons/microscope';
  import Puzzle from '@lucide/svelte/icons/puzzle';
  import Route from '@lucide/svelte/icons/route';
  import Inside from '../inside/Inside.svelte';
  import { tr } from '../language';
  import Pane from '../layout/Pane.svelte';
  import { problems } from '../problems/problems.svelte';
  import ProblemView from '../problems/ProblemView.svelte';
  import Cases from '../program/Cases.svelte';
  import { workspace } from '../program/workspace.svelte';
  import Tabs from '../shell/Tabs.svelte';
  import { workbench } from '../workbench.svelte';
  import Code from './Code.svelte';
  import LastStep from './LastStep.svelte';
  import Stops from './Stops.svelte';

  const selected = $derived(workbench.settings.debugTab);
  const tabs = $derived([
    { id: 'step', name: tr('Last step', '直前の命令'), icon: Microscope },
    { id: 'inside', name: tr('Inside', '内部'), icon: Route },
    { id: 'code', name: tr('Code', '機械語'), icon: List },
    { id: 'stops', name: tr('Breakpoints', 'ブレークポイント'), icon: CircleDot },
    {
      id: 'cases',
      name: problems.inEditor ? tr('Problem', '問題') : tr('Tests', 'テスト'),
      icon: problems.inEditor ? Puzzle : FlaskConical,
    },
  ] as const);
  const VIEWS = { step: LastStep, inside: Inside, code: Code, stops: Stops, cases: Cases };
  const View = $derived(VIEWS[selected]);
</script>

<Pane name="debugger" label={tr('Debugger', 'デバッガ')}>
  <Tabs
    label={tr('Debugger views', 'デバッガの表示')}
    {tabs}
    {selected}
    onselect={(debugTab) => workbench.change({ debugTab })}
  >
    {#if selected === 'cases' && problems.inEditor}
      <ProblemView posed={problems.inEditor} source={workspace.active?.text} />
    {:else}<View />{/if}
  </Tabs>
</Pane>
