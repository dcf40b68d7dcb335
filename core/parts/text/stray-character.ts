import { hex } from './hex';
import { text, type Text } from './language';

/** What a Japanese input method or a word processor gives in place of ASCII, beyond the full-width forms. */
const LOOKALIKES: Readonly<Record<string, string>> = {
  '\u3000': ' ',
  '\u00a0': ' ',
  '\u200b': '',
  '\ufeff': '',
  '、': ',',
  '､': ',',
  '−': '-',
  ー: '-',
  '–': '-',
  '・': '/',
  '♯': '#',
  '‘': "'",
  '’': "'",
  '“': '"',
  '”': '"',
};

/** The ASCII that a character was meant for, if it is one of these slips. */
export function halfWidthOf(character: string): string | undefined {
  return /^[\uff01-\uff5e]$/.test(character) ? character.normalize('NFKC') : LOOKALIKES[character];
}

/** Names the first such slip in some words that could not be read. */
export function explainSlipIn(words: string): Text | undefined {
  const slip = Array.from(words.slice(0, 200)).find((character) => halfWidthOf(character) !== undefined);
  return slip === undefined ? undefined : explainStray(slip);
}

/** Explains a character that has no place in assembly code. */
export function explainStray(character: string): Text {
  const code = character.codePointAt(0) ?? 0;
  const unicode = `U+${hex(code, 4)}`;
  if (character === '\u3000') {
    return text(
      'full-width space (U+3000): use an ordinary space or a tab',
      '全角スペースがあります。半角スペースかタブにしてください',
    );
  }
  if (character === '，' || character === '、') {
    return text(
      `full-width comma "${character}": use the half-width ","`,
      `全角のコンマ「${character}」があります。半角の「,」にしてください`,
    );
  }
  if (/[\p{C}\p{Z}]/u.test(character)) {
    return text(
      `invisible character ${unicode}: delete it, or use an ordinary space`,
      `見えない文字 ${unicode} があります。消すか、半角スペースにしてください`,
    );
  }
  const ascii = halfWidthOf(character);
  if (ascii) {
    const kind = '‘’“”'.includes(character) ? 'curly quote' : 'full-width character';
    return text(
      `${kind} ${character} (${unicode}): use the half-width ${ascii}`,
      `全角の「${character}」があります。半角の「${ascii}」にしてください`,
    );
  }
  return code < 0x80
    ? text(`"${character}" cannot be used here`, `「${character}」はここでは使えません`)
    : text(
        `"${character}" (${unicode}) is allowed only in a comment, which starts with ";"`,
        `「${character}」はコメントの中でしか使えません。コメントは半角の「;」で始めます`,
      );
}

/** The whole character at `index`, even if it takes two code units. */
export function characterAt(line: string, index: number): string {
  return String.fromCodePoint(line.codePointAt(index) ?? 0);
}
