import { columnSum, type ColumnSum } from '../../parts/machine/column-sum';
import type { Direction, Tracer } from '../../parts/machine/cpu';
import type { DecodedInstruction, Field } from '../../parts/machine/inspector';
import { addressIn, cellsPerWord, programMemoryOf, type Machine } from '../../parts/machine/machine';
import { hex, hexCells } from '../../parts/text/hex';
import { compose, text, type Text } from '../../parts/text/language';
import { registerNames, wordAt } from './condition';
import type { Search, Timeline } from './timeline';

export interface Access {
  readonly direction: Direction;
  readonly address: number;
  /** Missing if the access was refused. */
  readonly physical?: number;
  readonly size: number;
}

/** The CPU's last step, told for a beginner. */
export interface LastStep {
  /** Missing if the step was only the entry of an interrupt. */
  readonly instruction?: {
    readonly address: number;
    readonly text: string;
    readonly fields: readonly Field[];
    readonly fetch: Text;
    readonly decode: Text;
    readonly execute: Text;
    readonly sum?: ColumnSum;
  };
  readonly entry?: Text;
  readonly accesses: readonly Access[];
  /** Missing if the step was only the last phase of an instruction. */
  readonly states?: number;
}

/** Found by replaying the step, so that running pays nothing for it. */
export function tellLastStep(
  machine: Machine,
  timeline: Timeline,
  nameOf: (address: number) => string | undefined,
): LastStep | undefined {
  const witness = new Witness(machine, nameOf);
  return timeline.reviewLastStep(witness) ? witness.account() : undefined;
}

type Registers = Readonly<Record<string, number>>;

class Witness implements Search, Tracer {
  readonly tracer = this;
  private executing: { address: number; decoded: DecodedInstruction; before: Registers } | undefined;
  private told: LastStep['instruction'];
  private readonly accesses: Access[] = [];
  private readonly happenings: Text[] = [];
  private operandRead = 0;
  private entry: Text | undefined;
  private began = 0;
  private states = 0;
  private isWhole = true;

  constructor(
    private readonly machine: Machine,
    private readonly nameOf: (address: number) => string | undefined,
  ) {}

  account(): LastStep {
    return {
      instruction: this.told,
      entry: this.entry,
      accesses: this.accesses,
      states: this.isWhole ? this.states : undefined,
    };
  }

  beforeStep(): void {
    this.began = this.machine.clock.now;
    if (this.machine.cpu.partway) this.isWhole = false;
  }

  afterStep(): boolean {
    this.states += this.machine.clock.now - this.began;
    this.entering();
    return true;
  }

  instruction(): void {
    const { cpu, inspector } = this.machine;
    this.executing = {
      address: cpu.pc,
      decoded: inspector.decode(cpu.pc, this.nameOf),
      before: this.registers(),
    };
  }

  memory(direction: Direction, address: number, physical: number | undefined, size: number): void {
    if (!this.executing) return;
    this.accesses.push({ direction, address, physical, size });
    if (direction === 'write' || physical === undefined) return;
    this.operandRead = wordAt(this.machine, address, size) ?? 0;
    const [value, place] = [this.number(this.operandRead, size), this.place(address)];
    this.happenings.push(
      text(`${value} was read from ${place}.`, `${place} 番地から ${value} を読み出しました。`),
    );
  }

  port(direction: Direction, port: number, value: number): void {
    const [shown, place] = [this.number(value), `${hex(port)}H`];
    this.happenings.push(
      direction === 'read'
        ? text(
            `${shown} was read from port ${place}.`,
            `I/O の ${place} 番地から ${shown} を読み出しました。`,
          )
        : text(
            `${shown} was written to port ${place}.`,
            `I/O の ${place} 番地に ${shown} を書き込みました。`,
          ),
    );
  }

