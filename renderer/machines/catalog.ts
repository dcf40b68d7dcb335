import type { MachineName } from '../../core/machines/names';
import { text, verbatim } from '../../core/parts/text/language';
import CometSettings from './comet/CometSettings.svelte';
import CometView from './comet/CometView.svelte';
import Group22View from './group22/Group22View.svelte';
import PipelineTools from './group22/PipelineTools.svelte';
import Signals from './group22/Signals.svelte';
import type { MachineView } from './machine-view';
import System from './tac/System.svelte';

export const MACHINE_VIEWS: Readonly<Record<MachineName, MachineView>> = {
  tec: { firstExamples: ['sum.t7', 'hello.t7', 'echo.t7'] },
  tac: { firstExamples: ['lamps.s'], details: { name: verbatim('TaC'), View: System } },
  comet: {
    firstExamples: ['sum.cas', 'reverse.cas', 'dice.cas'],
    pane: { Picture: CometView, Tools: CometSettings, phaseName: text('Phase', '1 段階'), takesLines: true },
  },
  group22: {
    firstExamples: ['hazards.simple', 'factorial.simple', 'bubble-sort.simple', 'quicksort.simple'],
    memoryName: text('Data memory', 'データメモリ'),
    details: { name: text('Signals', '信号'), View: Signals },
    pane: {
      Picture: Group22View,
      Tools: PipelineTools,
      phaseName: text('Clock', '1 クロック'),
      takesLines: false,
    },
  },
};
