import { LineError, type Diagnostics } from '../../../parts/asm/diagnostics';
import type { Token } from '../../../parts/asm/line-lexer';
import { nearest } from '../../../parts/asm/suggest';
import type { Text } from '../../../parts/text/language';
import { excerpt } from '../../../parts/text/problem';
import { COMMANDS } from './help';
import { Lexer } from './lexer';
import { say } from './messages';

export interface Operand extends Token {
  /** It was written after `=`. */
  readonly isLiteral: boolean;
}

/** One source line. After an error it keeps its label, so that uses of it are not errors too. */
export interface Statement {
  readonly line: number;
  label?: Token;
  /** In capitals. */
  command?: Token;
  /** Missing after an error. */
  operands?: Operand[];
}

const WITHOUT_OPERANDS = ['END', 'NOP', 'RET', 'RPUSH', 'RPOP'];
/** An operator, and then a constant or a label. After any but `+`, several words of prose are a comment. */
const ARITHMETIC = /^(\+\s*[\w#']|[-*/]\s*([\d#']|[A-Z_][A-Z\d_]+\b|\w+\s*($|[;,+-])))/;
/** A register, a constant, a literal, or a list. */
const MORE_OPERANDS = /^([([]?GR\d|[#=]|(\d+|G\d|'.*')\s*($|[;,\d'])|\w+,(GR\d|[#=\d]))/i;

/** The number of a register's name, whether or not the machine has so many. */
export function registerNumber({ text, kind }: Token): number | undefined {
  return kind === 'word' && /^GR(\d|1[0-5])$/i.test(text) ? Number(text.slice(2)) : undefined;
}

export function parseLine(source: string, line: number, diagnostics: Diagnostics): Statement {
  const statement: Statement = { line };
  const lexer = new Lexer(source);
  diagnostics.attempt(line, () => {
    const first = lexer.peek();
    if (first.start === 0 && first.kind !== 'end') {
      if (first.kind !== 'word') throw new LineError(first, say.badLabel);
      statement.label = lexer.take();
    }
    const unindented = statement.label && COMMANDS.has(first.text.toUpperCase());
    const token = lexer.take();
    const name = token.text.toUpperCase();
    if (unindented && !COMMANDS.has(name)) throw new LineError(first, say.unindented(first.text));
    if (token.kind === 'end') return;
    if (token.kind !== 'word') throw new LineError(token, say.mnemonicExpected);
    if (!COMMANDS.has(name))
      throw new LineError(token, say.unknownMnemonic(excerpt(token.text), nearest(name, COMMANDS.keys())));

    statement.command = { ...token, text: name };
    if (WITHOUT_OPERANDS.includes(name)) lexer.expectEnd();
    statement.operands = lexer.peek().kind === 'end' ? [] : parseOperands(lexer);
    const { start = 0, text = '' } = lexer.trailing ?? {};
    const doubt = doubtAboutComment(text.normalize('NFKC').replace('−', '-'), name);
    if (doubt) diagnostics.warn(line, { start, end: source.length }, doubt);
  });
  return statement;
}

/** A comment needs no `;`, so a blank in the operands turns the rest of them into one. */
function doubtAboutComment(comment: string, command: string): Text | undefined {
  const isConstant = command === 'DC' && /^[-+]\d/.test(comment);
  if (!isConstant && ARITHMETIC.test(comment)) return say.noArithmetic;
  return isConstant || MORE_OPERANDS.test(comment) ? say.missingComma : undefined;
}

function parseOperands(lexer: Lexer): Operand[] {
  const operands: Operand[] = [];
  do {
    const isLiteral = lexer.accept('=') !== undefined;
    const token = lexer.take();
    if (token.kind === 'end' || token.kind === 'symbol') throw new LineError(token, say.operandExpected);
    operands.push({ ...token, isLiteral });
    if (lexer.trailing) return operands;
  } while (lexer.accept(','));
  lexer.expectEnd();
  return operands;
}
