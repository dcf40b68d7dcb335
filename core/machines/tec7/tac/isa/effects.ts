import { PUT_HASH } from '../../../../parts/asm/slip-messages';
import {
  Action,
  Addressing,
  FLAGS,
  illegal,
  type CodeReader,
  type Effects,
} from '../../../../parts/machine/effects';
import { hasSecondWord, instructionOf, Mode, Op, Reg, type InstructionSet } from './instructions';

const ACTIONS: Partial<Record<Op, Action>> = {
  [Op.NO]: Action.NOTHING,
  [Op.LD]: Action.LOAD,
  [Op.ST]: Action.STORE,
  [Op.JUMP]: Action.JUMP,
  [Op.CALL]: Action.CALL,
  [Op.PUSH]: Action.PUSH,
  [Op.POP]: Action.POP,
  [Op.RET]: Action.RETURN,
  [Op.RETI]: Action.RESUME,
  [Op.SVC]: Action.SYSTEM,
  [Op.HALT]: Action.HALT,
};

const ADDRESSINGS: Partial<Record<Mode, Addressing>> = {
  [Mode.DIRECT]: Addressing.DIRECT,
  [Mode.IMMEDIATE]: Addressing.IMMEDIATE,
  [Mode.SHORT_IMMEDIATE]: Addressing.IMMEDIATE,
  [Mode.REGISTER]: Addressing.NONE,
};

const MODES_WITH_RX = [Mode.INDEXED, Mode.REGISTER, Mode.INDIRECT, Mode.BYTE_INDIRECT];

export function tacCode(set: InstructionSet, wordAt: (address: number) => number): CodeReader {
  let known: (Effects | undefined)[] | undefined;
  return {
    idiom: {
      halt: 'HALT',
      compare: 'CMP',
      keepFlags: ['LD', 'IN'],
      immediate: PUT_HASH,
      setStack: 'LD SP,#0xe000',
    },
    stackRegister: 1 << Reg.SP,
    effectsAt: (address): Effects => {
      const first = wordAt(address & 0xfffe);
      known ??= new Array<Effects | undefined>(0x10000);
      return (known[first] ??= effectsOf(set, first));
    },
    fieldAt: (address) => wordAt((address + 2) & 0xfffe),
  };
}

function effectsOf(set: InstructionSet, first: number): Effects {
  const instruction = instructionOf(set, first);
  if (!instruction) return illegal(2);

  const { op, form, mnemonic } = instruction;
  const mode: Mode = (first >> 8) & 7;
  const [rd, rx] = [(first >> 4) & 15, first & 15];
  const setOf = (number: number): number => (set.registers[number] === 'FLAG' ? FLAGS : 1 << number);
  const hasOperand = form.modes.length > 0;
  const named = !form.register ? 0 : form.isPair ? setOf(rd) | setOf(rd | 1) : setOf(rd);
  const index = MODES_WITH_RX.includes(mode) ? setOf(rx) : mode === Mode.FP_RELATIVE ? 1 << Reg.FP : 0;
  const isBranch = op === Op.JUMP && mnemonic !== 'JMP';
  const loads = op === Op.LD || op === Op.IN || op === Op.POP || op === Op.LD_FLAG;
  const calculates = op >= Op.ADD && op <= Op.SHRL;
  const changesRd = loads || (calculates && op !== Op.CMP);
  const clears = (op === Op.XOR || op === Op.SUB) && mode === Mode.REGISTER && rd === rx;
  const changesPc = changesRd && set.registers[rd] === 'PC';
  const addressing =
    !hasOperand || form.isPort ? Addressing.NONE : (ADDRESSINGS[mode] ?? Addressing.COMPUTED);
  const reads = (loads ? 0 : named) | (hasOperand ? index : 0) | (isBranch || op === Op.LD_FLAG ? FLAGS : 0);
  return {
    size: hasOperand && hasSecondWord(mode) ? 4 : 2,
    action: isBranch ? Action.BRANCH : changesPc ? Action.JUMP : (ACTIONS[op] ?? Action.OTHER),
    addressing: changesPc ? Addressing.COMPUTED : addressing,
    reads: clears ? 0 : reads,
    writes: (changesRd ? named : 0) | (calculates || op === Op.RETI ? FLAGS : 0),
  };
}
