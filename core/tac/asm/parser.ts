import { LineError, type Diagnostics, type Span } from '../../asm/diagnostics';
import type { Token } from '../../asm/line-lexer';
import { nearest } from '../../asm/suggest';
import { excerpt } from '../../text/problem';
import { INSTRUCTIONS, Reg, REGISTER_NAMES, type Instruction } from '../instructions';
import { bytesOf, Lexer } from './lexer';
import { say } from './messages';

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
const BY_MNEMONIC = new Map(INSTRUCTIONS.map((instruction) => [instruction.mnemonic, instruction]));
const DIRECTIVES = ['EQU', 'STRING', 'DW', 'DB', 'WS', 'BS'] as const;
const MNEMONICS = new Set([...BY_MNEMONIC.keys(), ...DIRECTIVES]);
const REGISTERS = new Map<string, Reg>([
  ...REGISTER_NAMES.map((name, i) => [name, i] as const),
  ['G12', Reg.FP],
]);

export function parseLine(source: string, line: number, diagnostics: Diagnostics): Statement {
  const statement: Statement = { line };
  const lexer = new Lexer(source);
  diagnostics.attempt(line, () => {
    const first = lexer.peek();
    if (first.start === 0 && first.kind !== 'end') {
      if (first.kind !== 'word') throw new LineError(first, say.badLabel);
      if (isReserved(first)) throw new LineError(first, say.reserved(first.text));
      statement.label = lexer.take();
    }
    if (lexer.peek().kind !== 'end') statement.body = parseBody(lexer, statement.label !== undefined);
    if (lexer.peek().text.startsWith('-')) throw new LineError(lexer.peek(), say.noExpressions);
    lexer.expectEnd();
  });
  return statement;
}

function isReserved({ text }: Token): boolean {
  return MNEMONICS.has(text.toUpperCase()) || REGISTERS.has(text.toUpperCase());
}

function parseBody(lexer: Lexer, labelled: boolean): Body {
  const token = lexer.take();
  if (token.kind !== 'word') throw new LineError(token, say.mnemonicExpected);
  const mnemonic = token.text.toUpperCase();
  const instruction = BY_MNEMONIC.get(mnemonic);
  if (instruction) return parseInstruction(instruction, lexer);

  const kind = DIRECTIVES.find((directive) => directive === mnemonic);
  if (!kind)
    throw new LineError(token, say.unknownMnemonic(excerpt(token.text), nearest(mnemonic, MNEMONICS)));
  if (kind === 'STRING') return { kind, bytes: parseString(lexer) };
  const value = parseValue(lexer);
  if (kind === 'DW' || kind === 'DB') return { kind, value };

  if (!labelled) throw new LineError(token, say.labelNeeded(kind));
  if (value.kind !== 'number') throw new LineError(value, say.numberExpected(kind));
  if (kind !== 'EQU' && value.value <= 0) throw new LineError(value, say.sizeExpected);
  return { kind, value };
}

function parseString(lexer: Lexer): number[] {
  const token = lexer.take();
  if (token.kind !== 'string') throw new LineError(token, say.stringExpected);
  const bytes = bytesOf(token.text);
  if (bytes.length > LONGEST_STRING) throw new LineError(token, say.stringTooLong(LONGEST_STRING));
  return [...bytes, 0];
}

function parseInstruction(instruction: Instruction, lexer: Lexer): Body {
  const { form } = instruction;
  const rd = form.register ? parseRegister(lexer) : 0;
  if (form.modes.length === 0) return { kind: 'instruction', instruction, rd };
  if (form.register && !lexer.accept(',')) throw new LineError(lexer.peek(), say.commaExpected);
  return { kind: 'instruction', instruction, rd, operand: parseOperand(lexer) };
}

function parseOperand(lexer: Lexer): Operand {
  const { start, text } = lexer.peek();
  if (text === '%' || text === '@') {
    lexer.take();
    return { kind: text, register: parseRegister(lexer), ...lexer.spanFrom(start) };
  }
  if (REGISTERS.has(text.toUpperCase()))
    return { kind: 'register', register: parseRegister(lexer), ...lexer.spanFrom(start) };
  if (lexer.accept('#')) return { kind: '#', value: parseValue(lexer), ...lexer.spanFrom(start) };

  const value = parseValue(lexer);
  if (!lexer.accept(',')) return { kind: 'direct', value, ...lexer.spanFrom(start) };
  return { kind: 'indexed', value, register: parseRegister(lexer), ...lexer.spanFrom(start) };
}

function parseValue(lexer: Lexer): Token {
  const token = lexer.take();
  if (token.kind === 'number' || (token.kind === 'word' && !isReserved(token))) return token;
  throw new LineError(token, say.valueExpected);
}

function parseRegister(lexer: Lexer): Reg {
  const token = lexer.take();
  const name = token.text.toUpperCase();
  const register = REGISTERS.get(name);
  if (register === undefined)
    throw new LineError(token, name === 'GO' ? say.letterOForZero : say.registerExpected);
  return register;
}
