import { isDeepStrictEqual } from 'node:util';
import { MACHINES } from '../../../core/machines/catalog';
import type { CometOptions } from '../../../core/machines/comet/isa/design';
import type { ProcessorName } from '../../../core/machines/names';
import { readDataFile } from '../../../core/machines/program-file';
import { DEFAULT_REVISION } from '../../../core/parts/board/setup';
import { loadProgram, storeBytes, type Program } from '../../../core/parts/machine/machine';
import type { Processor } from '../../../core/parts/machine/processor';
import { LIMITS } from '../../../core/parts/text/limits';
import { tooLarge } from '../../../core/parts/text/problem';
import { withoutRepeats, type Warn } from '../../../core/parts/text/warning';
import type { Args, Service } from '../../../core/protocol/commands';
import { SPEEDS, type SpeedName } from '../../../core/protocol/speed';
import type { Recording } from '../../../core/tools/grading/judge';
import { LiveProcessor } from './live-processor';
import { replay } from './replay';

/** The bare processor that is shown in the board's place, if any, and what is remembered for the next one. */
export class ProcessorService implements Service<'processor'> {
  live: LiveProcessor | undefined;
  /** Apart from the board's, which should not come back hurrying or crawling. */
  speed: SpeedName = 'max';
  private data: { readonly name: string; readonly contents: Program } | undefined;

  constructor(
    public comet: CometOptions,
    private readonly now: () => number,
    private readonly warn: Warn,
  ) {}

  get dataName(): string | null {
    return this.data?.name ?? null;
  }

  choose({ name }: Args<'processor.choose'>): void {
    if (name === null) this.live = undefined;
    else if (name !== this.live?.name) this.create(name, (machine) => fillData(machine, this.data?.contents));
  }

  configure(comet: CometOptions): void {
    const differs = !isDeepStrictEqual(comet, this.comet);
    this.comet = comet;
    if (differs && this.live?.name === 'comet') this.create('comet');
  }

  type({ bytes }: Args<'processor.type'>): void {
    if (bytes.length + (this.live?.machine.serial.backlog ?? 0) > LIMITS.serialQueueBytes)
      throw tooLarge(LIMITS.serialQueueBytes);
    this.input(({ serial }) => serial.feed(bytes));
  }

  useData({ file }: Args<'processor.useData'>): void {
    const data = file ? { name: file.name, contents: readDataFile(file, 'group22', this.warn) } : undefined;
    this.data = data;
    this.input((machine) => fillData(machine, data?.contents));
  }

  setSpeed(speed: SpeedName): void {
    this.speed = speed;
    this.input(({ runner }) => runner.throttle(SPEEDS[speed].stepsPerSecond));
  }

  /** Each run starts on a fresh machine. Input that was typed before any run began is kept for it. */
  load(name: ProcessorName, program: Program): void {
    const old = this.live?.name === name ? this.live.machine : undefined;
    const typedAhead = old?.runner.state.workedStates === 0 ? old.serial.unread : new Uint8Array();
    this.create(name, (machine) => {
      loadProgram(machine, program);
      fillData(machine, this.data?.contents);
      machine.serial.feed(typedAhead);
    });
  }

  replay(name: ProcessorName, recording: Recording): void {
    const live = this.create(name);
    replay(live, live.machine, recording);
  }

  /** What `prepare` does comes before the beginning of the history. */
  private create(name: ProcessorName, prepare?: (machine: Processor) => void): LiveProcessor {
    const machine = MACHINES[name].create({ revision: DEFAULT_REVISION, comet: this.comet });
    // Going back in time reads the same input again.
    machine.serial.onLoss = withoutRepeats(this.warn);
    prepare?.(machine);
    this.live = new LiveProcessor(name, machine, this.now, () => this.setSpeed(this.speed));
    this.setSpeed(this.speed);
    return this.live;
  }

  private input(apply: (machine: Processor) => void): void {
    const { live } = this;
    live?.timeline.input(() => apply(live.machine));
  }
}

function fillData({ memory, instructionMemory }: Processor, data: Program | undefined): void {
  if (!instructionMemory) return;
  memory.cells.fill(0);
  if (data) storeBytes(memory, data);
}
