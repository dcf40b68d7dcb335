// Pieces as the text of a .s file.
import type { Source } from '../../../../../parts/asm/assembly';
import { splitLines } from '../../../../../parts/text/decode';
import type { Position } from '../syntax/position';
import type { Line, Piece } from './piece';

const LONGEST_QUOTATION = 72;

export interface AssemblyText {
  readonly text: string;
  /** For each line of the text, what it says; nothing for a comment or a gap. */
  readonly lines: readonly (Line | undefined)[];
}

/** With `sources`, each line of C-- is quoted above its instructions. */
export function formatPieces(pieces: readonly Piece[], sources?: ReadonlyMap<string, Source>): AssemblyText {
  const sourceLines = new Map<string, string[]>();
  const quote = ({ file, line }: Position): string => {
    if (!sourceLines.has(file)) sourceLines.set(file, splitLines(sources?.get(file)?.text ?? ''));
    const quoted = (sourceLines.get(file)?.at(line - 1) ?? '').trimStart().slice(0, LONGEST_QUOTATION);
    return `; ${line}: ${quoted.replace(/[\p{Cc}\p{Cs}]/gu, ' ')}`.trimEnd();
  };

  const rows: (readonly [string, Line?])[] = [];
  for (const piece of pieces) {
    let quoted: Position | undefined;
    if (rows.length > 0 && piece.lines[0].mnemonic === undefined) rows.push(['']);
    for (const line of piece.lines) {
      const { label = '', mnemonic, operands, at = piece.at } = line;
      if (sources && line.at && (line.at.line !== quoted?.line || line.at.file !== quoted.file)) {
        rows.push([quote(line.at)]);
        quoted = line.at;
      }
      rows.push([[label, mnemonic ?? [], operands ?? []].flat().join('\t'), { ...line, at }]);
    }
  }
  return { text: rows.map(([row]) => `${row}\n`).join(''), lines: rows.map(([, line]) => line) };
}
