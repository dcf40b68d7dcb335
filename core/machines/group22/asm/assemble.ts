import type { Assembly, Label, Source } from '../../../parts/asm/assembly';
import { Diagnostics, LineError } from '../../../parts/asm/diagnostics';
import type { Token } from '../../../parts/asm/line-lexer';
import { formatListing } from '../../../parts/asm/listing';
import { explainLabelAsRegister, explainRegister, type RegisterNaming } from '../../../parts/asm/registers';
import { nearest, Speller } from '../../../parts/asm/suggest';
import { bytesOfCells, signed, wrap } from '../../../parts/machine/cells';
import { splitLines, stripMarks } from '../../../parts/text/decode';
import { excerpt } from '../../../parts/text/problem';
import { INSTRUCTIONS, isRelativeBranch, MEMORY_WORDS, Op, type Instruction } from '../isa/instructions';
import { COMMANDS } from './help';
import { Lexer } from './lexer';
import { say } from './messages';
import { writeMif } from './mif';

const REGISTER = /^r?0*[0-7]$/i;
const REGISTER_NAMING: RegisterNaming = { prefix: 'R', count: 8 };

interface Statement {
  readonly line: number;
  readonly source: string;
  readonly address: number;
  readonly command: Token;
  readonly operands: readonly Token[];
}

/** One word a line, from address 0. */
export function assembleGroup22(source: Source): Assembly {
  const sourceLines = splitLines(stripMarks(source.text));
  const diagnostics = new Diagnostics(source.name);
  const assembler = new Assembler(diagnostics);
  sourceLines.forEach((text, i) => diagnostics.attempt(i + 1, () => assembler.add(text, i + 1)));
  const lines = assembler.statements.map((statement) => {
    const { line, address } = statement;
    const word = diagnostics.attempt(line, () => assembler.encode(statement)) ?? 0;
    return { file: source.name, line, address, cells: [word] };
  });
  if (diagnostics.failed) return { diagnostics: diagnostics.list() };

  const words = lines.flatMap(({ cells }) => cells);
  return {
    diagnostics: diagnostics.list(),
    output: {
      program: { address: 0, bytes: bytesOfCells(words, 16) },
      binary: new TextEncoder().encode(writeMif(words)),
      listing: formatListing(source.name, sourceLines, lines, { bits: 16, cellsPerWord: 1, wordsPerRow: 1 }),
      symbols: [...assembler.labels.values()].map(({ name, address }) => ({ name, address })),
      lines,
    },
  };
}

function isCommand(token: Token | undefined): boolean {
  return COMMANDS.has(token?.text.toUpperCase() ?? '');
}

class Assembler {
  readonly statements: Statement[] = [];
  readonly labels = new Map<string, Label & { readonly line: number }>();
  private readonly speller = new Speller();

  constructor(private readonly diagnostics: Diagnostics) {}

  /** A label has a colon, which may be left out before an instruction. */
  add(source: string, line: number): void {
    const tokens = new Lexer(source).takeAll();
    const address = this.statements.length;
    const hasColon = tokens.at(1)?.text === ':';
    const isLabelled =
      tokens.at(0)?.kind === 'word' && (hasColon || (!isCommand(tokens[0]) && isCommand(tokens.at(1))));
    if (isLabelled) {
      const [label] = tokens;
      const earlier = this.labels.get(label.text.toUpperCase());
      if (earlier) throw new LineError(label, say.redefined(label.text, earlier.line));
      this.labels.set(label.text.toUpperCase(), { name: label.text, address, line });
    }

    const [command, ...operands] = tokens.slice(isLabelled ? (hasColon ? 2 : 1) : 0);
    if (!command) return;
    if (command.kind === 'number' && operands.length === 0) throw new LineError(command, say.plainSimple);
    if (command.kind !== 'word') throw new LineError(command, say.mnemonicExpected);
    if (!isCommand(command))
      throw new LineError(
        command,
        say.unknownMnemonic(excerpt(command.text), nearest(command.text.toUpperCase(), COMMANDS.keys())),
      );
    if (address === MEMORY_WORDS) throw new LineError(command, say.tooLong);
    this.statements.push({ line, source, address, command, operands });
  }

