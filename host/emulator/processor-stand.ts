import { MACHINES } from '../../core/machines/catalog';
import type { CometOptions } from '../../core/machines/comet/isa/design';
import type { ProcessorName } from '../../core/machines/names';
import { DEFAULT_REVISION } from '../../core/parts/board/setup';
import { loadProgram, storeBytes, type Program } from '../../core/parts/machine/machine';
import type { Processor } from '../../core/parts/machine/processor';
import { LIMITS } from '../../core/parts/text/limits';
import { tooLarge } from '../../core/parts/text/problem';
import { SPEEDS, type SpeedName } from '../../core/protocol/speed';
import { LiveProcessor } from './live-processor';
import type { DataImage, Order } from './messages';

type StandOrder = Extract<Order, { type: 'processor' | 'comet' | 'console' | 'data' | 'speed' }>;

/** The place on the desk for a bare processor, and what is remembered for the next one. */
export class ProcessorStand {
  live: LiveProcessor | undefined;
  /** Apart from the board's, which should not come back hurrying or crawling. */
  speedName: SpeedName = 'max';
  private data: DataImage | undefined;

  constructor(
    private comet: CometOptions | undefined,
    private readonly now: () => number,
  ) {}

  get dataName(): string | null {
    return this.data?.name ?? null;
  }

  perform(order: StandOrder): void {
    switch (order.type) {
      case 'processor':
        if (order.name === null) return this.clear();
        return order.name === this.live?.name
          ? undefined
          : void this.setUp(order.name, (machine) => fillData(machine, this.data));
      case 'comet':
        this.comet = order.comet;
        return this.live?.name === 'comet' ? void this.setUp('comet') : undefined;
      case 'console':
        if (order.bytes.length + (this.live?.machine.serial.backlog ?? 0) > LIMITS.serialQueueBytes)
          throw tooLarge(LIMITS.serialQueueBytes);
        return this.input(({ serial }) => serial.feed(order.bytes));
      case 'data': {
        const data = (this.data = order.data);
        return this.input((machine) => fillData(machine, data));
      }
      case 'speed':
        this.speedName = order.speed;
        return this.applySpeed();
    }
  }

  /** Each run starts on a fresh machine. Input that was typed before any run began is kept for it. */
  load(name: ProcessorName, program: Program): void {
    const old = this.live?.name === name ? this.live.machine : undefined;
    const typedAhead = old?.runner.state.workedStates === 0 ? old.serial.unread : new Uint8Array();
    this.setUp(name, (machine) => {
      loadProgram(machine, program);
      fillData(machine, this.data);
      machine.serial.feed(typedAhead);
    });
  }

  /** What `prepare` does comes before the beginning of the history. */
  setUp(name: ProcessorName, prepare?: (machine: Processor) => void): LiveProcessor {
    const machine = MACHINES[name].create({ revision: DEFAULT_REVISION, comet: this.comet });
    prepare?.(machine);
    this.live = new LiveProcessor(name, machine, this.now, () => this.applySpeed());
    this.applySpeed();
    return this.live;
  }

  clear(): void {
    this.live = undefined;
  }

  private applySpeed(): void {
    const { stepsPerSecond } = SPEEDS[this.speedName];
    this.input(({ runner }) => runner.throttle(stepsPerSecond));
  }

  private input(apply: (machine: Processor) => void): void {
    const { live } = this;
    live?.timeline.input(() => apply(live.machine));
  }
}

function fillData({ memory, instructionMemory }: Processor, data: DataImage | undefined): void {
  if (!instructionMemory) return;
  memory.cells.fill(0);
  if (data) storeBytes(memory, data.contents);
}
