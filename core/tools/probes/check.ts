// "Check my board": a guided test of one that has just been built.
import consoleSource from '../../../assets/probes/console.t7?raw';
import inputsSource from '../../../assets/probes/inputs.t7?raw';
import showSource from '../../../assets/probes/show.t7?raw';
import { FIRST_VECTOR, InterruptLine } from '../../machines/tec7/tec/interrupts';
import { DATA_TOGGLES } from '../../parts/board/controls';
import type { Text } from '../../parts/text/language';
import type { ProbeResult, Reply } from '../usb/probe-view';
import { ask, fault, NAMES, NEEDS_RAM } from './check-messages';
import type { Outcome, Question } from './dialogue';
import { Monitor, MONITOR_ORIGINS } from './monitor';
import { buildProbe } from './program';
import { soundPlace, testRam, type RamTest } from './ram-test';
import { BadReply, type Bench } from './reports';
import { timerFault } from './timer-test';

/** Each bit both ways, and each unlike its neighbours. */
const PATTERNS = [0x55, 0xaa];
/** One pin at a time, high and then low. */
const PIN_PATTERNS = [0, 1, 2, 3, 4, 5, 6, 7].flatMap((bit) => [1 << bit, 0xff ^ (1 << bit)]);
const DRIVE_ON = 0x80;
const LARGEST_PROGRAM = 48;
/** A bad bit in the monitor's stack makes it report the wrong addresses, and then they all seem bad. */
const BELIEVABLE_FAULTS = 16;
const PASSED: Outcome = { state: 'passed' };
const SKIPPED: Outcome = { state: 'skipped' };
const NO_ROOM: Outcome = { state: 'skipped', detail: NEEDS_RAM };
const failed = (detail: Text): Outcome => ({ state: 'failed', detail });

export async function check(bench: Bench): Promise<ProbeResult> {
  const { dialogue } = bench;
  const { ram: ramName, ...others } = NAMES;
  dialogue.list(Object.values(NAMES));
  const ram = await startAndTestRam(bench);
  await dialogue.test(ramName, () =>
    Promise.resolve(ram.faults.size === 0 ? PASSED : failed(fault.ram(ram.faults))),
  );

  const origin = soundPlace(ram, LARGEST_PROGRAM);
  const tests = origin === undefined ? undefined : new PartTests(ram, origin);
  for (const part of Object.keys(others) as (keyof typeof others)[])
    await dialogue.test(others[part], async () => (tests ? tests[part]() : NO_ROOM));
  if (origin !== undefined) await ram.monitor.halt(origin);
  return { probe: 'check' };
}

/** A bad bit may lie under the monitor itself, so one that misbehaves is sent again, to the other end of RAM. */
async function startAndTestRam(bench: Bench): Promise<RamTest> {
  const question: Question = { say: ask.run, controls: ['RUN'], replies: ['no'] };
  try {
    const ram = await testRam(await Monitor.start(bench, MONITOR_ORIGINS.high, question));
    if (ram.faults.size <= BELIEVABLE_FAULTS) return ram;
  } catch (error) {
    if (!(error instanceof BadReply)) throw error;
  }
  bench.dialogue.update({ round: 2, rounds: 2 });
  return testRam(await Monitor.start(bench, MONITOR_ORIGINS.low, question));
}

class PartTests {
  private readonly monitor: Monitor;

  constructor(
    private readonly ram: RamTest,
    private readonly origin: number,
  ) {
    this.monitor = ram.monitor;
  }

  async timer(): Promise<Outcome> {
    const { monitor, origin } = this;
    const detail = await timerFault(monitor, await monitor.identify(origin), origin);
    return detail ? failed(fault.timer(detail)) : PASSED;
  }

  async switches(): Promise<Outcome> {
    let bad = 0;
    for (const switches of PATTERNS) {
      let wrong = 0;
      const reply = await this.askUntil(
        { say: ask.switches(switches), controls: DATA_TOGGLES, switches, replies: ['done', 'skip'] },
        async () => (wrong = (await this.inputs(0, 0)).switches ^ switches) === 0,
      );
      if (reply === 'skip') return bad === 0 ? SKIPPED : failed(fault.switches(bad));
      bad |= wrong;
    }
    return bad === 0 ? PASSED : failed(fault.switches(bad));
  }

