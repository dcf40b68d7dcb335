import { LineError, type Diagnostics, type Span } from '../../../../parts/asm/diagnostics';
import type { Token } from '../../../../parts/asm/line-lexer';
import { lateRegister, looksLikeRegister } from '../../../../parts/asm/registers';
import type { Instruction, Reg } from '../isa/instructions';
import { bytesOf, Lexer } from './lexer';
import { say } from './messages';
import { DIRECTIVES, type Vocabulary } from './vocabulary';

/** An operand as it is written. Which mode it gets depends on its value too. */
export type Operand = Span &
  (
    | { readonly kind: 'register' | '%' | '@'; readonly register: Reg }
    | { readonly kind: '#' | 'direct'; readonly value: Token }
    | { readonly kind: 'indexed'; readonly value: Token; readonly register: Reg }
  );

export type Body =
  | {
      readonly kind: 'instruction';
      readonly instruction: Instruction;
      readonly rd: number;
      readonly operand?: Operand;
    }
  | { readonly kind: 'DW' | 'DB' | 'EQU' | 'WS' | 'BS'; readonly value: Token }
  | { readonly kind: 'STRING'; readonly bytes: readonly number[] };

/** One source line. After an error it keeps its label, so that uses of it are not errors too. */
export interface Statement {
  readonly line: number;
  label?: Token;
  body?: Body;
}

const LONGEST_STRING = 126;

export function parseLine(
  source: string,
  line: number,
  words: Vocabulary,
  diagnostics: Diagnostics,
): Statement {
  const statement: Statement = { line };
  diagnostics.attempt(line, () => new LineParser(new Lexer(source), words).parse(statement));
  return statement;
}

class LineParser {
  constructor(
    private readonly lexer: Lexer,
    private readonly words: Vocabulary,
  ) {}

  parse(statement: Statement): void {
    const { lexer, words } = this;
    const first = lexer.peek();
    if (first.start === 0 && first.kind !== 'end') {
      if (first.kind !== 'word') throw new LineError(first, say.badLabel);
      if (words.isReserved(first.text)) throw new LineError(first, say.reserved(first.text));
      statement.label = lexer.take();
    }
    if (lexer.peek().kind !== 'end') statement.body = this.body(statement.label !== undefined);
    if (lexer.peek().text.startsWith('-')) throw new LineError(lexer.peek(), say.noExpressions);
    lexer.expectEnd();
  }

  private body(labelled: boolean): Body {
    const token = this.lexer.take();
    if (token.kind !== 'word') throw new LineError(token, say.mnemonicExpected);
    const mnemonic = token.text.toUpperCase();
    const instructions = this.words.instructionsCalled(mnemonic);
    if (instructions) return this.instruction(instructions);

    const kind = DIRECTIVES.find((directive) => directive === mnemonic);
    if (!kind) throw new LineError(token, this.words.explainUnknown(token.text));
    if (kind === 'STRING') return { kind, bytes: this.string() };
    const value = this.value();
    if (kind === 'DW' || kind === 'DB') return { kind, value };

    if (!labelled) throw new LineError(token, say.labelNeeded(kind));
    if (value.kind !== 'number') throw new LineError(value, say.numberExpected(kind));
    if (kind !== 'EQU' && value.value <= 0) throw new LineError(value, say.sizeExpected);
    return { kind, value };
  }

  private string(): number[] {
    const token = this.lexer.take();
    if (token.kind !== 'string') throw new LineError(token, say.stringExpected);
    const bytes = bytesOf(token.text);
    if (bytes.length > LONGEST_STRING) throw new LineError(token, say.stringTooLong(LONGEST_STRING));
    return [...bytes, 0];
  }

  /** Those after the first differ from it only by a fixed last operand. */
  private instruction([instruction, ...variants]: readonly Instruction[]): Body {
    const { lexer } = this;
    const { form, mnemonic } = instruction;
    const written = lexer.peek();
    if (form.register) this.refuseLateRegister(mnemonic);
    const rd = form.register ? this.register() : 0;
    if (form.isPair && rd % 2 !== 0) throw new LineError(written, say.oddPair(mnemonic));
    if (form.modes.length === 0) return { kind: 'instruction', instruction, rd };
    if (form.register && !lexer.accept(',')) throw new LineError(lexer.peek(), say.commaExpected);

    const variant = variants.find((other) => other.form.fixed === lexer.peek().text.toUpperCase());
    if (!variant) return { kind: 'instruction', instruction, rd, operand: this.operand() };
    lexer.take();
    return { kind: 'instruction', instruction: variant, rd };
  }

  private operand(): Operand {
    const { lexer } = this;
    const { start, text } = lexer.peek();
    if (text === '%' || text === '@') {
      lexer.take();
      return { kind: text, register: this.register(), ...lexer.spanFrom(start) };
    }
    if (this.words.isRegisterName(text)) {
      const operand = { kind: 'register', register: this.register(), ...lexer.spanFrom(start) } as const;
      const address = lexer.peek().text === ',' ? lexer.operandsFrom(lexer.peek())[1] : '';
      if (address === '' || this.words.isRegisterName(address)) return operand;
      throw new LineError(operand, say.indexLast(text, `${address},${text}`));
    }
    if (lexer.accept('#')) return { kind: '#', value: this.value(), ...lexer.spanFrom(start) };

    const value = this.value();
    if (!lexer.accept(',')) return { kind: 'direct', value, ...lexer.spanFrom(start) };
    return { kind: 'indexed', value, register: this.register(), ...lexer.spanFrom(start) };
  }

  private value(): Token {
    const token = this.lexer.take();
    if (token.kind === 'number' || (token.kind === 'word' && !this.words.isReserved(token.text)))
      return token;
    const isRegister = this.words.isRegisterName(token.text);
    throw new LineError(token, isRegister ? say.registerForValue(token.text) : say.valueExpected);
  }

  /** As in `ST X,G0`, which is the order on some other machines. */
  private refuseLateRegister(mnemonic: string): void {
    const { lexer, words } = this;
    const first = lexer.peek();
    if (words.isRegisterName(first.text) || looksLikeRegister(first.text)) return;
    const operands = lexer.operandsFrom(first);
    const late = operands.findLastIndex((operand) => words.isRegisterName(operand));
    if (late >= 0) throw lateRegister(first, mnemonic, operands, late);
  }

  private register(): Reg {
    const token = this.lexer.take();
    const register = this.words.registerCalled(token.text);
    if (register === undefined) throw new LineError(token, this.words.explainNoRegister(token.text));
    return register;
  }
}
