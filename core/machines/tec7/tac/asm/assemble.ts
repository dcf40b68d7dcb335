import type { PlacedLine, Source, Spelling } from '../../../../parts/asm/assembly';
import { LineError, type Diagnostics } from '../../../../parts/asm/diagnostics';
import type { Token } from '../../../../parts/asm/line-lexer';
import { splitLines, stripMarks } from '../../../../parts/text/decode';
import { hasSecondWord } from '../isa/instructions';
import { chooseAddressing } from './addressing';
import { say } from './messages';
import { NO_POSITION, Section, type Module, type ModuleSymbol, type Relocation } from './module';
import { parseLine, type Body, type Statement } from './parser';
import type { Vocabulary } from './vocabulary';

/** Where a source line's bytes went within its module. */
export interface LineExtent extends Pick<PlacedLine, 'kind' | 'spelling'> {
  readonly line: number;
  readonly section: Relocation['section'];
  readonly offset: number;
  readonly size: number;
}

export interface AssembledModule extends Module {
  readonly sourceLines: readonly string[];
  readonly extents: readonly LineExtent[];
}

export function isAssembled(module: Module): module is AssembledModule {
  return 'extents' in module;
}

/** Assembles one source as as-- does. The module is of no use if `diagnostics` has failed. */
export function assembleModule(source: Source, words: Vocabulary, diagnostics: Diagnostics): AssembledModule {
  const sourceLines = splitLines(stripMarks(source.text));
  const statements = sourceLines.map((line, i) => parseLine(line, i + 1, words, diagnostics));
  const builder = new ModuleBuilder(source.name.replace(/.*[/\\]/, ''), diagnostics);
  // An EQU holds in the whole file, and decides the size of the instructions that use it.
  for (const statement of statements)
    diagnostics.attempt(statement.line, () => builder.addConstant(statement));
  for (const statement of statements) diagnostics.attempt(statement.line, () => builder.add(statement));
  return { ...builder.finish(), sourceLines };
}

class ModuleBuilder {
  private readonly constants = new Map<string, { value: number; line: number }>();
  private readonly symbols = new Map<string, ModuleSymbol>();
  private readonly bytes = { [Section.TEXT]: [] as number[], [Section.DATA]: [] as number[] };
  private readonly strings: { line: number; bytes: readonly number[]; symbol?: ModuleSymbol }[] = [];
  private readonly relocations: Relocation[] = [];
  private readonly extents: LineExtent[] = [];
  private line = 0;

  constructor(
    fileName: string,
    private readonly diagnostics: Diagnostics,
  ) {
    const name = `@${fileName}`;
    this.symbols.set(name, { name, section: Section.TEXT, value: 0, origin: NO_POSITION });
  }

  addConstant({ line, label, body }: Statement): void {
    if (!label || body?.kind !== 'EQU') return;
    const earlier = this.constants.get(label.text);
    if (earlier) throw new LineError(label, say.redefined(label.text, earlier.line));
    this.constants.set(label.text, { value: body.value.value, line });
  }

  add({ line, label, body }: Statement): void {
    this.line = line;
    if (body?.kind === 'EQU') return;
    if (body?.kind === 'WS' || body?.kind === 'BS') {
      const { value } = body.value;
      this.define(label, Section.BSS, body.kind === 'WS' ? 2 * value : value + (value % 2));
    } else if (body?.kind === 'STRING') {
      this.strings.push({ line, bytes: body.bytes, symbol: this.define(label, Section.TEXT, 0) });
    } else {
      const section = body?.kind === 'DW' || body?.kind === 'DB' ? Section.DATA : Section.TEXT;
      if (body?.kind === 'DW') this.padToWord(section);
      const offset = this.bytes[section].length;
      this.define(label, section, offset);
      if (!body) return;
      this.emit(body, section);
      const size = this.bytes[section].length - offset;
      const kind = body.kind === 'instruction' ? 'code' : 'data';
      this.extents.push({ line, section, offset, size, kind, spelling: this.spellingOf(body) });
    }
  }

