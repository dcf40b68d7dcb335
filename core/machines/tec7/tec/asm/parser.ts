import { LineError, type Diagnostics } from '../../../../parts/asm/diagnostics';
import type { Token } from '../../../../parts/asm/line-lexer';
import {
  explainRegister,
  lateRegister,
  registerMeant,
  type RegisterNaming,
} from '../../../../parts/asm/registers';
import { nearest } from '../../../../parts/asm/suggest';
import type { Text } from '../../../../parts/text/language';
import { excerpt } from '../../../../parts/text/problem';
import { INSTRUCTIONS, Mode, REGISTER_NAMES, type Encoding, type Instruction } from '../isa/instructions';
import { parseExpression, type Expression } from './expression';
import { Lexer } from './lexer';
import { say } from './messages';

export type Body =
  | { readonly kind: 'instruction'; readonly encoding: Encoding; readonly operand?: Expression }
  | { readonly kind: 'DC'; readonly items: readonly (Expression | string)[] }
  | { readonly kind: 'EQU' | 'ORG' | 'DS'; readonly value: Expression };

/** One source line. After an error it holds whatever had been understood, and `faulty` is set. */
export interface Statement {
  readonly line: number;
  readonly source: string;
  label?: Token;
  mnemonic?: Token;
  /** Known from the mnemonic alone, so that a faulty operand does not shift the addresses after it. */
  instruction?: Instruction;
  body?: Body;
  operands: readonly Token[];
  commentStart: number;
  faulty: boolean;
}

export const REGISTER_NAMING: RegisterNaming = { prefix: 'G', count: 3 };

const INDEX_REGISTERS = ['G1', 'G2'];
const BY_MNEMONIC = new Map(INSTRUCTIONS.map((instruction) => [instruction.mnemonic, instruction]));
const MNEMONICS = new Set([...BY_MNEMONIC.keys(), 'EQU', 'ORG', 'DS', 'DC']);
/** Names from other processors, which are too far from ours for a spelling guess. */
const FOREIGN_MNEMONICS = new Map([
  ['MOV', 'LD'],
  ['LOAD', 'LD'],
  ['STORE', 'ST'],
  ['NOP', 'NO'],
  ['STOP', 'HALT'],
]);

export function isMnemonic(word: string): boolean {
  return MNEMONICS.has(word);
}

export function parseLine(source: string, line: number, diagnostics: Diagnostics): Statement {
  const statement: Statement = { line, source, operands: [], commentStart: source.length, faulty: true };
  diagnostics.attempt(line, () => fill(statement, new Lexer(source)));
  return statement;
}

function fill(statement: Statement, lexer: Lexer): void {
  const first = lexer.peek();
  if (first.start === 0 && first.kind !== 'end') {
    if (first.kind !== 'word') throw new LineError(first, say.badLabel);
    statement.label = lexer.take();
  }

  if (lexer.peek().kind !== 'end') {
    const { label } = statement;
    const mnemonic = lexer.take();
    if (mnemonic.kind !== 'word' || !isMnemonic(mnemonic.text)) {
      // No word is reserved, so `LD G0,1` in column 1 is the label LD and the instruction G0.
      if (label && isMnemonic(label.text)) {
        delete statement.label;
        throw new LineError(label, say.unindented(label.text));
      }
      const looksLikeLabel =
        !label && mnemonic.kind === 'word' && startsStatement(statement.source, mnemonic.end);
      if (!looksLikeLabel) throw new LineError(mnemonic, explainUnknown(mnemonic));
      // Define it all the same, or each of its uses would be an error too.
      statement.label = mnemonic;
      throw new LineError(mnemonic, say.indentedLabel(excerpt(mnemonic.text)));
    }

    statement.mnemonic = mnemonic;
    const operandsStart = lexer.taken.length;
    const instruction = (statement.instruction = BY_MNEMONIC.get(mnemonic.text));
    statement.body = instruction
      ? parseInstruction(instruction, lexer)
      : parseDirective(mnemonic.text, lexer);
    statement.operands = lexer.taken.slice(operandsStart);
  }

  statement.commentStart = lexer.expectEnd().start;
  statement.faulty = false;
}

