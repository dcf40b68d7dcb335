import { FLAGS_NUMBER } from '../../parts/machine/effects';
import {
  noInstruction,
  type DecodedInstruction,
  type Inspector,
  type ProgramFacts,
} from '../../parts/machine/inspector';
import type { Ram } from '../../parts/machine/ram';
import { spell } from './asm/disassemble';
import type { CometCpu } from './cpu';
import { registerNamesOf } from './isa/design';
import { cometCode } from './isa/effects';
import { Flag, instructionOf, LENGTHS, Op, usesMemory } from './isa/instructions';
import { fieldsOf, pictureOf, type CometPicture } from './picture';

type NameOf = (address: number) => string | undefined;

export class CometInspector implements Inspector {
  readonly flagRegister = 'FR';
  readonly flags = Object.entries(Flag).map(([name, mask]) => ({ name, mask }));
  readonly interrupts = [];
  readonly translating = false;
  readonly facts: ProgramFacts;

  constructor(
    private readonly cpu: CometCpu,
    private readonly memory: Ram,
  ) {
    this.facts = {
      code: cometCode(cpu.design, memory.cells),
      registerNames: registerNamesOf(cpu.design),
      register: (number) => (number === FLAGS_NUMBER ? cpu.state.flags : cpu.state.registers[number]),
      get stackPointer(): number {
        return cpu.stack.pointer;
      },
      isRom: () => false,
    };
  }

  isPhysical(): boolean {
    return true;
  }

  peek(address: number): number | undefined {
    return this.memory.cells[address];
  }

  decode(address: number, nameOf: NameOf): DecodedInstruction {
    const { cpu, memory } = this;
    const first = this.peek(address) ?? 2 ** memory.bits - 1;
    const instruction = instructionOf(first, cpu.design.registers);
    const cells = [...memory.cells.subarray(address, address + LENGTHS[(first >> 8) & 0xff])];
    if (!instruction || cells.length < LENGTHS[instruction.opcode])
      return noInstruction([first], memory.bits);

    const { op, form, summary, operator } = instruction;
    return {
      cells,
      text: spell(instruction, cells, nameOf).replace(/ +/, ' '),
      flow:
        op === Op.CALL ? 'call' : op === Op.RET ? 'return' : op >= Op.JUMP && op <= Op.JOV ? 'jump' : 'other',
      fields: fieldsOf(instruction, cells, memory.bits),
      summary,
      operandAddress: usesMemory(instruction) ? cpu.effectiveAddress(address) : undefined,
      sum: operator && {
        operator,
        register: `GR${(first >> 4) & 15}`,
        operand: form === 'r1,r2' ? `GR${first & 15}` : undefined,
      },
    };
  }

  picture(nameOf: NameOf): CometPicture {
    return pictureOf(this.cpu, this.decode(this.cpu.pc, nameOf).cells, nameOf);
  }
}
