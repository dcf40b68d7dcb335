import { Guard } from '../../../../../parts/machine/stop-points';
import { ALWAYS, Flag, hasSecondWord, Mode, Op, Reg, signedNibble } from '../../isa/instructions';
import { MapRow, MMU_PORTS } from '../units/mmu';
import { type Decoded, targetOf } from './decode';
import { takenWhen } from './lazy-flags';

export interface EmitOptions {
  /** Every address is its own cell, so the page map need not be asked. */
  readonly isFlat: boolean;
  readonly guardsReads: boolean;
  readonly watchesPorts: boolean;
}

/** Of `a` and `b`: the result in bits 15–0, and the carry in bit 16. */
const RESULTS: Readonly<Partial<Record<Op, string>>> = {
  [Op.ADD]: 'a + b',
  [Op.SUB]: 'a - b',
  [Op.CMP]: 'a - b',
  [Op.AND]: 'a & b',
  [Op.OR]: 'a | b',
  [Op.XOR]: 'a ^ b',
  [Op.ADDS]: 'a + 2 * b',
  [Op.MUL]: 'Math.imul(a, b) & 0xffff',
  [Op.DIV]: '(divider.divide(a, b), divider.state.quotient)',
  [Op.MOD]: '(divider.divide(a, b), divider.state.remainder)',
  [Op.SHL]: '((a << (b & 15)) & 0xffff) | ((a & 0x8000) << 1)',
  [Op.SHRA]: '(((a << 16) >> 16 >> (b & 15)) & 0xffff) | ((a & 1) << 16)',
  [Op.SHRL]: '(a >> (b & 15)) | ((a & 1) << 16)',
};

const OVERFLOWS: Readonly<Partial<Record<Op, string>>> = {
  [Op.ADD]: '(a ^ result) & (b ^ result)',
  [Op.SUB]: '(a ^ b) & (a ^ result)',
  [Op.CMP]: '(a ^ b) & (a ^ result)',
};

/** The latest state of an IN in which it reads its port. */
const PORT_STATE = 4;

const SP = `r[${Reg.SP}]`;

/** Writes one instruction. If it meets anything unusual it gives up, having changed nothing, and the `Executor` does it. */
export class InstructionEmitter {
  private readonly lines: string[] = [];
  private readonly giveUp: string;
  /** Takes back what was paid for the rest of the block. */
  private readonly refund: string;

  /** `ahead` is the states from the instruction's start to the block's end. */
  constructor(
    private readonly instruction: Decoded,
    private readonly ahead: number,
    private readonly options: EmitOptions,
    /** Gives the statements that go to an address. */
    private readonly goTo: (address: number) => string,
  ) {
    this.giveUp = `{ unspent = ${ahead}; pc = ${instruction.address}; break run; }`;
    this.refund = ahead > instruction.states ? `left += ${ahead - instruction.states};` : '';
  }

  emit(): string {
    const { lines, instruction } = this;
    const { op, mode, rd } = instruction;
    const register = `r[${rd}]`;
    switch (op) {
      case Op.NO:
        break;
      case Op.LD:
        lines.push(`${register} = ${this.operand()};`);
        break;
      case Op.ST:
        this.store(this.address(), register, mode !== Mode.BYTE_INDIRECT);
        break;
      case Op.JUMP: {
        const jump = `${this.refund} ${this.jump()}`;
        lines.push(rd === ALWAYS ? jump : `if (${takenWhen(rd)}) { ${jump} }`);
        break;
      }
      case Op.CALL: {
        const jump = this.jump();
        this.push(String(instruction.next));
        lines.push(jump);
        break;
      }
      case Op.PUSH:
        this.push(register);
        break;
      case Op.POP:
        lines.push(`${register} = ${this.load(SP, true)}; ${SP} += 2;`);
        break;
      case Op.RET:
        lines.push(`pc = ${this.load(SP, true)}; ${SP} += 2; break returned;`);
        break;
      case Op.IN:
        // No alarm may be due before the port is reached.
        this.reachPort(`!ports.isQuiet[b >> 1] || left + ${this.ahead} <= ${PORT_STATE}`);
        lines.push(`${register} = ports.read(b);`);
        break;
      case Op.OUT:
        // A kernel spends much of its time on the TLB, which knows nothing of time and cannot move the kernel's pages.
        this.reachPort(`b < ${MMU_PORTS.first} || b >= ${MMU_PORTS.tlbEnd}`);
        lines.push(`mmu.writePort(b, ${register});`);
        break;
      default:
        this.calculate(register);
    }
    return lines.join('\n');
  }

