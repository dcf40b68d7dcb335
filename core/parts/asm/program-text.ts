import { Action, mayGoOn, readsDirectly, type CodeReader } from '../machine/effects';
import { splitLines, stripMarks } from '../text/decode';
import type { Text } from '../text/language';
import type { PlacedLine, Source } from './assembly';
import type { Span } from './diagnostics';
import { sayOfSlip } from './slip-messages';

const NO_CHECK = /;.*\bnocheck\b/i;
/** The label or indent, and then everything up to a comment. */
const STATEMENT = /^(\S*\s+)((?:'[^']*'|"[^"]*"|[^;])*)/;

/** What the source says of each address of an assembled program. */
export class ProgramText {
  /** By address, one more than the index of its line. */
  private readonly indexes: Uint32Array;
  private readonly texts: ReadonlyMap<string, readonly string[]>;

  constructor(
    readonly lines: readonly PlacedLine[],
    sources: readonly Source[],
  ) {
    this.texts = new Map(sources.map(({ name, text }) => [name, splitLines(stripMarks(text))]));
    this.indexes = new Uint32Array(
      lines.reduce((end, { address, cells }) => Math.max(end, address + cells.length), 0),
    );
    lines.forEach(({ address, cells }, i) => this.indexes.fill(i + 1, address, address + cells.length));
  }

  lineAt(address: number): PlacedLine | undefined {
    const index = address < this.indexes.length ? this.indexes[address] : 0;
    return index > 0 ? this.lines[index - 1] : undefined;
  }

  isCode(address: number): boolean {
    return this.lineAt(address)?.kind === 'code';
  }

  /** Whether its line has the comment that turns warnings off. */
  isExcused(address: number): boolean {
    const line = this.lineAt(address);
    return line !== undefined && NO_CHECK.test(this.textOf(line));
  }

  /** The instruction and its operands. */
  spanOf(line: PlacedLine): Span {
    const [, before = '', statement = ''] = STATEMENT.exec(this.textOf(line)) ?? [];
    return { start: before.length, end: before.length + statement.trimEnd().length };
  }

  /**
   * The warning, if the instruction there reads memory where a value was surely meant. Whoever names code
   * by a label knows that it is code, and has slipped only in wanting the address of a routine.
   */
  missingHash(address: number, code: CodeReader, placeOf: (address: number) => string): Text | undefined {
    const effects = code.effectsAt(address);
    if (!readsDirectly(effects)) return undefined;
    const target = code.fieldAt(address);
    const spelling = this.lineAt(address)?.spelling;
    if (spelling === 'character') return sayOfSlip.characterAsAddress(placeOf(target), code.idiom);
    if (!this.isCode(target) || this.isExcused(target)) return undefined;
    const wantsRoutine =
      spelling === 'label' && effects.action === Action.LOAD && this.beginsRoutine(target, code);
    return spelling === 'number' || wantsRoutine
      ? sayOfSlip.missingHash(placeOf(target), code.idiom)
      : undefined;
  }

  private beginsRoutine(address: number, code: CodeReader): boolean {
    const { action } = code.effectsAt(address);
    if (address === 0 || action === Action.NOTHING || action === Action.HALT) return false;
    const before = this.lineAt(address - 1);
    return before?.kind !== 'code' || !mayGoOn(code.effectsAt(before.address));
  }

  private textOf({ file, line }: PlacedLine): string {
    return this.texts.get(file)?.[line - 1] ?? '';
  }
}
