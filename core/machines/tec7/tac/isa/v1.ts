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

const TARGET: Form = { register: false, modes: [Mode.DIRECT, Mode.INDEXED, Mode.INDIRECT] };
const PORT: Form = { register: true, modes: [Mode.DIRECT, Mode.INDIRECT, Mode.BYTE_INDIRECT], isPort: true };
const PAIR: Form = { ...OPERAND, isPair: true };
const FROM_FLAG: Form = { ...REGISTER, fixed: 'FLAG' };

/** By mode, the states that the microprogram takes to get an operand. */
export const OPERAND_COST = [6, 6, 4, 6, 4, 3, 5, 5];

const _ = 0;
const plus = (states: number): number[] => OPERAND_COST.map((cost) => cost + states);

/** A shift takes one more state for each place, and a jump one fewer if it is not taken. */
// prettier-ignore
const instructions = [
  define('NO',   0x0000, Op.NO,      BARE,      [3]),
  define('LD',   0x0800, Op.LD,      OPERAND,   [7, 7, 5, 7, 4, 4, 6, 6]),
  define('LD',   0x1400, Op.LD_FLAG, FROM_FLAG, [_, _, _, _, 4]),
  define('ST',   0x1000, Op.ST,      STORE,     [6, 6, _, 6, _, _, 5, 5]),
  define('ADD',  0x1800, Op.ADD,     OPERAND,   plus(1)),
  define('SUB',  0x2000, Op.SUB,     OPERAND,   plus(1)),
  define('CMP',  0x2800, Op.CMP,     OPERAND,   plus(1)),
  define('AND',  0x3000, Op.AND,     OPERAND,   plus(1)),
  define('OR',   0x3800, Op.OR,      OPERAND,   plus(1)),
  define('XOR',  0x4000, Op.XOR,     OPERAND,   plus(1)),
  define('ADDS', 0x4800, Op.ADDS,    OPERAND,   plus(2)),
  define('MUL',  0x5000, Op.MUL,     OPERAND,   plus(51)),
  define('DIV',  0x5800, Op.DIV,     OPERAND,   plus(67)),
  define('MOD',  0x6000, Op.MOD,     OPERAND,   plus(67)),
  define('MULL', 0x6800, Op.MULL,    PAIR,      plus(51)),
  define('DIVL', 0x7000, Op.DIVL,    PAIR,      plus(67)),
  define('SHLA', 0x8000, Op.SHLA,    SHIFT,     plus(2)),
  define('SHLL', 0x8800, Op.SHL,     SHIFT,     plus(2)),
  define('SHRA', 0x9000, Op.SHRA,    SHIFT,     plus(2)),
  define('SHRL', 0x9800, Op.SHRL,    SHIFT,     plus(2)),
  ...defineJumps(TARGET, [5, 5, _, _, _, _, 5]),
  define('CALL', 0xa800, Op.CALL,    TARGET,    [6, 6, _, _, _, _, 6]),
  define('IN',   0xb000, Op.IN,      PORT,      [7, _, _, _, _, _, 6, 6]),
  define('OUT',  0xb800, Op.OUT,     PORT,      [6, _, _, _, _, _, 5, 5]),
  define('PUSH', 0xc000, Op.PUSH,    REGISTER,  [5]),
  define('POP',  0xc400, Op.POP,     REGISTER,  [_, _, _, _, 6]),
  define('RET',  0xd000, Op.RET,     BARE,      [6]),
  define('RETI', 0xd400, Op.RETI,    BARE,      [_, _, _, _, 9]),
  define('EI',   0xe000, Op.EI,      BARE,      [5]),
  define('DI',   0xe400, Op.DI,      BARE,      [_, _, _, _, 5]),
  define('SVC',  0xf000, Op.SVC,     BARE,      [12]),
  define('HALT', 0xff00, Op.HALT,    BARE,      [_, _, _, _, _, _, _, 5]),
];

const SHIFTS = [Op.SHLA, Op.SHL, Op.SHRA, Op.SHRL];

export const V1_SET: InstructionSet = {
  instructions,
  registers: [...COMMON_REGISTERS, 'PC'],
  describeStates: (op, states) =>
    op === Op.JUMP ? `${states - 1}/${states}` : SHIFTS.includes(op) ? `${states}+n` : String(states),
};

export const { OPS, STATES } = decoderFor(V1_SET);
