import { MACHINES } from '../../machines/catalog';
import type { Design } from '../../machines/design';
import type { MachineName } from '../../machines/names';
import type { Runnable } from '../../machines/program-file';
import { endingOf } from '../../machines/tec7/kernel/ending';
import { endInput, withKernel } from '../../machines/tec7/kernel/launch';
import { evaluate, type Expression } from '../../machines/tec7/tec/asm/expression';
import type { Label } from '../../parts/asm/assembly';
import { diagnosticText, LineError, type Span } from '../../parts/asm/diagnostics';
import { Button } from '../../parts/board/controls';
import { cardWith } from '../../parts/card/contents';
import { wrap } from '../../parts/machine/cells';
import { addressIn, boardIoOf, leftOutOfRom, loadProgram, type Machine } from '../../parts/machine/machine';
import type { Monitor } from '../../parts/machine/runner';
import { text, type Text } from '../../parts/text/language';
import { LIMITS } from '../../parts/text/limits';
import { excerpt, Problem, tooLarge } from '../../parts/text/problem';
import { type Warn, warningAt } from '../../parts/text/warning';
import { bothMonitors } from '../debug/both';
import { findLabel } from '../debug/condition';
import { explainFault } from '../debug/fault';
import { ScriptedMachine } from '../jobs/scripted-machine';
import type { Check } from '../slips/program/check';
import { type Cell, memoryCell, namedCell } from './places';
import type { Command, Place, Script } from './script';
import { Transcript } from './transcript';

const FULL_SCALE_VOLTS = 3.3;
/** Long enough for the converter to see a new voltage, and for a serial byte to leave. */
const SETTLING_MS = 2;
const SLICE_SECONDS = 0.25;
/** The same for every submission, whatever its file is called. */
const ARGV = ['program'];
const WHOLE_LINE = { start: 0, end: 0 };

/** A program to be tested. */
export interface Candidate extends Design, Runnable {
  readonly machine: MachineName;
  /** Its labels and constants, which a script may use. */
  readonly names: readonly Label[];
}

/** Something that a script did to the machine, and in which state of its clock. */
export interface ScriptInput {
  readonly time: number;
  readonly apply: (machine: Machine) => void;
}

export interface RunOptions {
  readonly observe?: (machine: Machine) => Check | undefined;
  /** Board time that a wait for the program may take. */
  readonly seconds?: number;
  /** Told as the output grows. It may throw a `Problem` to end the run. */
  readonly onOutput?: (piece: string) => void;
  /** Told of whatever in the script cannot take effect as it is written. */
  readonly warn?: Warn;
}

const NOT_RUNNING = text('$WRITE needs a running program', '$WRITE は実行中にしか使えません');
const NOT_A_BIT = text('a flag is 0 or 1', 'フラグの値は 0 か 1 です');
const READ_ONLY = text('this can only be printed', 'これは表示しかできません');
const IN_ROM = text('this address is in ROM, and does not change', 'この番地は ROM なので、書き込めません');
const TOO_LONG = text(
  `the script goes on for more than ${LIMITS.scriptSeconds} seconds of board time`,
  `ボード上の時間で ${LIMITS.scriptSeconds} 秒を超えました`,
);

/** One script played against one program, on a fresh machine. */
export class ScriptRun {
  readonly machine: Machine;
  /** All that was done, for doing it again where it can be watched. */
  readonly inputs: ScriptInput[] = [];
  private readonly scripted: ScriptedMachine;
  private readonly transcript = new Transcript();
  private readonly observer: Check | undefined;
  private outputBytes = 0;
  /** Where the script has got to. */
  private place = { file: '', line: 0 };

  constructor(
    private readonly candidate: Candidate,
    private readonly options: RunOptions,
  ) {
    const { exe, revision } = candidate;
    const program = exe
      ? withKernel(exe, { revision, argv: ARGV, plainText: true, ignoresCtrlC: true })
      : candidate.program;
    this.machine = MACHINES[candidate.machine].create(candidate, exe && cardWith([]));
    this.scripted = new ScriptedMachine(this.machine);
    this.machine.serial.onLoss = (message): void => this.warn(WHOLE_LINE, message);
    this.observer = options.observe?.(this.machine);
    let dropped = 0;
    this.do((machine) => {
      dropped = loadProgram(machine, program);
      machine.cpu.writeRegister('PC', program.entry ?? 0);
    });
    if (dropped > 0)
      options.warn?.(warningAt(candidate.lines?.at(0)?.file ?? 'program', leftOutOfRom(dropped)));
  }

