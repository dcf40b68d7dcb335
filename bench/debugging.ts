import { outputOf } from '../core/machines/program-file';
import { Board } from '../core/machines/tec7/board';
import { withKernel } from '../core/machines/tec7/kernel/launch';
import { buildCmm } from '../core/machines/tec7/tac/cmm/build';
import { assemblerFor } from '../core/machines/toolchains';
import { loadProgram } from '../core/parts/machine/machine';
import { Debugger } from '../core/tools/debug/debugger';
import { type Stop, StopSet } from '../core/tools/debug/stops';
import type { Timeline } from '../core/tools/debug/timeline';
import { SystemWatch } from '../core/tools/system-view/system-watch';
import { timelineOf } from '../host/emulator/worker/live-board';
import { cpuSeconds, median, report } from './report';
import { PAGING } from './workloads';

const LEAST_SHARE = 80;
const PAST_SECONDS = 60;
const LONGEST_SEARCH_SECONDS = 5;
const SLICE_SECONDS = 0.008;
const SLICES_A_VIEW = 8;

/** Each writes `once` at its start, and then loads, stores and calls without rest. Nothing reaches 40H to 5FH. */
const SOURCES = {
  tec: `\tLD SP,#0D0H\n\tST SP,ONCE\nL\tLD G0,N\n\tADD G0,#1\n\tST G0,N\n\tCALL F\n\tJMP L
F\tPUSH G0\n\tADD G1,N\n\tADD G2,#1\n\tPOP G0\n\tRET\n\tORG 60H\nONCE\tDS 1\nN\tDS 1\n`,
  tac: `\tST SP,0x60\nl\tLD G0,0x62\n\tADD G0,#1\n\tST G0,0x62\n\tCALL f\n\tJMP l
f\tPUSH G0\n\tADD G1,0x62\n\tADD G2,#1\n\tPOP G0\n\tRET\n`,
};
const ONCE = 0x60;
const SECONDS_A_ROUND = { tec: 40, tac: 4 };

/** Ten breakpoints and ten watchpoints, in the page of the code and beside its data. */
const UNMET = Array.from({ length: 20 }, (_, i): Stop => {
  const address = 0x40 + 2 * (i >> 1);
  return i % 2 === 0
    ? { kind: 'address', address, condition: '' }
    : { kind: 'memory', address, access: 'any' };
});

class Session {
  readonly control: Debugger;
  readonly board: Board;
  private readonly timeline: Timeline;

  constructor(name: 'tec' | 'tac', stops: readonly Stop[]) {
    const board = new Board({ revision: 'v2', jumper: name });
    const { output } = assemblerFor(name).assemble([{ name, text: SOURCES[name] }], { revision: 'v2' });
    if (!output) throw new Error('The loop does not assemble.');
    loadProgram(board.front, output.program);
    this.board = board;
    this.timeline = timelineOf(board);
    const stopSet = new StopSet({ stops, inUserProgram: false }, board.front, []);
    this.control = new Debugger(board.front, this.timeline, stopSet, () => board.start());
    this.control.move('continue');
  }

  /** Returns the CPU time taken. */
  run(seconds: number): number {
    const { board, timeline } = this;
    const start = cpuSeconds();
    for (const end = board.seconds + seconds; board.seconds < end; timeline.note())
      board.advanceTo(board.seconds + SLICE_SECONDS);
    if (!board.front.cpu.running) throw new Error('A stop was met.');
    return cpuSeconds() - start;
  }
}

function measureStops(name: 'tec' | 'tac'): void {
  const [free, watched] = [new Session(name, []), new Session(name, UNMET)];
  const seconds = SECONDS_A_ROUND[name];
  const share = 100 * median(Array.from({ length: 11 }, () => free.run(seconds) / watched.run(seconds)));
  report(
    `stops-${name}`,
    `${share.toFixed(0)}% of the speed without`,
    `${LEAST_SHARE}%`,
    share >= LEAST_SHARE,
  );
}

function measureSearch(
  name: string,
  stops: readonly Stop[],
  search: (control: Debugger) => Iterable<number>,
): void {
  const session = new Session('tac', stops);
  session.run(PAST_SECONDS);
  const start = performance.now();
  Array.from(search(session.control));
  const seconds = (performance.now() - start) / 1000;
  if (session.board.seconds > 0.001) throw new Error('The search did not reach the first instruction.');
  report(
    name,
    `${seconds.toFixed(1)} s for ${PAST_SECONDS} s`,
    `${LONGEST_SEARCH_SECONDS} s`,
    seconds < LONGEST_SEARCH_SECONDS,
  );
}

/** With the System view worked out as often as the window asks for it. */
function measureSystemView(): void {
  const exe = outputOf(buildCmm([{ name: 'paging.cmm', text: PAGING }], { plain: true })).binary;
  const board = new Board({ revision: 'v2', jumper: 'tac' });
  loadProgram(board.tac, withKernel(exe, { revision: 'v2', argv: ['paging'] }));
  board.start();
  const timeline = timelineOf(board);
  const watch = SystemWatch.of(board.tac, timeline, undefined);
  const question = { columns: 400 };
  const speed = median(
    Array.from({ length: 5 }, () => {
      const start = cpuSeconds();
      for (let slice = 0; slice < 1 / SLICE_SECONDS; slice++, timeline.note()) {
        board.advanceTo(board.seconds + SLICE_SECONDS);
        if (slice % SLICES_A_VIEW !== 0) continue;
        watch?.record([question]);
        JSON.stringify(watch?.view(question));
      }
      return 1 / (cpuSeconds() - start);
    }),
  );
  report('system-view', `${speed.toFixed(1)} times real speed`, '1', speed > 1);
}

export function measureDebugging(): void {
  measureStops('tec');
  measureStops('tac');
  measureSystemView();
  measureSearch('back-to-breakpoint', [{ kind: 'address', address: 0, condition: '' }], (control) =>
    control.runBack(),
  );
  measureSearch('back-to-write', [], (control) => control.runBackToWrite({ address: ONCE }));
}
