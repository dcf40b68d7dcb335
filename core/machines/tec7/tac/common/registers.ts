import { COMMON_REGISTERS, CONDITION_CODES, Flag, Reg } from '../isa/instructions';

const PRIVILEGED_BITS = Flag.E | Flag.P | Flag.I;

/** As jobs and views name them: both stack pointers, whichever is in use. */
export const TAC_REGISTERS: readonly string[] = [
  ...COMMON_REGISTERS.slice(0, Reg.SP),
  'SSP',
  'USP',
  'PC',
  'FLAG',
];

/**
 * The register file. Slot SP always holds the stack pointer in use and slot USP the other one; they
 * change places with the mode, so that ordinary instructions need not ask which is which.
 */
export class TacRegisters {
  /** With a buffer of its own an array never moves, so compiled code can have its address built in. */
  readonly values = new Uint16Array(new ArrayBuffer(2 * (Reg.PC + 1)));

  /** `flagBits` are the bits of FLAG that exist. */
  constructor(private readonly flagBits: number) {}

  get flags(): number {
    return this.values[Reg.FLAG];
  }

  /** Whatever the mode. */
  set flags(value: number) {
    const { values } = this;
    if ((values[Reg.FLAG] ^ value) & Flag.P) {
      const other = values[Reg.USP];
      values[Reg.USP] = values[Reg.SP];
      values[Reg.SP] = other;
    }
    values[Reg.FLAG] = value & this.flagBits;
  }

  get privileged(): boolean {
    return (this.values[Reg.FLAG] & Flag.P) !== 0;
  }

  /** The slot that an instruction reaches by this register number. */
  slotOf(register: Reg): Reg {
    return register === Reg.USP && !this.privileged ? Reg.SP : register;
  }

  /** As `TAC_REGISTERS` has it. */
  nameOf(register: Reg): string {
    const slot = this.slotOf(register);
    if (slot === Reg.SP) return this.privileged ? 'SSP' : 'USP';
    return slot === Reg.PC ? 'PC' : slot === Reg.FLAG ? 'FLAG' : COMMON_REGISTERS[slot];
  }

  read(register: Reg): number {
    return this.values[this.slotOf(register)];
  }

  /** As an instruction does: user mode cannot change E, P or I. */
  write(register: Reg, value: number): void {
    if (register !== Reg.FLAG) this.values[this.slotOf(register)] = value;
    else this.flags = this.privileged ? value : (this.flags & PRIVILEGED_BITS) | (value & ~PRIVILEGED_BITS);
  }

  setConditionCodes(codes: number): void {
    this.values[Reg.FLAG] = (this.flags & ~CONDITION_CODES) | codes;
  }

  readNamed(name: string): number {
    return this.values[this.slotNamed(name)];
  }

  writeNamed(name: string, value: number): void {
    if (name === 'FLAG') this.flags = value;
    else this.values[this.slotNamed(name)] = value;
  }

  reset(pc: number): void {
    this.values.fill(0);
    this.values[Reg.FLAG] = Flag.P;
    this.values[Reg.PC] = pc;
  }

  private slotNamed(name: string): Reg {
    if (name === 'SSP') return this.privileged ? Reg.SP : Reg.USP;
    if (name === 'PC' || name === 'FLAG') return name === 'PC' ? Reg.PC : Reg.FLAG;
    return this.slotOf(COMMON_REGISTERS.indexOf(name));
  }
}
