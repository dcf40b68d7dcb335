/** The three bits after the opcode. */
// prettier-ignore
export const enum Mode { DIRECT, INDEXED, IMMEDIATE, FP_RELATIVE, REGISTER, SHORT_IMMEDIATE, INDIRECT, BYTE_INDIRECT }

/** What the CPU does for an opcode byte. `LD` to `SHRL` take an operand in any mode. */
// prettier-ignore
export const enum Op {
  UNDEFINED, LD, ADD, SUB, CMP, AND, OR, XOR, ADDS, MUL, DIV, MOD, SHL, SHRA, SHRL,
  ST, JUMP, CALL, PUSH, POP, RET, NO, IN, OUT, RETI, SVC, HALT,
}

export const Flag = { E: 0x80, P: 0x40, I: 0x20, V: 0x08, C: 0x04, S: 0x02, Z: 0x01 } as const;
export const CONDITION_CODES = Flag.V | Flag.C | Flag.S | Flag.Z;

/** In the order of their numbers in an instruction. */
// prettier-ignore
export const REGISTER_NAMES: readonly string[] = [
  'G0', 'G1', 'G2', 'G3', 'G4', 'G5', 'G6', 'G7', 'G8', 'G9', 'G10', 'G11', 'FP', 'SP', 'USP', 'FLAG',
];

// prettier-ignore
export const enum Reg { FP = 12, SP, USP, FLAG, PC }

/** The operands an instruction is written with. */
export interface Form {
  readonly register: boolean;
  readonly modes: readonly Mode[];
}

const ANY_MODE: readonly Mode[] = [0, 1, 2, 3, 4, 5, 6, 7];
const BARE: Form = { register: false, modes: [] };
const REGISTER: Form = { register: true, modes: [] };
const OPERAND: Form = { register: true, modes: ANY_MODE };
const STORE: Form = {
  register: true,
  modes: [Mode.DIRECT, Mode.INDEXED, Mode.FP_RELATIVE, Mode.INDIRECT, Mode.BYTE_INDIRECT],
};
const TARGET: Form = { register: false, modes: [Mode.DIRECT, Mode.INDEXED] };
export const SHIFT: Form = { register: true, modes: ANY_MODE.filter((mode) => mode !== Mode.IMMEDIATE) };
export const PORT: Form = { register: true, modes: [Mode.DIRECT, Mode.INDIRECT] };

export interface Instruction {
  readonly mnemonic: string;
  /** The first word, with mode, Rd and Rx zero unless they are part of the instruction. */
  readonly word: number;
  readonly op: Op;
  readonly form: Form;
  /** For each value of the mode bits that the CPU accepts, which is more than the assembler writes. */
  readonly states: readonly number[];
}

const _ = 0;
const OPERAND_STATES = [7, 7, 5, 5, 4, 4, 5, 5];
const JUMP_STATES = [5, 5];

function define(mnemonic: string, word: number, op: Op, form: Form, states = OPERAND_STATES): Instruction {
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

/** The one table behind the CPU's decoder, the assembler and the disassembler. */
// prettier-ignore
export const INSTRUCTIONS: readonly Instruction[] = [
  define('NO',   0x0000, Op.NO,   BARE,     [3]),
  define('LD',   0x0800, Op.LD,   OPERAND),
  define('ST',   0x1000, Op.ST,   STORE,    [7, 7, _, 5, _, _, 5, 5]),
  define('ADD',  0x1800, Op.ADD,  OPERAND),
  define('SUB',  0x2000, Op.SUB,  OPERAND),
  define('CMP',  0x2800, Op.CMP,  OPERAND),
  define('AND',  0x3000, Op.AND,  OPERAND),
  define('OR',   0x3800, Op.OR,   OPERAND),
  define('XOR',  0x4000, Op.XOR,  OPERAND),
  define('ADDS', 0x4800, Op.ADDS, OPERAND),
  define('MUL',  0x5000, Op.MUL,  OPERAND),
  define('DIV',  0x5800, Op.DIV,  OPERAND),
  define('MOD',  0x6000, Op.MOD,  OPERAND),
  define('SHLA', 0x8000, Op.SHL,  SHIFT),
  define('SHLL', 0x8800, Op.SHL,  SHIFT),
  define('SHRA', 0x9000, Op.SHRA, SHIFT),
  define('SHRL', 0x9800, Op.SHRL, SHIFT),
  ...JUMPS.flatMap(([name], i) => (name ? define(name, 0xa000 | (i << 4), Op.JUMP, TARGET, JUMP_STATES) : [])),
  define('CALL', 0xa800, Op.CALL, TARGET,   [7, 7]),
  define('IN',   0xb000, Op.IN,   PORT,     [6, 6, _, _, _, _, 4, 4]),
  define('OUT',  0xb800, Op.OUT,  PORT,     [5, 5, _, _, _, _, 3, 3]),
  define('PUSH', 0xc000, Op.PUSH, REGISTER, [5, 5, 5, 5]),
  define('POP',  0xc400, Op.POP,  REGISTER, [_, _, _, _, 5, 5, 5, 5]),
  define('RET',  0xd000, Op.RET,  BARE,     [6, 6, 6, 6]),
  define('RETI', 0xd4f0, Op.RETI, BARE,     [_, _, _, _, 10, 10, 10, 10]),
  define('SVC',  0xf000, Op.SVC,  BARE,     [6, 6, 6, 6, 6, 6, 6, 6]),
  define('HALT', 0xff00, Op.HALT, BARE,     [_, _, _, _, _, _, _, 3]),
];

/** By opcode byte. An exception's entry, and the divider's 16 states, come on top of `STATES`. */
export const OPS = new Uint8Array(256);
export const STATES = new Uint8Array(256);
for (const { word, op, states } of INSTRUCTIONS) {
  states.forEach((count, mode) => {
    const byte = ((word >> 8) & 0xf8) | mode;
    if (count > 0) [OPS[byte], STATES[byte]] = [op, count];
  });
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