  /** Throws a `Problem` if the script or the program cannot go on. */
  play({ name: file, commands, warnings }: Script): void {
    for (const warning of warnings) this.options.warn?.(warning);
    this.place = { file, line: 0 };
    try {
      for (const command of commands) {
        this.place.line = command.line;
        this.perform(command);
        this.passOutputOn();
      }
      this.perform({ name: 'WAIT', until: 'STOP', line: this.place.line });
    } catch (error) {
      if (!(error instanceof LineError)) throw error;
      throw new Problem(
        diagnosticText({ ...error.span, ...this.place, severity: 'error', message: error.text }),
      );
    }
    this.transcript.endRun();
    this.passOutputOn();
  }

  private perform(command: Command): void {
    const { machine, transcript } = this;
    switch (command.name) {
      case 'RUN':
        return this.do(({ cpu }) => cpu.start());
      case 'STOP':
        this.do(({ cpu }) => cpu.stop());
        return this.drain();
      case 'RESET':
        this.do((target) => {
          if (target.io) target.io.panel.act(Button.RESET);
          else target.reset();
          target.cpu.stop();
          target.loader?.prepare?.();
        });
        return this.observer?.restart();
      case 'WRITE':
        if (!machine.cpu.running) throw new LineError(WHOLE_LINE, NOT_RUNNING);
        return this.do((target) => boardIoOf(target).panel.act(Button.WRITE));
      case 'SET':
        return this.set(command.place, command.value);
      case 'PRINT':
        return transcript.add('print', this.cellAt(command.place).read(machine), machine.wordBits);
      case 'PRINT-MODE':
        return transcript.setMode('print', command.mode);
      case 'SERIAL-MODE':
        return transcript.setMode('serial', command.mode);
      case 'DATA-SW': {
        const data = this.byteOf(command.value);
        return this.do((target) => {
          const { panel } = boardIoOf(target);
          panel.setControls({ ...panel.controls, data });
        });
      }
      case 'PARALLEL': {
        const bits = this.byteOf(command.value);
        return this.setPins((target) => boardIoOf(target).pins.setInputs(bits));
      }
      case 'ANALOG': {
        const level = Math.floor(255 * Math.min(1, command.volts / FULL_SCALE_VOLTS));
        return this.setPins((target) => boardIoOf(target).pins.setLevel(command.channel, level));
      }
      case 'SERIAL': {
        const bytes = command.items.flatMap((item) =>
          typeof item === 'string' ? [...new TextEncoder().encode(item)] : this.byteOf(item),
        );
        return this.do(({ serial }) => serial.feed(Uint8Array.from(bytes)));
      }
      case 'WAIT':
        return this.wait(command);
    }
  }

  private do(apply: ScriptInput['apply']): void {
    this.inputs.push({ time: this.machine.clock.now, apply });
    this.scripted.input(apply);
  }

  private set(place: Place, expression: Expression): void {
    const [{ read, write, isFlag, bits = this.machine.wordBits }, value] = [
      this.cellAt(place),
      this.valueOf(expression),
    ];
    if (!write) throw new LineError(place, READ_ONLY);
    if (isFlag && value !== 0 && value !== 1) throw new LineError(expression, NOT_A_BIT);
    const kept = isFlag ? value : this.fit(expression, value, bits);
    this.do((machine) => write(machine, kept));
    this.observer?.forget();
    if ('postfix' in place && read(this.machine) !== kept) this.warn(place, IN_ROM);
  }

  private byteOf(expression: Expression): number {
    return this.fit(expression, this.valueOf(expression), 8);
  }

  private fit(span: Span, value: number, bits: number): number {
    if (value < -(2 ** (bits - 1)) || value >= 2 ** bits) this.warn(span, cutTo(value, bits));
    return wrap(value, bits);
  }

  private warn({ start, end }: Span, message: Text): void {
    this.options.warn?.(diagnosticText({ start, end, ...this.place, severity: 'warning', message }));
  }

  /** Nobody could press RUN sooner than the converter notices. */
  private setPins(apply: ScriptInput['apply']): void {
    this.do(apply);
    if (!this.machine.cpu.running) this.scripted.wait(SETTLING_MS);
  }

