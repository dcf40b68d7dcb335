// "Compare with the emulator". Nothing here says what is right: the same bytes run on both.
import interruptSource from '../../../assets/probes/interrupt.t7?raw';
import { TIMER_TICK } from '../../machines/tec7/tec/timer';
import { bytesToHex } from '../../parts/text/hex';
import { compose, text, verbatim, type Text } from '../../parts/text/language';
import type { Finding, ProbeResult } from '../usb/probe-view';
import type { Outcome } from './dialogue';
import { behaviourCase, DIGESTS, encodingsOf, nameOf, TIMED_TICKS, timingCases } from './instruction-cases';
import { Monitor, MONITOR_ORIGINS } from './monitor';
import { buildProbe, type ProbeProgram } from './program';
import { runOnEmulator } from './reference';
import type { Bench } from './reports';
import { timerFault } from './timer-test';

const NAMES = {
  behaviour: text('Instructions and flags', '命令とフラグ'),
  timer: text('Timer', 'タイマ'),
  timing: text('States of each instruction', '各命令のステート数'),
  interrupt: text('Interrupts', '割込み'),
  halt: text('HALT', 'HALT 命令'),
};
/** One wrong instruction that the tests themselves use makes every test differ. */
const MOST_LISTED = 12;
const INTERRUPT_RESULTS = 4;
const BARE_LOOP = text('The measuring loop', '測定用のループ');
const NEEDS_TIMER: Outcome = {
  state: 'skipped',
  detail: text('This needs the timer.', 'タイマが動かないと調べられません。'),
};
const NO_HALT = text('The board ran on after HALT.', 'HALT の後も実行が続きました。');

export async function compare(bench: Bench): Promise<ProbeResult> {
  const { dialogue } = bench;
  dialogue.list(Object.values(NAMES));
  const monitor = await Monitor.start(bench, MONITOR_ORIGINS.high);
  const revision = await monitor.identify(0);
  const comparison = new Comparison(monitor, revision);

  await dialogue.test(NAMES.behaviour, async () => outcomeOf(await comparison.behaviour()));
  const timer = await dialogue.test(NAMES.timer, async () => {
    const detail = await timerFault(monitor, revision, 0);
    return outcomeOf(detail ? [detail] : []);
  });
  const hasTimer = timer.state === 'passed';
  await dialogue.test(NAMES.timing, async () =>
    hasTimer ? outcomeOf(await comparison.timing()) : NEEDS_TIMER,
  );
  await dialogue.test(NAMES.interrupt, async () =>
    hasTimer ? outcomeOf(await comparison.interrupt()) : NEEDS_TIMER,
  );
  await dialogue.test(NAMES.halt, async () => outcomeOf((await monitor.halt(0)) ? [] : [NO_HALT]));
  return { probe: 'compare', revision, report: reportOf(revision, dialogue.view.findings) };
}

/** Each test gives its differences. One is believed only if a second run has it too, since a packet may be damaged. */
class Comparison {
  constructor(
    private readonly monitor: Monitor,
    private readonly revision: 'v2' | 'v3',
  ) {}

  async behaviour(): Promise<Text[]> {
    const differences: Text[] = [];
    for (const [i, encoding] of encodingsOf(this.revision).entries()) {
      const program = behaviourCase(encoding, this.monitor.stackPointer);
      const expected = this.emulate(program);
      const differing = async (length?: number): Promise<string[]> => {
        const actual = await this.monitor.run(program, length);
        const places = DIGESTS.filter((_, at) => actual[at] !== expected[at]);
        // The digest for PC is made with G0.
        return places.filter((place) => place !== 'PC' || !places.includes('G0'));
      };
      let places = await differing(i === 0 ? undefined : program.addressOf('FIXED'));
      if (places.length > 0) places = await differing();
      if (places.length === 0) continue;
      const [name, list] = [nameOf(encoding), places.join(', ')];
      differences.push(text(`${name}: differs in ${list}.`, `${name}: ${list} の結果が違います。`));
    }
    return differences;
  }

  async timing(): Promise<Text[]> {
    const { monitor } = this;
    const [bare] = timingCases(undefined, monitor.stackPointer);
    const loop = { emulator: statesOf(this.emulate(bare)), board: statesOf(await monitor.run(bare)) };
    if (loop.board !== loop.emulator) loop.board = statesOf(await monitor.run(bare));

    const differences: Text[] = [];
    for (const encoding of encodingsOf(this.revision)) {
      for (const program of timingCases(encoding, monitor.stackPointer)) {
        const expected = statesOf(this.emulate(program)) - loop.emulator;
        let actual = statesOf(await monitor.run(program, program.addressOf('FIXED'))) - loop.board;
        if (actual !== expected) actual = statesOf(await monitor.run(program)) - loop.board;
        if (actual !== expected) differences.push(takes(verbatim(nameOf(encoding)), actual, expected));
      }
    }
    if (loop.board !== loop.emulator) differences.push(takes(BARE_LOOP, loop.board, loop.emulator));
    return differences;
  }

  async interrupt(): Promise<Text[]> {
    const program = buildProbe(interruptSource, { ORIGIN: 0 });
    const show = (bytes: Uint8Array): string => bytesToHex(bytes.subarray(0, INTERRUPT_RESULTS), ' ');
    const expected = show(this.emulate(program));
    let actual = show(await this.monitor.run(program));
    if (actual !== expected) actual = show(await this.monitor.run(program));
    if (actual === expected) return [];
    return [
      text(
        `Entries before EI, entries in all, SP in the handler and C after RETI: ${actual} on the board, ${expected} on the emulator.`,
        `EI 前の割込み回数、全体の回数、ハンドラ内の SP、RETI 後の C: 実機は ${actual}、エミュレータは ${expected} です。`,
      ),
    ];
  }

  private emulate(program: ProbeProgram): Uint8Array {
    return runOnEmulator(this.revision, program, this.monitor.stackPointer);
  }
}

/** Of one round. There are some hundreds of rounds, so this is good to a fifth of a state before rounding. */
function statesOf([low, high]: Uint8Array): number {
  return Math.round((TIMED_TICKS * TIMER_TICK) / (256 * high + low));
}

function takes(name: Text, board: number, emulator: number): Text {
  return text(
    `${name.en}: ${board} states on the board, ${emulator} on the emulator.`,
    `${name.ja}: 実機は ${board} ステート、エミュレータは ${emulator} ステートです。`,
  );
}

function outcomeOf(differences: readonly Text[]): Outcome {
  if (differences.length === 0) return { state: 'passed' };
  const more = differences.length - MOST_LISTED;
  const lines = [
    ...differences.slice(0, MOST_LISTED),
    ...(more > 0 ? [text(`And ${more} more.`, `ほかに ${more} 件あります。`)] : []),
  ];
  return { state: 'failed', detail: compose((language) => lines.map((line) => line[language]).join('\n')) };
}

/** In English, whatever the window's language, since it is for the project's developers. */
function reportOf(revision: string, findings: readonly Finding[]): string {
  const verdict = (state: Finding['state']): string =>
    state === 'passed' ? 'same' : state === 'failed' ? 'DIFFERENT' : 'not compared';
  const lines = findings.flatMap(({ name, state, detail }) => [
    `${name.en}: ${verdict(state)}`,
    ...(detail?.en.split('\n').map((line) => `  ${line}`) ?? []),
  ]);
  return [`TeC7 Workbench: a board compared with the emulator's ${revision}`, ...lines, ''].join('\n');
}
