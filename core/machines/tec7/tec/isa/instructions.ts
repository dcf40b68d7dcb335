/** The two TeC processors: the microprogrammed one of 2017, and its quicker successor. */
export type CpuModel = 2017 | 2025;

/** What the CPU does for a first byte. */
// prettier-ignore
export const enum Op {
  ILLEGAL, NO, LD, ST, ADD, SUB, CMP, AND, OR, XOR, SHL, SHRA, SHRL, JUMP, CALL,
  IN, OUT, PUSH, POP, PUSHF, POPF, EI, DI, RET, RETI, HALT,
}

/** The low two bits of a first byte that has an address. */
// prettier-ignore
export const enum Mode { DIRECT, INDEX_G1, INDEX_G2, IMMEDIATE }

export const Flag = { E: 0x80, C: 0x04, S: 0x02, Z: 0x01 } as const;

/** In the order of their numbers in bits 3 and 2 of a first byte. */
export const REGISTER_NAMES = ['G0', 'G1', 'G2', 'SP'] as const;

/** The operands an instruction takes. */
export interface Form {
  readonly register: boolean;
  /** How the second byte may be used; none for a one-byte instruction. */
  readonly modes: readonly Mode[];
}

const ADDRESSED = [Mode.DIRECT, Mode.INDEX_G1, Mode.INDEX_G2];
const BARE: Form = { register: false, modes: [] };
const REGISTER: Form = { register: true, modes: [] };
const PORT: Form = { register: true, modes: [Mode.DIRECT] };
const STORE: Form = { register: true, modes: ADDRESSED };
const OPERAND: Form = { register: true, modes: [...ADDRESSED, Mode.IMMEDIATE] };
const TARGET: Form = { register: false, modes: ADDRESSED };

/** Clock states: one figure, or one for each mode. `null` where a model lacks the instruction. */
type States = number | readonly number[] | null;

export interface Instruction {
  readonly mnemonic: string;
  /** The first byte for G0 and direct addressing. */
  readonly opcode: number;
  readonly op: Op;
  readonly form: Form;
  readonly states: Readonly<Record<CpuModel, States>>;
  /** A jump is taken when the flags, masked by the first number, equal the second. */
  readonly condition?: readonly [mask: number, value: number];
}

function define(
  mnemonic: string,
  opcode: number,
  op: Op,
  form: Form,
  states2017: States,
  states2025: States,
  condition?: Instruction['condition'],
): Instruction {
  return { mnemonic, opcode, op, form, states: { 2017: states2017, 2025: states2025 }, condition };
}

/** The one table behind the CPU's decoder, the assembler and the disassembler. */
// prettier-ignore
export const INSTRUCTIONS: readonly Instruction[] = [
  //                                       states: 2017   2025
  define('NO',    0x00, Op.NO,    BARE,     3,            2),
  define('LD',    0x10, Op.LD,    OPERAND,  [7, 7, 7, 5], 4),
  define('ST',    0x20, Op.ST,    STORE,    7,            3),
  define('ADD',   0x30, Op.ADD,   OPERAND,  [7, 7, 7, 5], 4),
  define('SUB',   0x40, Op.SUB,   OPERAND,  [7, 7, 7, 5], 4),
  define('CMP',   0x50, Op.CMP,   OPERAND,  [7, 7, 7, 5], 4),
  define('AND',   0x60, Op.AND,   OPERAND,  [7, 7, 7, 5], 4),
  define('OR',    0x70, Op.OR,    OPERAND,  [7, 7, 7, 5], 4),
  define('XOR',   0x80, Op.XOR,   OPERAND,  [7, 7, 7, 5], 4),
  define('SHLA',  0x90, Op.SHL,   REGISTER, 4,            3),
  define('SHLL',  0x91, Op.SHL,   REGISTER, 4,            3),
  define('SHRA',  0x92, Op.SHRA,  REGISTER, 4,            3),
  define('SHRL',  0x93, Op.SHRL,  REGISTER, 4,            3),
  define('JMP',   0xa0, Op.JUMP,  TARGET,   [5, 6, 6],    3, [0, 0]),
  define('JZ',    0xa4, Op.JUMP,  TARGET,   [5, 6, 6],    3, [Flag.Z, Flag.Z]),
  define('JC',    0xa8, Op.JUMP,  TARGET,   [5, 6, 6],    3, [Flag.C, Flag.C]),
  define('JM',    0xac, Op.JUMP,  TARGET,   [5, 6, 6],    3, [Flag.S, Flag.S]),
  define('CALL',  0xb0, Op.CALL,  TARGET,   [6, 7, 7],    4),
  define('JNZ',   0xb4, Op.JUMP,  TARGET,   [5, 6, 6],    3, [Flag.Z, 0]),
  define('JNC',   0xb8, Op.JUMP,  TARGET,   [5, 6, 6],    3, [Flag.C, 0]),
  define('JNM',   0xbc, Op.JUMP,  TARGET,   [5, 6, 6],    3, [Flag.S, 0]),
  define('IN',    0xc0, Op.IN,    PORT,     8,            4),
  define('OUT',   0xc3, Op.OUT,   PORT,     8,            3),
  define('PUSH',  0xd0, Op.PUSH,  REGISTER, 6,            3),
  define('POP',   0xd2, Op.POP,   REGISTER, 6,            4),
  define('PUSHF', 0xdd, Op.PUSHF, BARE,     6,            null),
  define('POPF',  0xdf, Op.POPF,  BARE,     6,            null),
  define('EI',    0xe0, Op.EI,    BARE,     4,            3),
  define('DI',    0xe3, Op.DI,    BARE,     4,            3),
  define('RET',   0xec, Op.RET,   BARE,     6,            3),
  define('RETI',  0xef, Op.RETI,  BARE,     6,            4),
  define('HALT',  0xff, Op.HALT,  BARE,     4,            3),
];

/** An instruction with its register and mode chosen: the meaning of one first byte. */
export interface Encoding {
  readonly instruction: Instruction;
  readonly register: number;
  readonly mode: Mode;
}

export function encode({ instruction, register, mode }: Encoding): number {
  return instruction.opcode + 4 * register + mode;
}

export function sizeOf({ form }: Instruction): number {
  return form.modes.length > 0 ? 2 : 1;
}

/** By first byte; empty where the assembler has no way to write it. */
export const ENCODINGS: readonly (Encoding | undefined)[] = listEncodings();

function listEncodings(): (Encoding | undefined)[] {
  const encodings = Array.from<Encoding | undefined>({ length: 256 });
  for (const instruction of INSTRUCTIONS) {
    const { form } = instruction;
    for (const register of form.register ? REGISTER_NAMES.keys() : [0]) {
      for (const mode of form.modes.length > 0 ? form.modes : [Mode.DIRECT]) {
        const encoding = { instruction, register, mode };
        encodings[encode(encoding)] = encoding;
      }
    }
  }
  return encodings;
}
