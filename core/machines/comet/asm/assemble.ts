import type { Assembly, Label, Linkage, PlacedLine, Source, Spelling } from '../../../parts/asm/assembly';
import { Diagnostics, LineError } from '../../../parts/asm/diagnostics';
import type { Token } from '../../../parts/asm/line-lexer';
import { formatListing } from '../../../parts/asm/listing';
import { Speller } from '../../../parts/asm/suggest';
import { warnOfSureSlips } from '../../../parts/asm/sure-slips';
import { bytesOfCells, wrap } from '../../../parts/machine/cells';
import { splitLines, stripMarks } from '../../../parts/text/decode';
import { excerpt } from '../../../parts/text/problem';
import type { CometDesign } from '../isa/design';
import { cometCode } from '../isa/effects';
import { writeCometBinary } from './binary';
import { encode, isPlainNumber, type Word } from './encode';
import { codesOf } from './lexer';
import { say } from './messages';
import { parseLine, registerNumber, type Operand, type Statement } from './parser';
import { explainAsRegister, wrongOperands } from './wrong-operands';

/** What DS reserves stays as memory starts out. */
const UNSET = -1;
/** END places the literals. */
const PLACING_DATA = ['DC', 'DS', 'END'];

interface Definition extends Label {
  readonly file: string;
  readonly line: number;
}

/** From a START to its END. Its labels are its own; only its name is known to the others. */
interface Unit {
  /** Those of its source. */
  readonly diagnostics: Diagnostics;
  readonly start: Statement;
  readonly address: number;
  readonly labels: Map<string, Definition>;
  readonly literals: Map<Operand, { readonly value: readonly number[]; address: number }>;
}

interface Piece {
  readonly line: number;
  readonly address: number;
  readonly words: readonly Word[];
  readonly kind: PlacedLine['kind'];
  readonly unit: Unit;
}

/**
 * CASL II. Everything is placed in the order of the sources, from address 0, and a unit's literals at its END.
 * A unit can call those of any source.
 */
export function assembleComet(sources: readonly Source[], design: CometDesign): Assembly {
  const assembler = new Assembler(design);
  const files = sources.map((source) => assembler.read(source));
  const { lines, symbols, entry } = assembler.finish();
  const reports = files.map((file) => file.diagnostics);
  if (reports.some((report) => report.failed))
    return { diagnostics: reports.flatMap((report) => report.list()) };

  const image = lines.flatMap(({ cells }) => cells);
  const program = { address: 0, entry, bytes: bytesOfCells(image, design.cellBits) };
  warnOfSureSlips({ lines, sources, code: cometCode(design, image), entry, addressDigits: 4 }, reports);
  const layout = { bits: design.cellBits, cellsPerWord: 1, wordsPerRow: 2 };
  const listings = files.map(({ diagnostics: { file: name }, sourceLines }) =>
    formatListing(
      name,
      sourceLines,
      lines.filter(({ file }) => file === name),
      layout,
    ),
  );
  return {
    diagnostics: reports.flatMap((report) => report.list()),
    output: {
      program,
      binary: writeCometBinary(program, design),
      listing: listings.join('\n'),
      symbols,
      lines,
    },
  };
}

export function cometLinkage(source: Source, design: CometDesign): Linkage {
  const assembler = new Assembler(design);
  assembler.read(source);
  return assembler.linkage;
}

/** Of the second word, which is an instruction's address. */
function spellingOf([, address]: readonly Word[]): Spelling | undefined {
  if (typeof address !== 'object' || address.isLiteral) return undefined;
  return address.kind === 'number' ? 'number' : 'label';
}

class Assembler {
  private readonly units: Unit[] = [];
  private readonly pieces: Piece[] = [];
  private readonly globals = new Map<string, Definition>();
  private readonly speller = new Speller();
  private open: Unit | undefined;
  private address = 0;

  constructor(private readonly design: CometDesign) {}

  /** The names of the units, and the labels that they use without having them. */
  get linkage(): Linkage {
    const defines = this.units.flatMap(({ start }) => start.label?.text.toUpperCase() ?? []);
    const used = new Set<string>();
    for (const { words, unit } of this.pieces) {
      for (const word of words) {
        const name = typeof word !== 'number' && word.kind === 'word' ? word.text.toUpperCase() : undefined;
        if (name && !unit.labels.has(name)) used.add(name);
      }
    }
    for (const name of defines) used.delete(name);
    return { defines, needs: [...used] };
  }

  /** The first pass over one source. */
  read(source: Source): { sourceLines: string[]; diagnostics: Diagnostics } {
    const sourceLines = splitLines(stripMarks(source.text));
    const diagnostics = new Diagnostics(source.name);
    sourceLines.forEach((text, i) =>
      diagnostics.attempt(i + 1, () => this.add(parseLine(text, i + 1, diagnostics), diagnostics)),
    );
    this.requireEnd();
    if (!this.hasBegun(diagnostics) && !diagnostics.failed)
      diagnostics.error(1, { start: 0, end: 0 }, say.startExpected);
    return { sourceLines, diagnostics };
  }

  finish(): { lines: PlacedLine[]; symbols: Label[]; entry: number } {
    const { units } = this;
    const entries = units.map(
      (unit) => unit.diagnostics.attempt(unit.start.line, () => this.publish(unit)) ?? 0,
    );
    const lines = this.pieces.map(({ line, address, words, kind, unit }) => ({
      file: unit.diagnostics.file,
      line,
      address,
      cells: words.map((word) => unit.diagnostics.attempt(line, () => this.resolve(word, unit, line)) ?? 0),
      kind,
      spelling: kind === 'code' ? spellingOf(words) : undefined,
    }));
    const symbols = [this.globals, ...units.map(({ labels }) => labels)]
      .flatMap((labels) => [...labels.values()])
      .map(({ name, address }) => ({ name, address }));
    return { lines, symbols, entry: entries[0] };
  }

