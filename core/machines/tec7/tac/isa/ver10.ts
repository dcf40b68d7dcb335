import {
  BARE,
  COMMON_REGISTERS,
  decoderFor,
  define,
  defineJumps,
  Mode,
  Op,
  OPERAND,
  REGISTER,
  SHIFT,
  STORE,
  type Form,
  type InstructionSet,
} from './instructions';

export const DIVIDER_STATES = 16;
export const ENTRY_STATES = 8;

const TARGET: Form = { register: false, modes: [Mode.DIRECT, Mode.INDEXED] };
const PORT: Form = { register: true, modes: [Mode.DIRECT, Mode.INDIRECT], isPort: true };

const _ = 0;
const WITH_OPERAND = [7, 7, 5, 5, 4, 4, 5, 5];

// prettier-ignore
const instructions = [
  define('NO',   0x0000, Op.NO,   BARE,     [3]),
  define('LD',   0x0800, Op.LD,   OPERAND,  WITH_OPERAND),
  define('ST',   0x1000, Op.ST,   STORE,    [7, 7, _, 5, _, _, 5, 5]),
  define('ADD',  0x1800, Op.ADD,  OPERAND,  WITH_OPERAND),
  define('SUB',  0x2000, Op.SUB,  OPERAND,  WITH_OPERAND),
  define('CMP',  0x2800, Op.CMP,  OPERAND,  WITH_OPERAND),
  define('AND',  0x3000, Op.AND,  OPERAND,  WITH_OPERAND),
  define('OR',   0x3800, Op.OR,   OPERAND,  WITH_OPERAND),
  define('XOR',  0x4000, Op.XOR,  OPERAND,  WITH_OPERAND),
  define('ADDS', 0x4800, Op.ADDS, OPERAND,  WITH_OPERAND),
  define('MUL',  0x5000, Op.MUL,  OPERAND,  WITH_OPERAND),
  define('DIV',  0x5800, Op.DIV,  OPERAND,  WITH_OPERAND),
  define('MOD',  0x6000, Op.MOD,  OPERAND,  WITH_OPERAND),
  define('SHLA', 0x8000, Op.SHL,  SHIFT,    WITH_OPERAND),
  define('SHLL', 0x8800, Op.SHL,  SHIFT,    WITH_OPERAND),
  define('SHRA', 0x9000, Op.SHRA, SHIFT,    WITH_OPERAND),
  define('SHRL', 0x9800, Op.SHRL, SHIFT,    WITH_OPERAND),
  ...defineJumps(TARGET, [5, 5]),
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

export const VER10_SET: InstructionSet = {
  instructions,
  registers: [...COMMON_REGISTERS, 'FLAG'],
  describeStates: (op, states) =>
    String(states + (op === Op.DIV || op === Op.MOD ? DIVIDER_STATES : op === Op.SVC ? ENTRY_STATES : 0)),
};

export const { OPS, STATES } = decoderFor(VER10_SET);