  finish(): Omit<AssembledModule, 'sourceLines'> {
    const text = this.bytes[Section.TEXT];
    for (const { line, bytes, symbol } of this.strings) {
      if (symbol) symbol.value = text.length;
      this.extents.push({
        line,
        section: Section.TEXT,
        offset: text.length,
        size: bytes.length,
        kind: 'data',
      });
      text.push(...bytes);
    }
    this.padToWord(Section.TEXT);
    this.padToWord(Section.DATA);
    const { relocations, extents } = this;
    const data = Uint8Array.from(this.bytes[Section.DATA]);
    return { text: Uint8Array.from(text), data, symbols: [...this.symbols.values()], relocations, extents };
  }

  private emit(body: Exclude<Body, { kind: 'STRING' }>, section: Relocation['section']): void {
    if (body.kind !== 'instruction') return this.emitValue(body.value, section, body.kind === 'DB' ? 8 : 16);
    const { instruction, rd, operand } = body;
    const value = operand && 'value' in operand ? operand.value : undefined;
    const [mode, field] = operand
      ? chooseAddressing(instruction, operand, value && this.constantOf(value))
      : [0, 0];
    const word = instruction.word | (mode << 8) | (rd << 4) | field;
    this.bytes[section].push(word >> 8, word & 0xff);
    if (value && hasSecondWord(mode)) this.emitValue(value, section, 16);
  }

  private emitValue(token: Token, section: Relocation['section'], bits: 8 | 16): void {
    const bytes = this.bytes[section];
    const constant = this.constantOf(token);
    if (constant === undefined) {
      if (bits === 8) throw new LineError(token, say.addressInByte);
      this.relocations.push({ section, offset: bytes.length, symbol: this.mention(token) });
    } else if (constant < -(2 ** (bits - 1)) || constant >= 2 ** bits) {
      this.diagnostics.warn(this.line, token, say.truncated(constant, bits));
    }
    if (bits === 16) bytes.push(((constant ?? 0) >> 8) & 0xff);
    bytes.push((constant ?? 0) & 0xff);
  }

  private spellingOf(body: Body): Spelling | undefined {
    if (body.kind !== 'instruction' || !body.operand || !('value' in body.operand)) return undefined;
    const { value } = body.operand;
    if (this.constantOf(value) === undefined) return 'label';
    return value.text.startsWith("'") ? 'character' : 'number';
  }

  private constantOf(token: Token): number | undefined {
    return token.kind === 'number' ? token.value : this.constants.get(token.text)?.value;
  }

  private padToWord(section: Relocation['section']): void {
    if (this.bytes[section].length % 2 === 1) this.bytes[section].push(0);
  }

  private mention({ text: name, start, end }: Token): ModuleSymbol {
    const symbol = this.symbols.get(name) ?? {
      name,
      section: Section.UNDEFINED,
      value: 0,
      origin: { line: this.line, start, end },
    };
    this.symbols.set(name, symbol);
    return symbol;
  }

  private define(label: Token | undefined, section: Section, value: number): ModuleSymbol | undefined {
    if (!label) return undefined;
    const constant = this.constants.get(label.text);
    if (constant) throw new LineError(label, say.redefined(label.text, constant.line));

    const symbol = this.mention(label);
    const winner = prevailing(symbol, { section, value });
    if (!winner) throw new LineError(label, say.redefined(label.text, symbol.origin.line));
    if (winner === symbol) return symbol;
    return Object.assign(symbol, winner, { origin: { line: this.line, start: label.start, end: label.end } });
  }
}

type Definition = Pick<ModuleSymbol, 'section' | 'value'>;

/**
 * Of two entries for one name, the one that stands; neither if they clash. As with C's tentative
 * definitions, reserved space gives way to initialised data, and to more space.
 */
export function prevailing<A extends Definition, B extends Definition>(
  earlier: A,
  later: B,
): A | B | undefined {
  if (later.section === Section.UNDEFINED) return earlier;
  if (earlier.section === Section.UNDEFINED) return later;
  if (earlier.section === Section.BSS && later.section === Section.BSS)
    return later.value > earlier.value ? later : earlier;
  if (earlier.section === Section.BSS && later.section === Section.DATA) return later;
  return earlier.section === Section.DATA && later.section === Section.BSS ? earlier : undefined;
}
