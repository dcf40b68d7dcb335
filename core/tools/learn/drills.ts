import { encode, ENCODINGS, Mode, REGISTER_NAMES } from '../../machines/tec7/tec/isa/instructions';
import { bitsOf } from '../../parts/machine/inspector';
import { hex } from '../../parts/text/hex';

export const DRILLS = ['number', 'lamps', 'mnemonic'] as const;
export type Drill = (typeof DRILLS)[number];

export interface Question {
  /** Empty when the lamps ask it. */
  readonly asked: string;
  readonly answer: number;
}

const OPERANDS = ['A', 'A,G1', 'A,G2', '#A'];

/** The instructions that take a register and an address, whose fields are worth knowing by heart. */
const MNEMONICS = ['LD', 'ST', 'ADD', 'SUB', 'CMP', 'AND', 'OR', 'XOR'];

const INSTRUCTION_QUESTIONS: readonly Question[] = ENCODINGS.flatMap((encoding) => {
  if (!encoding || !MNEMONICS.includes(encoding.instruction.mnemonic)) return [];
  const { instruction, register = 0, mode = Mode.DIRECT } = encoding;
  return {
    asked: `${instruction.mnemonic} ${REGISTER_NAMES[register]},${OPERANDS[mode]}`,
    answer: encode(encoding),
  };
});

const codesOf = (names: readonly string[], bits: number, first = 0): string =>
  names.map((name, i) => `${name}=${bitsOf(first + i, bits)}`).join(' ');

/** A crib for the first byte's three fields. The operations above are numbered from 1. */
export const FIELD_CODES = [codesOf(MNEMONICS, 4, 1), codesOf(REGISTER_NAMES, 2), codesOf(OPERANDS, 2)];

/** `random` gives numbers from 0 up to 1. The answer is never `unlike`, which the switches already show. */
export function nextQuestion(drill: Drill, unlike: number, random: () => number): Question {
  const inHex = random() < 0.5;
  const questions =
    drill === 'mnemonic'
      ? INSTRUCTION_QUESTIONS
      : Array.from({ length: 256 }, (_, answer) => ({
          asked: drill === 'lamps' ? '' : inHex ? `${hex(answer)}H` : String(answer),
          answer,
        }));
  const fresh = questions.filter(({ answer }) => answer !== unlike);
  return fresh[Math.floor(random() * fresh.length)];
}