  private calculate(register: string): void {
    const { lines } = this;
    const { op } = this.instruction;
    lines.push(`a = ${register}; b = ${this.operand()};`);
    if (op === Op.DIV || op === Op.MOD) lines.push(`if (b === 0) ${this.giveUp}`);
    lines.push(`result = ${RESULTS[op]}; overflow = ${OVERFLOWS[op] ?? 0};`);
    if (op !== Op.CMP) lines.push(`${register} = result;`);
  }

  /** Works out the target now, and returns the statements that go there. */
  private jump(): string {
    const target = targetOf(this.instruction);
    if (target !== undefined) return this.goTo(target);
    this.lines.push(`b = ${this.address()};`);
    return 'pc = b; break run;';
  }

  /** Leaves the port's number in `b`, in the kernel, unless the expression `isUnusual` holds of it. */
  private reachPort(isUnusual: string): void {
    const { lines, giveUp, options } = this;
    lines.push(`b = (${this.address()}) & 0xfe;`);
    lines.push(
      options.watchesPorts ? giveUp : `if (${isUnusual} || !(r[${Reg.FLAG}] & ${Flag.P})) ${giveUp}`,
    );
  }

  private push(value: string): void {
    this.store(`(${SP} - 2) & 0xffff`, value, true);
    this.lines.push(`${SP} -= 2;`);
  }

  private operand(): string {
    const { mode, rx } = this.instruction;
    if (mode === Mode.IMMEDIATE) return this.address();
    if (mode === Mode.REGISTER) return `r[${rx}]`;
    if (mode === Mode.SHORT_IMMEDIATE) return String(signedNibble(rx) & 0xffff);
    return this.load(this.address(), mode !== Mode.BYTE_INDIRECT);
  }

  private address(): string {
    const { mode, rx } = this.instruction;
    if (mode === Mode.FP_RELATIVE) return `(r[${Reg.FP}] + ${2 * signedNibble(rx)}) & 0xffff`;
    if (!hasSecondWord(mode)) return `r[${rx}]`;
    const second = this.secondWord();
    return mode === Mode.INDEXED ? `(${second} + r[${rx}]) & 0xffff` : second;
  }

  private secondWord(): string {
    const { constant, address } = this.instruction;
    if (constant !== undefined) return String(constant);
    this.locate(MapRow.READ, String((address + 2) & 0xffff), true);
    return 'view.getUint16(cell)';
  }

  /** The expression that is returned holds only until the next access. */
  private load(address: string, isWord: boolean): string {
    this.locate(MapRow.READ, address, isWord);
    if (this.options.guardsReads) this.lines.push(`if (guards[cell >> 1] & ${Guard.READ}) ${this.giveUp}`);
    return isWord ? 'view.getUint16(cell)' : 'view.getUint8(cell)';
  }

  private store(address: string, value: string, isWord: boolean): void {
    this.locate(MapRow.WRITE, address, isWord);
    this.lines.push(
      `if (guards[cell >> 1] > ${Guard.READ} && isNoticed(cell, ${value}, ${isWord})) ${this.giveUp}`,
      `view.${isWord ? 'setUint16' : 'setUint8'}(cell, ${value});`,
    );
  }

  /** Leaves the place of an address in `cell`. A page that needs the MMU's attention is negative in the map. */
  private locate(row: MapRow, address: string, isWord: boolean): void {
    const { lines, giveUp } = this;
    lines.push(`cell = ${address};`);
    if (isWord) lines.push(`if (cell & 1) ${giveUp}`);
    if (this.options.isFlat) return;
    lines.push(
      `if ((frame = map[${row} + (cell >> 8)]) < 0 && (frame = mmu.learn(${row}, cell >> 8)) < 0) ${giveUp}`,
      'cell = frame + (cell & 0xff);',
    );
  }
}
