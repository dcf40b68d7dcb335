// The references are written as Markdown, so that they are shown and searched as any other page is.
import type { Dialect, Help } from '../../../core/parts/asm/help';
import { portNumbers, type PortRow } from '../../../core/parts/machine/port-table';
import { hex } from '../../../core/parts/text/hex';
import { compose, text, type Text } from '../../../core/parts/text/language';

/** A heading, a paragraph or a table, in Markdown. */
export type Block = Text;
/** A string reads the same in every language. */
export type Cell = Text | string;

export const NOTHING = '–';

export const WORDS = {
  instructions: text('Instructions', '機械語命令'),
  syntax: text('Written', '書き方'),
  encoding: text('Encoding', '機械語'),
  flags: text('Flags', 'フラグ'),
  states: text('States', 'ステート数'),
  meaning: text('Meaning', '動作'),
  inputOutput: text('Input and output', '入出力'),
} as const;

export function title(words: Text): Block {
  return compose((language) => `# ${words[language]}`);
}

export function heading(words: Text): Block {
  return compose((language) => `## ${words[language]}`);
}

export function code(words: string): string {
  return `\`${words}\``;
}

export function table(header: readonly Cell[], rows: readonly (readonly Cell[])[]): Block {
  return compose((language) =>
    [header, header.map(() => '-'), ...rows]
      .map((row) => row.map((cell) => (typeof cell === 'string' ? cell : cell[language])))
      .map((row) => `| ${row.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
      .join('\n'),
  );
}

/** Each on a line of its own within a cell. */
function lines(parts: readonly string[]): string {
  return parts.join('<br>');
}

export function instructionsOf({ help }: Dialect): [mnemonic: string, help: Help][] {
  return [...help].filter(([, { flags }]) => flags !== undefined);
}

export function flagsOf({ flags }: Help): string {
  return flags ? code(flags) : NOTHING;
}

/** A row for each instruction, with all its forms. */
export function instructionTable(dialect: Dialect, timeUnit: Text = WORDS.states): Block {
  return table(
    [WORDS.syntax, WORDS.encoding, WORDS.flags, timeUnit, WORDS.meaning],
    instructionsOf(dialect).map(([, help]) => [
      lines(help.forms.map(({ syntax }) => code(syntax))),
      lines(help.forms.map(({ encoding = '' }) => code(encoding))),
      flagsOf(help),
      lines(help.forms.map(({ states = '' }) => states)),
      help.summary,
    ]),
  );
}

export function directiveSection({ help }: Dialect, words: Text = text('Directives', '疑似命令')): Block[] {
  const rows = [...help.values()]
    .filter(({ flags }) => flags === undefined)
    .map(({ forms, summary }) => [code(forms[0].syntax), summary]);
  return [heading(words), table([WORDS.syntax, WORDS.meaning], rows)];
}

export function portSection(ports: readonly PortRow[], digits: number): Block[] {
  const rows = ports.map((row) => [
    code(portNumbers(row, digits)),
    row.read ?? NOTHING,
    row.write ?? NOTHING,
  ]);
  return [heading(text('I/O map', 'I/O マップ')), table([text('Port', 'I/O アドレス'), 'IN', 'OUT'], rows)];
}

/** `masks` is the machine's own `Flag`. */
export function flagSection<Name extends string>(
  masks: Readonly<Record<Name, number>>,
  meanings: Readonly<Record<NoInfer<Name>, Text>>,
): Block[] {
  const rows = (Object.keys(masks) as Name[]).map((name) => [
    code(name),
    String(Math.log2(masks[name])),
    meanings[name],
  ]);
  const header = [text('Flag', 'フラグ'), text('Bit', 'ビット'), text('Is 1 when', '1 になるとき')];
  return [heading(WORDS.flags), table(header, rows)];
}

export const FLAG_MEANINGS = {
  E: text('Interrupts are enabled', '割込みが許可されている'),
  V: text('A signed result overflowed', '符号付きの結果があふれた'),
  C: text('There was a carry or a borrow', '桁上がりか桁借りがあった'),
  S: text('The result is negative', '結果が負'),
  Z: text('The result is zero', '結果がゼロ'),
} as const;

export function vectorSection(names: readonly Text[], first: number, bytes: number): Block[] {
  const rows = names.map((name, i) => [code(hex(first + i * bytes, 2 * bytes)), name]);
  return [
    heading(text('Interrupt vectors', '割込みベクタ')),
    table([text('Address', '番地'), text('Cause', '要因')], rows),
  ];
}
