<script lang="ts">
  import Binary from '@lucide/svelte/icons/binary';
  import CircleDot from '@lucide/svelte/icons/circle-dot';
  import FlaskConical from '@lucide/svelte/icons/flask-conical';
  import List from '@lucide/svelte/icons/list';
  import Microscope from '@lucide/svelte/icons/microscope';
  import Puzzle from '@lucide/svelte/icons/puzzle';
  import Route from '@lucide/svelte/icons/route';
  import Variable from '@lucide/svelte/icons/variable';
  import type { Component } from 'svelte';
  import { type Settings, settingsSchema } from '../../core/protocol/settings';
  import Inside from '../inside/Inside.svelte';
  import { tr } from '../language';
  import Pane from '../layout/Pane.svelte';
  import { problems } from '../problems/problems.svelte';
  import ProblemView from '../problems/ProblemView.svelte';
  import Cases from '../program/Cases.svelte';
  import { workspace } from '../program/workspace.svelte';
  import type { Tab } from '../shell/tab';
  import Tabs from '../shell/Tabs.svelte';
  import { workbench } from '../workbench.svelte';
  import Code from './Code.svelte';
  import LastStep from './LastStep.svelte';
  import Registers from './Registers.svelte';
  import Assembly from './source/Assembly.svelte';
  import { sourceDebugger } from './source/source-debugger.svelte';
  import Variables from './source/Variables.svelte';
  import Stops from './Stops.svelte';

  type Id = Settings['sourceTab'];

  const ASSEMBLY_TABS: readonly Id[] = ['step', 'inside', 'code', 'stops', 'cases'];
  /** For C--, the machine's own views come last. */
  const SOURCE_TABS: readonly Id[] = ['variables', 'assembly', 'stops', 'cases', 'step', 'inside', 'code'];
  /** Beside assembly, the registers are always in sight. For C-- they are part of these. */
  const WITH_REGISTERS: readonly Id[] = ['assembly', 'step', 'code'];

  const views: Record<Id, Omit<Tab<Id>, 'id'> & { View: Component }> = $derived({
    variables: { name: tr('Variables', '変数'), icon: Variable, View: Variables },
    assembly: { name: tr('Assembly', 'アセンブリ'), icon: Binary, View: Assembly },
    step: { name: tr('Last step', '直前の命令'), icon: Microscope, View: LastStep },
    inside: { name: tr('Inside', '内部'), icon: Route, View: Inside },
    code: { name: tr('Code', '機械語'), icon: List, View: Code },
    stops: { name: tr('Breakpoints', 'ブレークポイント'), icon: CircleDot, View: Stops },
    cases: {
      name: problems.inEditor ? tr('Problem', '問題') : tr('Tests', 'テスト'),
      icon: problems.inEditor ? Puzzle : FlaskConical,
      View: Cases,
    },
  });
  const { isOn, tab: selected } = $derived(sourceDebugger);
  const tabs = $derived((isOn ? SOURCE_TABS : ASSEMBLY_TABS).map((id) => ({ id, ...views[id] })));
  const { View } = $derived(views[selected]);

  function select(id: Id): void {
    workbench.change(isOn ? { sourceTab: id } : { debugTab: settingsSchema.shape.debugTab.parse(id) });
  }
</script>

<Pane name="debugger" label={tr('Debugger', 'デバッガ')}>
  <Tabs label={tr('Debugger views', 'デバッガの表示')} {tabs} {selected} onselect={select}>
    {#if selected === 'cases' && problems.inEditor}
      <ProblemView posed={problems.inEditor} source={workspace.active?.text} />
    {:else if isOn && WITH_REGISTERS.includes(selected)}
      <div class="both">
        <Registers />
        <div class="view"><View /></div>
      </div>
    {:else}<View />{/if}
  </Tabs>
</Pane>

<style>
  .both {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .view {
    flex: 1;
    min-height: 0;
  }
</style>