  encode(statement: Statement): number {
    const { line, command, operands } = statement;
    const name = command.text.toUpperCase().replace('HALT', 'HLT');
    const instruction = INSTRUCTIONS.find(({ mnemonic }) => mnemonic === name);
    const fields = name === 'DC' ? ['d'] : (instruction?.form.match(/\w+/g) ?? []);
    // Older sources give B a register and JR a number, and neither is used.
    const given =
      (name === 'B' || name === 'JR') && operands.length === fields.length + 1 ? operands.slice(1) : operands;
    if (given.length !== fields.length) {
      const span = { start: command.start, end: (operands.at(-1) ?? command).end };
      throw new LineError(span, say.operands(syntaxOf(command)));
    }
    if (given !== operands && !/^r?0+$/i.test(operands[0].text))
      this.diagnostics.warn(line, operands[0], say.unusedOperand(name, excerpt(operands[0].text)));

    const encoded = fields.reduce((word, field, i) => {
      if (field === 'd') return word | this.number(given[i], instruction, statement);
      return word | (registerOf(given[i]) << (field === 'Rs' || field === 'Ra' ? 11 : 8));
    }, instruction?.word ?? 0);
    // The register that an instruction writes is always its first operand.
    if (instruction?.writes && registerOf(given[0]) === 0)
      this.diagnostics.warn(line, given[0], say.writesZero(name));
    return encoded;
  }

  /** A number that does not fit is cut, as existing sources may expect. A label that does not fit is an error. */
  private number(token: Token, instruction: Instruction | undefined, statement: Statement): number {
    const { line, source, address } = statement;
    const bits = !instruction ? 16 : instruction.form === 'Rd,d' ? 4 : 8;
    const isSigned = bits === 8 && instruction?.op !== Op.JAL;
    const isDistance = token.kind === 'word' && instruction !== undefined && isRelativeBranch(instruction.op);
    const value =
      token.kind === 'number'
        ? token.value
        : this.addressOf(token, statement) - (isDistance ? address + 1 : 0);
    if (token.kind === 'word' && this.isTakenForData(value, instruction?.op))
      this.diagnostics.warn(line, token, say.inInstructionMemory(token.text));
    if (token.kind === 'number' && source[token.start - 1] === '$')
      this.diagnostics.warn(line, token, say.registerTakenAsNumber(token.text));

    const meant = isSigned || (bits === 16 && value < 0) ? signed(value, bits) : wrap(value, bits);
    if (meant === value) return wrap(value, bits);

    if (isDistance) throw new LineError(token, say.tooFar(token.text));
    if (token.kind === 'word')
      throw new LineError(token, say.outOfRange(value, 0, 2 ** (isSigned ? bits - 1 : bits) - 1));
    this.diagnostics.warn(line, token, say.takenAs(value, meant));
    return wrap(value, bits);
  }

  /** Whether an instruction seems to use a label's address to reach the data memory. */
  private isTakenForData(address: number, op: Op | undefined): boolean {
    if (op === Op.LD || op === Op.ST) return true;
    return (op === Op.LI || op === Op.ADDI) && this.statements[address]?.command.text.toUpperCase() === 'DC';
  }

  private addressOf(token: Token, { command }: Statement): number {
    if (token.kind !== 'word') throw new LineError(token, say.operandExpected);
    const name = token.text.toUpperCase();
    const label = this.labels.get(name);
    if (label) return label.address;
    if (REGISTER.test(name)) throw new LineError(token, say.registerForNumber(token.text, syntaxOf(command)));
    const guess = this.speller.guess(name, this.labels.keys());
    const asRegister = guess ? undefined : explainLabelAsRegister(token.text, REGISTER_NAMING);
    throw new LineError(token, asRegister ?? say.undefinedLabel(excerpt(token.text), guess));
  }
}

function syntaxOf(command: Token): string {
  const name = command.text.toUpperCase().replace('HALT', 'HLT');
  return COMMANDS.get(name)?.forms[0].syntax ?? name;
}

function registerOf(token: Token): number {
  if (!REGISTER.test(token.text))
    throw new LineError(token, explainRegister(token.text, REGISTER_NAMING) ?? say.registerExpected);
  return Number(token.text.slice(-1));
}
