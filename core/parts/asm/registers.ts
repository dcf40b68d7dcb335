// Explaining a register that is misspelt, misplaced, or named as another machine would name it.
import { text, type Text } from '../text/language';
import { LineError, type Span } from './diagnostics';

/** How a machine names its numbered registers: GR0 to GR7 is `GR` and 8. */
export interface RegisterNaming {
  readonly prefix: string;
  readonly count: number;
}

/** The prefixes of other machines, and the letters that are typed for 0 and 1. */
const LOOKALIKE = /^(?:GR|RG|GPR|REG|G|R)_?(\d{1,2}|[OIL])$/i;
const LETTERS_FOR_DIGITS = 'OIL';

/** The number of the register that a word looks like, whether or not a machine has so many. */
function numberMeant(word: string): number | undefined {
  const digits = LOOKALIKE.exec(word)?.[1].toUpperCase();
  if (digits === undefined) return undefined;
  if (LETTERS_FOR_DIGITS.includes(digits)) return digits === 'O' ? 0 : 1;
  return Number(digits);
}

export function looksLikeRegister(word: string): boolean {
  return LOOKALIKE.test(word);
}

/** The machine's own name for the register that a word looks like. */
export function registerMeant(word: string, { prefix, count }: RegisterNaming): string | undefined {
  const number = numberMeant(word);
  return number !== undefined && number < count ? `${prefix}${number}` : undefined;
}

/** For a word that is none of the machine's registers. Nothing if it does not look like one. */
export function explainRegister(word: string, naming: RegisterNaming): Text | undefined {
  if (!looksLikeRegister(word)) return undefined;
  const meant = registerMeant(word, naming);
  if (!meant) return noSuchRegister(word, naming);
  if (/O$/i.test(word))
    return text(
      `${word} has the letter O: the register is ${meant}, with the digit zero`,
      `${word} の O が英字のオーです。レジスタは数字のゼロで ${meant} と書きます`,
    );
  return text(
    `${word} is not a register of this machine: write ${meant}`,
    `このマシンに ${word} というレジスタはありません。${meant} と書いてください`,
  );
}

/** For a label that nothing defines, and which may have been meant for a register. */
export function explainLabelAsRegister(label: string, naming: RegisterNaming): Text | undefined {
  const explanation = explainRegister(label, naming);
  return (
    explanation &&
    text(
      `the label ${label} is not defined, and ${explanation.en}`,
      `ラベル ${label} が定義されていません。${explanation.ja}`,
    )
  );
}

function noSuchRegister(word: string, { prefix, count }: RegisterNaming): Text {
  const [first, last] = [`${prefix}0`, `${prefix}${count - 1}`];
  return text(
    `there is no register ${word}: this machine has ${first} to ${last}`,
    `${word} というレジスタはありません。このマシンにあるのは ${first}〜${last} です`,
  );
}

/** For operands whose register, at the index `late`, should have been the first. */
export function lateRegister(
  span: Span,
  mnemonic: string,
  operands: readonly string[],
  late: number,
): LineError {
  const register = operands[late];
  const mended = `${mnemonic} ${[register, ...operands.toSpliced(late, 1)].join(',')}`;
  return new LineError(
    span,
    text(
      `the register ${register} comes first: write ${mended}`,
      `レジスタ ${register} を先に書きます。${mended} と書いてください`,
    ),
  );
}
