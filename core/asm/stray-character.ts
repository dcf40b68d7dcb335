import { hex } from '../text/hex';
import { text, type Text } from '../text/language';

/** What a Japanese input method or a word processor gives in place of ASCII, beyond the full-width forms. */
const LOOKALIKES: Readonly<Record<string, string>> = {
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
  const ascii = code >= 0xff01 && code <= 0xff5e ? character.normalize('NFKC') : LOOKALIKES[character];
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