  /** The instruction is over, and its results are still to be seen. */
  entering(): void {
    if (!this.executing) return;
    const { address, decoded, before } = this.executing;
    this.executing = undefined;
    const [place, code] = [this.place(address), hexCells(decoded.cells, this.machine.memory.bits)];
    const results = [...this.happenings, ...this.writes(), ...this.changes(before, decoded, address)];
    this.told = {
      address,
      text: decoded.text,
      fields: decoded.fields,
      fetch: text(
        `PC was ${place}, so the CPU fetched ${code} from there.`,
        `PC が ${place} だったので、そこから ${code} を取り出しました。`,
      ),
      decode: compose((language) => (decoded.text && `${decoded.text}: `) + decoded.summary[language]),
      execute:
        results.length > 0
          ? compose((language) =>
              results.map((result) => result[language]).join(language === 'ja' ? '' : ' '),
            )
          : text(
              'In the registers and memory, nothing changed but PC.',
              'レジスタと主記憶は、PC 以外は変わりませんでした。',
            ),
      sum: this.sum(decoded, before),
    };
  }

  entered(source: number): void {
    const { name } = this.machine.inspector.interrupts[source];
    const place = this.place(this.machine.cpu.pc);
    this.entry = text(
      `An interrupt was taken (${name.en}): the CPU pushed PC and went to its handler at ${place}.`,
      `割込み（${name.ja}）を受け付けました。PC をスタックに積み、${place} 番地の割込みルーチンへ移りました。`,
    );
  }

  private writes(): Text[] {
    return this.accesses.flatMap(({ direction, address, physical, size }) => {
      const place = this.place(address);
      if (physical === undefined) return this.machine.inspector.explainRefusal?.(place) ?? [];
      const value = this.number(wordAt(this.machine, address, size) ?? 0, size);
      return direction === 'write'
        ? text(`${place} now holds ${value}.`, `${place} 番地の内容は ${value} になりました。`)
        : [];
    });
  }

  private changes(before: Registers, { flow, cells }: DecodedInstruction, address: number): Text[] {
    const { registers, inspector, cpu } = this.machine;
    const { flagRegister } = inspector;
    const after = this.registers();
    const told = registers.flatMap(({ name }) => {
      if (name === 'PC' || name === flagRegister || before[name] === after[name]) return [];
      const [was, is] = [this.number(before[name]), this.number(after[name])];
      return text(`${name} went from ${was} to ${is}.`, `${name} は ${was} から ${is} になりました。`);
    });
    const flags = inspector.flags
      .flatMap(({ name, mask }) =>
        (before[flagRegister] ^ after[flagRegister]) & mask
          ? `${name}=${Number((after[flagRegister] & mask) !== 0)}`
          : [],
      )
      .join(', ');
    if (flags) told.push(text(`Flags: ${flags}.`, `フラグは ${flags} になりました。`));

    if (cpu.stopReason !== null) return [...told, text('The CPU stopped.', 'CPU が止まりました。')];

    const target = this.place(after.PC);
    if (
      flow !== 'other' &&
      after.PC !== (address + cells.length) % programMemoryOf(this.machine).cells.length
    )
      told.push(text(`PC jumped to ${target}.`, `${target} 番地へ移りました。`));
    else if (flow === 'jump')
      told.push(text(`PC went on to ${target}.`, `そのまま ${target} 番地へ進みました。`));
    return told;
  }

  private sum({ sum }: DecodedInstruction, before: Registers): ColumnSum | undefined {
    if (!sum || this.accesses.some(({ physical }) => physical === undefined)) return undefined;
    const { operator, register, operand = this.operandRead } = sum;
    const b = typeof operand === 'string' ? before[operand] : operand;
    return columnSum(operator, this.machine.wordBits, before[register], b);
  }

  private registers(): Registers {
    const { cpu } = this.machine;
    return Object.fromEntries(registerNames(this.machine).map((name) => [name, cpu.readRegister(name)]));
  }

  private number(value: number, size = cellsPerWord(this.machine)): string {
    return `${hexCells([value], size * this.machine.memory.bits)}H`;
  }

  private place(address: number): string {
    return `${addressIn(this.machine.memory, address)}H`;
  }
}
