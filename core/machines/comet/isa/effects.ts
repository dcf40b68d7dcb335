import {
  Action,
  Addressing,
  FLAGS,
  illegal,
  type CodeReader,
  type Effects,
} from '../../../parts/machine/effects';
import { text } from '../../../parts/text/language';
import { STACK_REGISTER, type CometDesign } from './design';
import { instructionOf, LENGTHS, Op, usesMemory } from './instructions';

const ACTIONS: Partial<Record<Op, Action>> = {
  [Op.NOP]: Action.NOTHING,
  [Op.LD]: Action.LOAD,
  [Op.LAD]: Action.LOAD,
  [Op.ST]: Action.STORE,
  [Op.JUMP]: Action.JUMP,
  [Op.CALL]: Action.CALL,
  [Op.PUSH]: Action.PUSH,
  [Op.POP]: Action.POP,
  [Op.RET]: Action.RETURN,
  [Op.SVC]: Action.SYSTEM,
};

const NO_INSTRUCTION = illegal(1);

export function cometCode(design: CometDesign, cells: ArrayLike<number>): CodeReader {
  let known: (Effects | undefined)[] | undefined;
  return {
    idiom: {
      halt: 'RET',
      compare: 'CPA',
      keepFlags: ['LAD', 'POP'],
      immediate: text(
        'For the value itself, put = before a number, or use LAD.',
        '値そのものを使うには、数値の前に = を付けるか、LAD を使います。',
      ),
      setStack: 'LAD GR8,#FF00',
    },
    stackRegister: design.gr8Sp ? 1 << STACK_REGISTER : 0,
    effectsAt: (address): Effects => {
      if (address >= cells.length || cells[address] > 0xffff) return NO_INSTRUCTION;
      known ??= new Array<Effects | undefined>(0x10000);
      return (known[cells[address]] ??= effectsOf(cells[address], design));
    },
    fieldAt: (address) => cells[address + 1] ?? 0,
  };
}

function effectsOf(word: number, { registers }: CometDesign): Effects {
  const instruction = instructionOf(word, registers);
  if (!instruction) return NO_INSTRUCTION;

  const { op, form, flags, opcode } = instruction;
  const [r, x] = [(word >> 4) & 15, word & 15];
  const hasAddress = form.includes('adr');
  const named = form.startsWith('r') ? 1 << r : 0;
  const second = form === 'r1,r2' || (hasAddress && x !== 0) ? 1 << x : 0;
  const isBranch = op > Op.JUMP && op <= Op.JOV;
  const copiesFlag = op >= Op.SETE && op <= Op.SETL;
  const loads = op === Op.LD || op === Op.LAD || op === Op.POP || copiesFlag;
  const keepsR = op === Op.ST || op === Op.CPA || op === Op.CPL;
  const isPlace = usesMemory(instruction) || isBranch || op === Op.JUMP || op === Op.CALL;
  const unindexed = isPlace ? Addressing.DIRECT : Addressing.IMMEDIATE;
  return {
    size: LENGTHS[opcode],
    action: isBranch ? Action.BRANCH : (ACTIONS[op] ?? Action.OTHER),
    addressing: !hasAddress ? Addressing.NONE : x === 0 ? unindexed : Addressing.COMPUTED,
    reads: (loads ? 0 : named) | second | (isBranch || copiesFlag ? FLAGS : 0),
    writes: (keepsR ? 0 : named) | (flags === '' ? 0 : FLAGS),
  };
}
