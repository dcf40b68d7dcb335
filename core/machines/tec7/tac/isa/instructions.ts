// What the instruction sets of all TaCs have in common. Their tables are in `ver10/` and `v1/`.

/** The three bits after the opcode. */
// prettier-ignore
export const enum Mode { DIRECT, INDEXED, IMMEDIATE, FP_RELATIVE, REGISTER, SHORT_IMMEDIATE, INDIRECT, BYTE_INDIRECT }

/** What a CPU does for an opcode byte. `LD` to `SHRL` take an operand in any mode. The hot loops go by this order. */
// prettier-ignore
export const enum Op {
  UNDEFINED, LD, ADD, SUB, CMP, AND, OR, XOR, ADDS, MUL, DIV, MOD, MULL, DIVL, SHLA, SHL, SHRA, SHRL,
  ST, JUMP, CALL, PUSH, POP, RET, NO, IN, OUT, RETI, SVC, HALT, LD_FLAG, EI, DI,
}

export const Flag = { E: 0x80, P: 0x40, I: 0x20, V: 0x08, C: 0x04, S: 0x02, Z: 0x01 } as const;
export const CONDITION_CODES = Flag.V | Flag.C | Flag.S | Flag.Z;

/** Registers 0 to 14. Number 15 is FLAG or PC, by the instruction set. */
// prettier-ignore
export const COMMON_REGISTERS: readonly string[] = [
  'G0', 'G1', 'G2', 'G3', 'G4', 'G5', 'G6', 'G7', 'G8', 'G9', 'G10', 'G11', 'FP', 'SP', 'USP',
];

// prettier-ignore
export const enum Reg { FP = 12, SP, USP, FLAG, PC }

/** The operands an instruction is written with. */
export interface Form {
  readonly register: boolean;
  readonly modes: readonly Mode[];
  /** The operand is a port's number, not an address in memory. */
  readonly isPort?: boolean;
  /** Rd must be even: it names a pair. */
  readonly isPair?: boolean;
  /** A last operand that is always the same word. */
  readonly fixed?: string;
}

const ANY_MODE: readonly Mode[] = [0, 1, 2, 3, 4, 5, 6, 7];
export const BARE: Form = { register: false, modes: [] };
export const REGISTER: Form = { register: true, modes: [] };
export const OPERAND: Form = { register: true, modes: ANY_MODE };
export const STORE: Form = {
  register: true,
  modes: [Mode.DIRECT, Mode.INDEXED, Mode.FP_RELATIVE, Mode.INDIRECT, Mode.BYTE_INDIRECT],
};
export const SHIFT: Form = { register: true, modes: ANY_MODE.filter((mode) => mode !== Mode.IMMEDIATE) };

export interface Instruction {
  readonly mnemonic: string;
  /** The first word, with mode, Rd and Rx zero unless they are part of the instruction. */
  readonly word: number;
  readonly op: Op;
  readonly form: Form;
  /** For each value of the mode bits that the CPU accepts, which is more than the assembler writes. */
  readonly states: readonly number[];
}

/** One CPU's table, which is behind its decoder, the assembler, the disassembler and the help. */
export interface InstructionSet {
  readonly instructions: readonly Instruction[];
  /** In the order of their numbers in an instruction. */
  readonly registers: readonly string[];
  /** The states of an instruction in one mode, with whatever comes on top of the table's figure. */
  describeStates(op: Op, states: number): string;
}

export function define(
  mnemonic: string,
  word: number,
  op: Op,
  form: Form,
  states: readonly number[],
): Instruction {
  return { mnemonic, word, op, form, states };
}

type Condition = (v: boolean, c: boolean, s: boolean, z: boolean) => boolean;

/** By the Rd field of a jump. Number 13 has no mnemonic. */
const JUMPS: readonly [mnemonic: string, taken: Condition][] = [
  ['JZ', (_v, _c, _s, z) => z],
  ['JC', (_v, c) => c],
  ['JM', (_v, _c, s) => s],
  ['JO', (v) => v],
  ['JGT', (v, _c, s, z) => s === v && !z],
  ['JGE', (v, _c, s) => s === v],
  ['JLE', (v, _c, s, z) => s !== v || z],
  ['JLT', (v, _c, s) => s !== v],
  ['JNZ', (_v, _c, _s, z) => !z],
  ['JNC', (_v, c) => !c],
  ['JNM', (_v, _c, s) => !s],
  ['JNO', (v) => !v],
  ['JHI', (_v, c, _s, z) => !c && !z],
  ['', () => false],
  ['JLS', (_v, c, _s, z) => c || z],
  ['JMP', () => true],
];

/** JMP's Rd field. */
export const ALWAYS = 15;

export function defineJumps(form: Form, states: readonly number[]): Instruction[] {
  return JUMPS.flatMap(([name], i) => (name ? define(name, 0xa000 | (i << 4), Op.JUMP, form, states) : []));
}

/** A table as a CPU wants it: by opcode byte. */
export function decoderFor({ instructions }: InstructionSet): { OPS: Uint8Array; STATES: Uint8Array } {
  const [OPS, STATES] = [new Uint8Array(256), new Uint8Array(256)];
  for (const { word, op, states } of instructions) {
    states.forEach((count, mode) => {
      const byte = ((word >> 8) & 0xf8) | mode;
      if (count > 0) [OPS[byte], STATES[byte]] = [op, count];
    });
  }
  return { OPS, STATES };
}

/** What the CPU takes a first word for, whatever its unused fields hold. */
export function instructionOf({ instructions }: InstructionSet, first: number): Instruction | undefined {
  return instructions.find(
    ({ word, op, states }) =>
      ((word ^ first) & (op === Op.JUMP ? 0xf8f0 : 0xf800)) === 0 && states[(first >> 8) & 7] > 0,
  );
}

/** By the Rd field of a jump: bit n is set if it is taken when V, C, S and Z spell n. */
export const TAKEN_WHEN = Uint16Array.from(JUMPS, ([, taken]) => {
  let mask = 0;
  for (let codes = 0; codes <= CONDITION_CODES; codes++) {
    const [v, c, s, z] = [Flag.V, Flag.C, Flag.S, Flag.Z].map((flag) => (codes & flag) !== 0);
    if (taken(v, c, s, z)) mask |= 1 << codes;
  }
  return mask;
});

export function hasSecondWord(mode: Mode): boolean {
  return mode <= Mode.IMMEDIATE;
}

/** The Rx field as a number from -8 to 7. */
export function signedNibble(field: number): number {
  return (field << 28) >> 28;
}
