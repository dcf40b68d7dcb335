import { Clock } from '../../parts/devices/clock';
import { Console } from '../../parts/devices/console';
import type { RegisterSpec } from '../../parts/machine/machine';
import type { Processor } from '../../parts/machine/processor';
import { Ram } from '../../parts/machine/ram';
import { Runner } from '../../parts/machine/runner';
import { Group22Cpu } from './cpu';
import { Group22Inspector } from './inspector';
import { MEMORY_WORDS } from './isa/instructions';
import { Pipeline } from './pipeline';

/** The highest clock rate that its designers' tools allowed. */
const HERTZ = 73_000_000;

const REGISTERS: readonly RegisterSpec[] = [
  ...Array.from({ length: 8 }, (_, i) => ({ name: `R${i}`, bits: 16 })),
  { name: 'PC', bits: 16 },
  { name: 'FLAG', bits: 4 },
];

/** The Group22 processor, just switched on. `memory` is its data memory. */
export class Group22 implements Processor {
  readonly registers = REGISTERS;
  readonly wordBits = 16;
  readonly clock = new Clock(HERTZ);
  readonly serial = new Console('word');
  readonly memory = new Ram(MEMORY_WORDS, 16);
  readonly instructionMemory = new Ram(MEMORY_WORDS, 16);
  readonly cpu = new Group22Cpu(
    new Pipeline(this.instructionMemory.cells, this.memory.cells, this.serial),
    this.clock,
  );
  readonly runner = new Runner(this.cpu, this.clock);
  readonly inspector = new Group22Inspector(this.cpu, this.instructionMemory, this.memory);
  readonly state = {
    clock: this.clock.state,
    runner: this.runner.state,
    cpu: this.cpu.state,
    pipeline: this.cpu.pipeline.state,
    memory: this.memory.cells,
    instructionMemory: this.instructionMemory.cells,
    console: this.serial.state,
  };
  readonly reset = (): void => this.cpu.reset();
}