  async lamps(): Promise<Outcome> {
    for (const lamps of PATTERNS) {
      const question = { say: ask.lamps(lamps), controls: ['LEFT', 'RIGHT'] as const, lamps };
      const outcome = await this.show({ LAMPS: lamps }, question, fault.lamps);
      if (outcome !== PASSED) return outcome;
    }
    return PASSED;
  }

  async console(): Promise<Outcome> {
    if (this.ram.faults.has(FIRST_VECTOR + InterruptLine.CONSOLE)) return NO_ROOM;
    const program = buildProbe(consoleSource, { ORIGIN: this.origin });
    // This enables the interrupt before the student is asked.
    await this.monitor.run(program);
    const reply = await this.askUntil(
      { say: ask.console, controls: ['WRITE'], replies: ['done', 'skip'] },
      async () => (await this.monitor.run(program))[0] !== 0,
    );
    if (reply === undefined) return PASSED;
    return reply === 'skip' ? SKIPPED : failed(fault.console);
  }

  buzzer(): Promise<Outcome> {
    return this.show({ BUZZER: 1 }, { say: ask.buzzer, controls: [] }, fault.sound);
  }

  speaker(): Promise<Outcome> {
    return this.show({ SPEAKER: 1 }, { say: ask.speaker, controls: [] }, fault.sound);
  }

  drivenPins(): Promise<Outcome> {
    return this.pins(ask.drivenPins, fault.drivenPins, async (pattern) => {
      const { pins } = await this.inputs(0, DRIVE_ON | (pattern >> 4));
      return (pins ^ pattern) & 0xf0;
    });
  }

  wiredPins(): Promise<Outcome> {
    return this.pins(
      ask.wiredPins,
      fault.wiredPins,
      async (pattern) => (await this.inputs(pattern, 0)).pins ^ pattern,
    );
  }

  /** No pin is driven until the student has said what is on the connector. */
  private async pins(
    say: Text,
    describe: (bits: number) => Text,
    wrongBits: (pattern: number) => Promise<number>,
  ): Promise<Outcome> {
    if ((await this.ask({ say, controls: [], replies: ['done', 'skip'] })) === 'skip') return SKIPPED;
    let bad = 0;
    for (const pattern of PIN_PATTERNS) bad |= await wrongBits(pattern);
    return bad === 0 ? PASSED : failed(describe(bad));
  }

  private async inputs(outputs: number, drive: number): Promise<{ switches: number; pins: number }> {
    const program = buildProbe(inputsSource, { ORIGIN: this.origin, OUTPUTS: outputs, DRIVE: drive });
    const [switches, pins] = await this.monitor.run(program);
    return { switches, pins };
  }

  private async show(
    values: Record<string, number>,
    question: Omit<Question, 'replies'>,
    advice: Text,
  ): Promise<Outcome> {
    const program = buildProbe(showSource, {
      ORIGIN: this.origin,
      LAMPS: 0,
      BUZZER: 0,
      SPEAKER: 0,
      ...values,
    });
    const reply = await this.monitor.runDuring(program, () =>
      this.ask({ ...question, replies: ['yes', 'no', 'skip'] }),
    );
    if (reply === 'yes') return PASSED;
    return reply === 'skip' ? SKIPPED : failed(advice);
  }

  private ask(question: Question): Promise<Reply | undefined> {
    return this.askUntil(question, () => this.monitor.bench.line.receive().then(() => false));
  }

  /** Gives the reply, or nothing if the board sensed it first. There is one more look after a reply. */
  private askUntil(question: Question, sensed: () => Promise<boolean>): Promise<Reply | undefined> {
    const { dialogue } = this.monitor.bench;
    return dialogue.during(question, async () => {
      for (;;) {
        const { answer } = dialogue;
        if (await sensed()) return undefined;
        if (answer) return answer;
      }
    });
  }
}
