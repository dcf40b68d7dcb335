// TCL, the language in which the college's judge describes a test. docs/grading.md lists it.
import { parseExpression, type Expression } from '../../machines/tec7/tec/asm/expression';
import type { Source } from '../../parts/asm/assembly';
import { Diagnostics, diagnosticText, LineError } from '../../parts/asm/diagnostics';
import type { Token } from '../../parts/asm/line-lexer';
import { SourceProblem } from '../../parts/asm/source-problem';
import { splitLines } from '../../parts/text/decode';
import { text, type Text } from '../../parts/text/language';
import { LIMITS } from '../../parts/text/limits';
import { ScriptLexer } from './script-lexer';
import { OUTPUT_MODES, type OutputMode } from './transcript';

/** A register, flag or device by its name, or a place in memory. Which names exist is up to the machine. */
export type Place = Token | Expression;

type Action =
  | { readonly name: 'RUN' | 'STOP' | 'RESET' | 'WRITE' }
  | { readonly name: 'SET'; readonly place: Place; readonly value: Expression }
  | { readonly name: 'PRINT'; readonly place: Place }
  | { readonly name: 'PRINT-MODE' | 'SERIAL-MODE'; readonly mode: OutputMode }
  | { readonly name: 'DATA-SW' | 'PARALLEL'; readonly value: Expression }
  | { readonly name: 'SERIAL'; readonly items: readonly (string | Expression)[] }
  | { readonly name: 'ANALOG'; readonly channel: number; readonly volts: number }
  | { readonly name: 'WAIT'; readonly until: 'STOP' | 'SERIAL' }
  | { readonly name: 'WAIT'; readonly until: 'STATES' | 'MS' | 'SEC'; readonly count: number };

export type Command = Action & { readonly line: number };

export interface Script {
  readonly name: string;
  readonly commands: readonly Command[];
  readonly warnings: readonly Text[];
}

// prettier-ignore
const COMMANDS = [
  'RUN', 'STOP', 'RESET', 'WRITE', 'WAIT', 'PRINT', 'PRINT-MODE', 'SERIAL', 'SERIAL-MODE', 'DATA-SW',
  'PARALLEL', 'ANALOG', 'END',
] as const;
const CHANNELS = ['CH0', 'CH1', 'CH2', 'CH3'] as const;

const PLACE_EXPECTED = text(
  'expected a register, a flag or [address]; a command begins with $',
  'レジスタ、フラグ、[番地] のどれかが必要です（命令は $ で始めます）',
);
const VOLTAGE_EXPECTED = text(
  'expected a voltage, such as 1.5V or 300mV',
  '1.5V や 300mV のような電圧が必要です',
);
const COUNT_EXPECTED = text(
  `expected a decimal number up to ${LIMITS.scriptWaitCount}`,
  `${LIMITS.scriptWaitCount} 以下の 10進数が必要です`,
);

const AFTER_END = text('this comes after $END, and is ignored', '$END より後ろにあるため、無視されます');
const NEVER_RUNS = text(
  'there is no $RUN, so the program is never started',
  '$RUN がないので、プログラムは実行されません',
);

/** Throws a `SourceProblem` that lists every line at fault. */
export function parseScript({ name, text: source }: Source): Script {
  const diagnostics = new Diagnostics(name);
  const commands: Command[] = [];
  const lines = splitLines(source);
  for (const [index, line] of lines.entries()) {
    const action = diagnostics.attempt(index + 1, () => parseLine(new ScriptLexer(line)));
    if (action === 'END') {
      warnOfRest(lines, index, diagnostics);
      break;
    }
    if (action) commands.push({ ...action, line: index + 1 });
  }
  if (diagnostics.failed) throw new SourceProblem(diagnostics.list());
  if (!commands.some((command) => command.name === 'RUN'))
    diagnostics.warn(0, { start: 0, end: 0 }, NEVER_RUNS);
  return { name, commands, warnings: diagnostics.list().map(diagnosticText) };
}

/** Warns of the first thing, other than a comment, that follows the $END at the index `end`. */
function warnOfRest(lines: readonly string[], end: number, diagnostics: Diagnostics): void {
  for (let index = end; index < lines.length; index++) {
    const [code] = lines[index].split(';', 1);
    const rest = (index === end ? code.replace(/.*?END/i, '') : code).trimStart();
    if (rest === '') continue;
    diagnostics.warn(index + 1, { start: code.length - rest.length, end: code.length }, AFTER_END);
    return;
  }
}

function parseLine(lexer: ScriptLexer): Action | 'END' | undefined {
  if (lexer.peek().kind === 'end') return undefined;
  const action = lexer.accept('$') ? parseCommand(lexer) : parseAssignment(lexer);
  if (action !== 'END') lexer.expectEnd();
  return action;
}

function parseAssignment(lexer: ScriptLexer): Action {
  const place = parsePlace(lexer);
  expectSymbol(lexer, '=');
  return { name: 'SET', place, value: parseExpression(lexer) };
}

function parseCommand(lexer: ScriptLexer): Action | 'END' {
  const name = oneOf(lexer, COMMANDS);
  switch (name) {
    case 'END':
      return name;
    case 'PRINT':
      return { name, place: parsePlace(lexer) };
    case 'PRINT-MODE':
    case 'SERIAL-MODE':
      return { name, mode: oneOf(lexer, OUTPUT_MODES) };
    case 'DATA-SW':
    case 'PARALLEL':
      return { name, value: parseExpression(lexer) };
    case 'SERIAL': {
      const items: (string | Expression)[] = [];
      do items.push(lexer.peek().kind === 'string' ? lexer.take().text.slice(1, -1) : parseExpression(lexer));
      while (lexer.accept(','));
      return { name, items };
    }
    case 'ANALOG': {
      const [channel, voltage] = [CHANNELS.indexOf(oneOf(lexer, CHANNELS)), lexer.take()];
      if (voltage.kind !== 'symbol' || !voltage.text.endsWith('V'))
        throw new LineError(voltage, VOLTAGE_EXPECTED);
      return { name, channel, volts: voltage.value };
    }
    case 'WAIT': {
      const until = oneOf(lexer, ['STOP', 'SERIAL', 'STATES', 'MS', 'SEC'] as const);
      if (until === 'STOP' || until === 'SERIAL') return { name, until };
      const token = lexer.take();
      const count = /^\d+$/.test(token.text) ? Number(token.text) : Infinity;
      if (count > LIMITS.scriptWaitCount) throw new LineError(token, COUNT_EXPECTED);
      return { name, until, count };
    }
    default:
      return { name };
  }
}

function parsePlace(lexer: ScriptLexer): Place {
  const token = lexer.take();
  if (token.kind === 'word') return token;
  if (token.text !== '[') throw new LineError(token, PLACE_EXPECTED);
  const address = parseExpression(lexer);
  expectSymbol(lexer, ']');
  return address;
}

function expectSymbol(lexer: ScriptLexer, symbol: string): void {
  if (!lexer.accept(symbol))
    throw new LineError(lexer.peek(), text(`expected ${symbol}`, `${symbol} が必要です`));
}

function oneOf<Word extends string>(lexer: ScriptLexer, words: readonly Word[]): Word {
  const token = lexer.take();
  const found = words.find((word) => word === token.text);
  if (found) return found;
  const list = words.join(', ');
  throw new LineError(token, text(`expected one of ${list}`, `${list} のどれかが必要です`));
}
