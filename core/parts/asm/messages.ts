import { text, type Text } from '../text/language';

/** Slips that are the same in every assembly language. */
export const sayInAnyDialect = {
  labelColon: text('a label takes no colon: delete the ":"', 'ラベルに「:」は付けません。消してください'),
  badLabel: text(
    'only a label may start in column 1, and it begins with a letter or "_"',
    '行の先頭に書けるのはラベルだけです。ラベルは英字か「_」で始めます',
  ),
  unclosedString: text('this string has no closing "', '文字列を閉じる " がありません'),
  unknownMnemonic: (word: string, guess?: string): Text =>
    text(
      `${word} is not an instruction${guess ? `: did you mean ${guess}?` : ''}`,
      `${word} という命令はありません${guess ? `。${guess} の間違いではありませんか` : ''}`,
    ),
  mnemonicExpected: text('expected an instruction here', 'ここには命令を書きます'),
  indexLast: (register: string, mended: string): Text =>
    text(
      `the index register ${register} comes after the address: write ${mended}`,
      `インデクスレジスタ ${register} は番地の後ろに書きます。${mended} と書いてください`,
    ),
  registerForValue: (register: string): Text =>
    text(
      `${register} is a register, but a number or a label goes here`,
      `${register} はレジスタです。ここには数値かラベルを書きます`,
    ),
  operandExpected: text('expected an operand here', 'ここにはオペランドを書きます'),
  lineTooLong: (limit: number): Text =>
    text(`a line has at most ${limit} characters`, `1 行は ${limit} 文字までです`),
  commaExpected: text('expected a comma here', 'ここにコンマ「,」が必要です'),
  leftOver: (word: string): Text =>
    text(
      `${word} is left over after the instruction; a comment starts with ";"`,
      `命令の後ろに余分な ${word} があります。コメントなら「;」で始めます`,
    ),
  redefined: (label: string, line: number): Text =>
    text(
      `the label ${label} is already defined on line ${line}`,
      `ラベル ${label} は ${line} 行目ですでに定義されています`,
    ),
  definedElsewhere: (name: string, file: string): Text =>
    text(`${name} is already defined in ${file}`, `${name} は ${file} ですでに定義されています`),
  undefinedLabel: (label: string, guess?: string): Text =>
    text(
      `the label ${label} is not defined${guess ? `: did you mean ${guess}?` : ''}`,
      `ラベル ${label} が定義されていません${guess ? `。${guess} の間違いではありませんか` : ''}`,
    ),
};