function startsStatement(source: string, offset: number): boolean {
  const word = /^[ \t]+(\w+)/.exec(source.slice(offset));
  return word !== null && isMnemonic(word[1].toUpperCase());
}

function explainUnknown({ kind, text }: Token): Text {
  if (kind !== 'word') return say.mnemonicExpected;
  if (text === 'END') return say.noEnd;
  return say.unknownMnemonic(excerpt(text), FOREIGN_MNEMONICS.get(text) ?? nearest(text, MNEMONICS));
}

function parseDirective(mnemonic: string, lexer: Lexer): Body {
  if (mnemonic === 'EQU' || mnemonic === 'ORG' || mnemonic === 'DS') {
    return { kind: mnemonic, value: parseExpression(lexer) };
  }

  const items: (Expression | string)[] = [];
  do {
    items.push(lexer.peek().kind === 'string' ? lexer.take().text.slice(1, -1) : parseExpression(lexer));
  } while (lexer.accept(','));
  return { kind: 'DC', items };
}

function parseInstruction(instruction: Instruction, lexer: Lexer): Body {
  const { form, mnemonic } = instruction;
  const register = form.register ? parseRegister(lexer, mnemonic) : 0;
  if (form.modes.length === 0)
    return { kind: 'instruction', encoding: { instruction, register, mode: Mode.DIRECT } };
  if (form.register && !lexer.accept(',')) throw new LineError(lexer.peek(), say.commaExpected);

  const hash = lexer.accept('#');
  if (hash && !form.modes.includes(Mode.IMMEDIATE)) throw new LineError(hash, say.noImmediate(mnemonic));
  const first = lexer.peek();
  const operand = parseExpression(lexer);
  let mode = hash ? Mode.IMMEDIATE : Mode.DIRECT;

  const comma = lexer.accept(',');
  if (comma) {
    if (hash || !form.modes.includes(Mode.INDEX_G1)) throw new LineError(comma, say.noIndex);
    const index = lexer.take();
    if (!INDEX_REGISTERS.includes(index.text)) throw wrongIndex(lexer, first, index);
    mode = index.text === 'G1' ? Mode.INDEX_G1 : Mode.INDEX_G2;
  }
  return { kind: 'instruction', encoding: { instruction, register, mode }, operand };
}

function parseRegister(lexer: Lexer, mnemonic: string): number {
  const token = lexer.take();
  const register = registerNumber(token.text);
  if (register >= 0) return register;

  const misspelt = explainRegister(token.text, REGISTER_NAMING);
  if (misspelt) throw new LineError(token, misspelt);
  const operands = lexer.operandsFrom(token);
  const late = operands.findLastIndex((operand) => registerNumber(operand) >= 0);
  throw late < 0 ? new LineError(token, say.registerExpected) : lateRegister(token, mnemonic, operands, late);
}

function registerNumber(word: string): number {
  return REGISTER_NAMES.findIndex((name) => name === word.toUpperCase());
}

/** `address` is the first token of what stands before the comma. */
function wrongIndex(lexer: Lexer, address: Token, index: Token): LineError {
  if (INDEX_REGISTERS.includes(address.text) && index.kind !== 'end') {
    const [meant] = lexer.operandsFrom(index);
    return new LineError(address, say.indexLast(address.text, `${meant},${address.text}`));
  }
  const couldBeIndex = INDEX_REGISTERS.includes(registerMeant(index.text, REGISTER_NAMING) ?? '');
  const misspelt = couldBeIndex ? explainRegister(index.text, REGISTER_NAMING) : undefined;
  return new LineError(index, misspelt ?? say.indexExpected);
}
