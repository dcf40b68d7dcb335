import { PUT_HASH } from '../../../../parts/asm/slip-messages';
import {
  Action,
  Addressing,
  FLAGS,
  illegal,
  type CodeReader,
  type Effects,
} from '../../../../parts/machine/effects';
import { ENCODINGS, Mode, Op, REGISTER_NAMES, sizeOf, type Encoding } from './instructions';
import type { TecDesign } from './revisions';

export const SP = REGISTER_NAMES.indexOf('SP');

const ACTIONS: Partial<Record<Op, Action>> = {
  [Op.NO]: Action.NOTHING,
  [Op.LD]: Action.LOAD,
  [Op.ST]: Action.STORE,
  [Op.JUMP]: Action.JUMP,
  [Op.CALL]: Action.CALL,
  [Op.PUSH]: Action.PUSH,
  [Op.PUSHF]: Action.PUSH,
  [Op.POP]: Action.POP,
  [Op.POPF]: Action.POP,
  [Op.RET]: Action.RETURN,
  [Op.RETI]: Action.RESUME,
  [Op.HALT]: Action.HALT,
};

const ADDRESSINGS = [Addressing.DIRECT, Addressing.COMPUTED, Addressing.COMPUTED, Addressing.IMMEDIATE];

export function tecCode(design: TecDesign, bytes: ArrayLike<number>): CodeReader {
  const table = ENCODINGS.map((_, first) => {
    const encoding = ENCODINGS[design.aliases[first] ?? first];
    return encoding?.instruction.states[design.model] ? effectsOf(encoding, design) : illegal(1);
  });
  return {
    idiom: {
      halt: 'HALT',
      compare: 'CMP',
      keepFlags: ['LD', 'IN'],
      immediate: PUT_HASH,
      setStack: 'LD SP,#0DCH',
    },
    stackRegister: 1 << SP,
    effectsAt: (address) => table[bytes[address & 0xff]],
    fieldAt: (address) => bytes[(address + 1) & 0xff],
  };
}

function effectsOf({ instruction, register, mode }: Encoding, { entrySavesFlags }: TecDesign): Effects {
  const { op, form, condition } = instruction;
  const named = form.register ? 1 << register : 0;
  const addressing = form.modes.length > 1 ? ADDRESSINGS[mode] : Addressing.NONE;
  const index = mode === Mode.INDEX_G1 || mode === Mode.INDEX_G2 ? 1 << mode : 0;
  const isBranch = condition !== undefined && condition[0] !== 0;
  const loads = op === Op.LD || op === Op.IN || op === Op.POP;
  const calculates = op >= Op.ADD && op <= Op.SHRL;
  const setsFlags = calculates || op === Op.POPF || (op === Op.RETI && entrySavesFlags);
  return {
    size: sizeOf(instruction),
    action: isBranch ? Action.BRANCH : (ACTIONS[op] ?? Action.OTHER),
    addressing,
    reads: (loads ? 0 : named) | index | (isBranch || op === Op.PUSHF ? FLAGS : 0),
    writes: (loads || (calculates && op !== Op.CMP) ? named : 0) | (setsFlags ? FLAGS : 0),
  };
}