  private hasBegun(file: Diagnostics): boolean {
    return this.units.at(-1)?.diagnostics === file;
  }

  private add(statement: Statement, diagnostics: Diagnostics): void {
    const { line, label, command, operands } = statement;
    const token = command ?? label;
    if (!token) return;
    if (command?.text === 'START') {
      this.begin(statement, diagnostics);
      return;
    }
    // Going on as if START had been written keeps the other lines from being errors too.
    // An earlier line that could not be read may well have been the START.
    if (!this.open && (!diagnostics.failed || this.hasBegun(diagnostics)))
      diagnostics.error(line, token, say.startExpected);
    const unit = this.open ?? this.begin({ line }, diagnostics);

    if (label) this.define(unit.labels, label, { file: diagnostics.file, line, address: this.address });
    if (command?.text === 'END') return this.end(unit, line, command);
    if (!command || !operands) return;
    const words =
      command.text === 'DS' ? this.reserve(command, operands) : encode(command, operands, this.design);
    this.place(unit, line, command, words);
    if (['IN', 'OUT'].includes(command.text) && isPlainNumber(operands[1]))
      diagnostics.warn(line, operands[1], say.lengthIsAnAddress);
    for (const operand of operands.filter(({ isLiteral }) => isLiteral)) {
      const value =
        operand.kind === 'string'
          ? codesOf(operand)
          : [this.resolve({ ...operand, isLiteral: false }, unit, line)];
      unit.literals.set(operand, { value, address: 0 });
    }
  }

  private begin(start: Statement, diagnostics: Diagnostics): Unit {
    this.requireEnd();
    const unit: Unit = (this.open = {
      diagnostics,
      start,
      address: this.address,
      labels: new Map(),
      literals: new Map(),
    });
    this.units.push(unit);
    const { command, operands = [] } = start;
    if (
      command &&
      (operands.length > 1 || operands.some(({ isLiteral, kind }) => isLiteral || kind === 'string'))
    )
      throw wrongOperands(command, operands, this.design);
    return unit;
  }

  private requireEnd(): void {
    const { line = 0, command } = this.open?.start ?? {};
    if (command) this.open?.diagnostics.error(line, command, say.endExpected);
    this.open = undefined;
  }

  private end(unit: Unit, line: number, command: Token): void {
    this.open = undefined;
    const words: Word[] = [];
    for (const literal of unit.literals.values()) {
      literal.address = this.address + words.length;
      for (const word of literal.value) words.push(word);
    }
    this.place(unit, line, command, words);
  }

  private reserve(command: Token, operands: readonly Operand[]): Word[] {
    if (operands.length !== 1 || !isPlainNumber(operands[0]) || operands[0].text.startsWith('-'))
      throw wrongOperands(command, operands, this.design);
    const [count] = operands;
    // Checked first, so that a huge count costs nothing.
    if (!(this.address + Number(count.text.replace('#', '0x')) <= this.design.memory))
      throw new LineError(count, say.tooLarge(this.design.memory));
    return Array<Word>(count.value).fill(UNSET);
  }

  private place(unit: Unit, line: number, command: Token, words: readonly Word[]): void {
    if (this.address + words.length > this.design.memory)
      throw new LineError(command, say.tooLarge(this.design.memory));
    const kind = PLACING_DATA.includes(command.text) ? 'data' : 'code';
    if (words.length > 0) this.pieces.push({ line, address: this.address, words, kind, unit });
    this.address += words.length;
  }

  private define(labels: Map<string, Definition>, token: Token, place: Omit<Definition, 'name'>): void {
    if (registerNumber(token) !== undefined) throw new LineError(token, say.reserved(token.text));
    const earlier = labels.get(token.text.toUpperCase());
    if (earlier && earlier.file !== place.file)
      throw new LineError(token, say.definedElsewhere(token.text, earlier.file));
    if (earlier) throw new LineError(token, say.redefined(token.text, earlier.line));
    labels.set(token.text.toUpperCase(), { name: token.text, ...place });
  }

  /** Makes a unit's name stand for its entry, which it returns. */
  private publish(unit: Unit): number {
    const { line, label, operands: [first] = [] } = unit.start;
    const isOwnName = first?.text.toUpperCase() === label?.text.toUpperCase();
    const entry = first && !isOwnName ? this.resolve(first, unit, line) : unit.address;
    if (label) this.define(this.globals, label, { file: unit.diagnostics.file, line, address: entry });
    return entry;
  }

  private resolve(word: Word, unit: Unit, line: number): number {
    const { bits, cellBits } = this.design;
    if (typeof word === 'number') return wrap(word, cellBits);
    if (word.isLiteral) return unit.literals.get(word)?.address ?? 0;
    if (word.kind === 'number') {
      const whole = Number(word.text.replace('#', '0x'));
      if (whole < -(2 ** (bits - 1)) || whole >= 2 ** bits)
        unit.diagnostics.warn(line, word, say.truncated(bits));
      return wrap(word.value, cellBits);
    }
    const name = word.text.toUpperCase();
    const label = unit.labels.get(name) ?? this.globals.get(name);
    if (label) return label.address;
    const guess = this.speller.guess(name, unit.labels.keys());
    const asRegister = guess ? undefined : explainAsRegister(word, this.design);
    throw new LineError(word, asRegister ?? say.undefinedLabel(excerpt(word.text), guess));
  }
}
