import { Clock } from '../../parts/devices/clock';
import { Console } from '../../parts/devices/console';
import type { Loader, RegisterSpec } from '../../parts/machine/machine';
import type { Processor } from '../../parts/machine/processor';
import { Ram } from '../../parts/machine/ram';
import { Runner } from '../../parts/machine/runner';
import type { State } from '../../parts/machine/snapshot';
import { CometCpu, PHASES } from './cpu';
import { CometInspector } from './inspector';
import { registerNamesOf, type CometDesign } from './isa/design';

/** COMET has no clock of its own, so its time is counted at a round figure. */
const INSTRUCTIONS_PER_SECOND = 10_000_000;

/** COMET II, just switched on, with every bit of its memory set. */
export class Comet implements Processor {
  readonly registers: readonly RegisterSpec[];
  readonly wordBits: number;
  readonly clock = new Clock(PHASES * INSTRUCTIONS_PER_SECOND);
  readonly serial = new Console('line');
  readonly memory: Ram;
  readonly cpu: CometCpu;
  readonly runner: Runner;
  readonly inspector: CometInspector;
  readonly state: State;

  constructor(design: CometDesign) {
    const { clock, serial } = this;
    const memory = (this.memory = new Ram(design.memory, design.cellBits, -1));
    const cpu = (this.cpu = new CometCpu(design, clock, memory, serial));
    this.wordBits = design.bits;
    this.registers = [
      ...registerNamesOf(design).map((name) => ({ name, bits: design.bits })),
      { name: 'SP', bits: 16 },
      { name: 'PC', bits: 16 },
      { name: 'FR', bits: 3 },
    ];
    this.runner = new Runner(cpu, clock);
    this.inspector = new CometInspector(cpu, memory);
    this.state = {
      clock: clock.state,
      runner: this.runner.state,
      cpu: cpu.state,
      stack: cpu.stack.state,
      journal: cpu.journal.state,
      services: cpu.services.state,
      memory: memory.cells,
      console: serial.state,
    };
  }

  readonly reset = (): void => this.cpu.reset();

  readonly loader: Loader = {
    noteProgram: (entry, programEnd) => Object.assign(this.cpu.state, { entry, programEnd }),
  };
}
