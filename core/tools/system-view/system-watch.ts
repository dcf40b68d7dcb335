// The System view of one stretch of a Ver.10 TaC's history. Until it is asked for, it reads and records nothing.
import { Tac } from '../../machines/tec7/tac/tac';
import { Ver10Cpu } from '../../machines/tec7/tac/ver10/cpu';
import type { Machine } from '../../parts/machine/machine';
import type { Timeline } from '../debug/timeline';
import type { Software } from '../source-debug/system';
import { activityOf, FEWEST_STATES, indexAt, LEAD_IN, type Activity, type Stretch } from './activity';
import { memoryUseOf, type MemoryUse } from './memory-use';
import { ModeHistory } from './mode-history';
import { OperatingSystem } from './operating-system';

const USUAL_SECONDS = 2;

/** Times are in states that the CPU has worked. */
export interface ActivityQuestion {
  readonly columns: number;
  /** Without it, the usual width, or all that there is if that is less. */
  readonly states?: number;
  /** Without it, the present. */
  readonly end?: number;
}

export interface SystemView extends MemoryUse {
  readonly activity: Activity;
  readonly recordedFrom: number;
  /** What lies before that: a past that can yet be replayed, one that there is no room for, or none. */
  readonly before: 'replayable' | 'dropped' | 'nothing';
}

export class SystemWatch {
  private watching: { readonly os: OperatingSystem; readonly history: ModeHistory } | undefined;

  private constructor(
    private readonly tac: Tac,
    private readonly cpu: Ver10Cpu,
    private readonly timeline: Timeline,
    private readonly software: Software | undefined,
  ) {}

  static of(machine: Machine, timeline: Timeline, software: Software | undefined): SystemWatch | undefined {
    if (!(machine instanceof Tac && machine.cpu instanceof Ver10Cpu)) return undefined;
    return new SystemWatch(machine, machine.cpu, timeline, software);
  }

  /** To be called before each round of views, with all that is asked. With nothing, recording ends. */
  record(questions: readonly ActivityQuestion[]): void {
    const { tac, cpu, timeline } = this;
    if (questions.length === 0) {
      this.watching = cpu.modeObserver = timeline.onRewound = undefined;
      return;
    }
    if (!this.watching) {
      const os = new OperatingSystem(tac, cpu.mmu, this.software);
      this.watching = { os, history: new ModeHistory(os, cpu, timeline) };
    }
    const { history } = this.watching;
    cpu.modeObserver = history;
    timeline.onRewound = (): void => history.forgetFuture();
    history.forgetUnreachable();
    const starts = questions.map(({ states = this.usualStates, end = this.now }) => {
      return Math.min(end, this.now) - (1 + LEAD_IN) * states;
    });
    history.growTowards(Math.min(...starts));
  }

  view(question: ActivityQuestion): SystemView | undefined {
    if (!this.watching) return undefined;
    const { os, history } = this.watching;
    const { changes } = history;
    const isWhole = changes[0].time <= this.timeline.earliest;
    return {
      ...memoryUseOf(os),
      activity: activityOf(changes, this.stretchFor(question, history), this.now, question.columns),
      recordedFrom: changes[0].at,
      before: history.canGrow ? 'replayable' : isWhole ? 'nothing' : 'dropped',
    };
  }

  /** By the clock, when the CPU would have worked for so many states had it not stood still since the change before. */
  earliestTimeOf(states: number): number {
    const changes = this.watching?.history.changes;
    const change = changes?.[indexAt(changes, states)];
    return change && change.at <= states ? change.time + states - change.at : 0;
  }

  private get now(): number {
    return this.tac.runner.state.workedStates;
  }

  private get usualStates(): number {
    return USUAL_SECONDS * this.tac.clock.hertz;
  }

  private stretchFor({ states, end = Infinity }: ActivityQuestion, history: ModeHistory): Stretch {
    const [{ at: first }] = history.changes;
    const known = history.canGrow ? Infinity : this.now - first;
    const width = Math.max(FEWEST_STATES, states ?? Math.min(this.usualStates, known));
    const to = Math.min(this.now, history.canGrow ? end : Math.max(end, first + width));
    return { from: to - width, to };
  }
}