  private wait(command: Extract<Command, { name: 'WAIT' }>): void {
    const { clock, cpu, serial } = this.machine;
    // A script that waits for the end has no more input to give.
    if (serial.finish) this.do((target) => target.serial.finish?.(command.until === 'STOP'));
    if (this.candidate.exe && command.until === 'STOP') this.do(endInput);
    if ('count' in command) {
      const statesEach = { STATES: 1, MS: clock.hertz / 1000, SEC: clock.hertz }[command.until];
      return this.run(Math.round(command.count * statesEach));
    }

    const isOver = (): boolean => !cpu.running || (command.until === 'SERIAL' && serial.allRead);
    const afterStep = (): boolean => {
      if (serial.allRead) cpu.stop();
      return !cpu.running;
    };
    const { seconds = MACHINES[this.candidate.machine].patienceSeconds } = this.options;
    this.run(
      seconds * clock.hertz,
      isOver,
      command.until === 'SERIAL' ? { beforeStep: () => undefined, afterStep } : undefined,
    );
    if (!isOver()) throw new Problem(tookTooLong(command.until, seconds));
  }

  /** Runs a running CPU, and leaves it running unless it has stopped itself. */
  private run(states: number, isOver = (): boolean => !this.machine.cpu.running, monitor?: Monitor): void {
    const { clock, cpu, runner } = this.machine;
    const wasRunning = cpu.running;
    for (const end = clock.now + states; clock.now < end && !isOver();) {
      if (clock.seconds > LIMITS.scriptSeconds) throw new LineError(WHOLE_LINE, TOO_LONG);
      const observer = this.observer?.watching ? this.observer : undefined;
      runner.monitor = bothMonitors(observer, monitor);
      cpu.tracer = observer?.tracer;
      runner.run(Math.min(end - clock.now, SLICE_SECONDS * clock.hertz));
      if (cpu.stopReason === null) cpu.start();
      if (cpu.waiting) runner.passTime(end);
      this.passOutputOn();
    }
    runner.monitor = cpu.tracer = undefined;
    if (!wasRunning || cpu.running) return;
    this.drain();
    const { exe, lines } = this.candidate;
    const fault = exe ? endingOf(this.machine, lines)?.fault : explainFault(this.machine, lines);
    if (fault) throw new Problem(fault);
  }

  /** A stopped program's last bytes are still on their way. */
  private drain(): void {
    while (this.machine.serial.receiving) this.scripted.wait(SETTLING_MS);
    this.passOutputOn();
  }

  private passOutputOn(): void {
    const { transcript } = this;
    for (const byte of this.scripted.serial.splice(0)) transcript.add('serial', byte, 8);
    const piece = transcript.text;
    transcript.text = '';
    if ((this.outputBytes += piece.length) > LIMITS.jobSerialBytes)
      throw tooLarge(LIMITS.jobSerialBytes).at('output');
    if (piece) this.options.onOutput?.(piece);
  }

  private cellAt(place: Place): Cell {
    if (!('postfix' in place)) return namedCell(this.machine, place);
    const { memory } = this.machine;
    const address = this.valueOf(place);
    if (address < 0 || address >= memory.cells.length)
      this.warn(place, wrapsRound(address, addressIn(memory, wrap(address, 32) % memory.cells.length)));
    return memoryCell(this.machine, address);
  }

  private valueOf(expression: Expression): number {
    const value = evaluate(expression, (token) => {
      const label = findLabel(this.candidate.names, token.text);
      if (label) return label.address;
      const name = excerpt(token.text);
      throw new LineError(
        token,
        text(`the program has no label ${name}`, `プログラムにラベル ${name} がありません`),
      );
    });
    return value ?? 0;
  }
}

function cutTo(value: number, bits: number): Text {
  return text(
    `${value} does not fit in ${bits} bits, and is cut to ${wrap(value, bits)}`,
    `${value} は ${bits} ビットに収まらないため ${wrap(value, bits)} になります`,
  );
}

function wrapsRound(address: number, reached: string): Text {
  return text(
    `the address ${address} is outside memory, and is taken as ${reached}H`,
    `${address} 番地は主記憶の範囲外なので、${reached}H 番地として扱われます`,
  );
}

function tookTooLong(until: 'STOP' | 'SERIAL', seconds: number): Text {
  return until === 'STOP'
    ? text(
        `did not halt within ${seconds} s of board time`,
        `ボード上の時間で ${seconds} 秒たっても停止しません`,
      )
    : text(
        `did not read its serial input within ${seconds} s of board time`,
        `ボード上の時間で ${seconds} 秒たってもシリアル入力を読み終えません`,
      );
}
