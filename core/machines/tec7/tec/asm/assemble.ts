import type { Assembly, Label, PlacedLine, Source } from '../../../../parts/asm/assembly';
import { Diagnostics } from '../../../../parts/asm/diagnostics';
import { warnOfSureSlips } from '../../../../parts/asm/sure-slips';
import { DEFAULT_REVISION, type Revision } from '../../../../parts/board/setup';
import { splitLines, stripMarks } from '../../../../parts/text/decode';
import { tecCode } from '../isa/effects';
import { encode, Mode, Op } from '../isa/instructions';
import { TEC_DESIGNS } from '../isa/revisions';
import { writeTecBinary } from './binary';
import { evaluate, spellingOf, type Expression } from './expression';
import { Labels } from './labels';
import { layOut } from './layout';
import { formatListing, type PageLayout } from './listing';
import { say } from './messages';
import { isMnemonic, parseLine, type Statement } from './parser';

const ROM_START = 0xe0;
const LAST_PORT = 0x0f;

/** Assembles TeC source to the same .bin and .lst as tasm7. */
export function assembleTec(source: Source, options: PageLayout & { revision?: Revision } = {}): Assembly {
  const diagnostics = new Diagnostics(source.name);
  const statements = splitLines(stripMarks(source.text)).map((line, i) =>
    parseLine(line, i + 1, diagnostics),
  );
  const labels = new Labels(new Set(statements.flatMap(({ label }) => (label ? [label.text] : []))));
  const { loadAddress, end, placements } = layOut(statements, labels, diagnostics);
  const { revision = DEFAULT_REVISION } = options;
  const code = statements.map((statement) => emit(statement, labels, diagnostics, revision));

  for (const { line, label, mnemonic, faulty } of statements) {
    // An unindented HALT is a valid label that emits nothing, and the program runs on past it.
    if (label && !mnemonic && !faulty && isMnemonic(label.text) && !labels.isUsed(label.text)) {
      diagnostics.warn(line, label, say.unindented(label.text));
    }
  }
  if (diagnostics.failed) return { diagnostics: diagnostics.list() };

  const rows = placements.map(({ statement, value, size }, i) => ({
    statement,
    line: statement.line,
    address: value,
    bytes: statement.body?.kind === 'DS' ? new Array<number>(size).fill(0) : code[i],
  }));
  const numbers = namesOfNumbers(statements);
  const lines = rows
    .filter(({ bytes }) => bytes.length > 0)
    .map(({ statement: { body }, line, address, bytes }): PlacedLine => {
      const placed = { file: source.name, line, address, cells: bytes };
      if (body?.kind !== 'instruction') return { ...placed, kind: 'data' };
      return { ...placed, kind: 'code', spelling: body.operand && spellingOf(body.operand, numbers) };
    });
  const program = { address: loadAddress, bytes: new Uint8Array(end - loadAddress) };
  for (const { address, cells } of lines) program.bytes.set(cells, address - loadAddress);

  const memory = new Uint8Array(256);
  memory.set(program.bytes, loadAddress);
  warnOfSureSlips(
    {
      lines,
      sources: [source],
      code: tecCode(TEC_DESIGNS[revision], memory),
      entry: loadAddress,
      addressDigits: 2,
      startsWithoutStack: true,
    },
    [diagnostics],
  );

  const named = (isConstant: boolean): Label[] =>
    rows.flatMap(({ statement: { label, body }, address }) =>
      label && (body?.kind === 'EQU') === isConstant ? { name: label.text, address } : [],
    );
  return {
    diagnostics: diagnostics.list(),
    output: {
      symbols: named(false),
      constants: named(true),
      program,
      lines,
      binary: writeTecBinary(program),
      listing: formatListing(rows, options),
    },
  };
}

/** What EQU has defined without the label of any address. */
function namesOfNumbers(statements: readonly Statement[]): Set<string> {
  const names = new Set<string>();
  for (const { label, body } of statements) {
    if (label && body?.kind === 'EQU' && ['number', 'character'].includes(spellingOf(body.value, names)))
      names.add(label.text);
  }
  return names;
}

/** The second pass: the bytes of an instruction or a DC. */
function emit(
  { line, mnemonic, body }: Statement,
  labels: Labels,
  diagnostics: Diagnostics,
  revision: Revision,
): number[] {
  const byteOf = (expression: Expression): number => {
    const value =
      diagnostics.attempt(line, () => evaluate(expression, (label) => labels.valueOf(label))) ?? 0;
    if (value < -128 || value > 255) diagnostics.warn(line, expression, say.truncated(value));
    return value & 0xff;
  };

  if (body?.kind === 'DC') {
    return body.items.flatMap((item) =>
      typeof item === 'string' ? Array.from(item, (character) => character.charCodeAt(0)) : byteOf(item),
    );
  }
  if (body?.kind !== 'instruction') return [];

  const { encoding, operand } = body;
  const { op, states } = encoding.instruction;
  if (mnemonic && states[TEC_DESIGNS[revision].model] === null) {
    diagnostics.warn(line, mnemonic, say.missingOnRevision(mnemonic.text, revision));
  }
  if (!operand) return [encode(encoding)];

  const second = byteOf(operand);
  if (op === Op.ST && encoding.mode === Mode.DIRECT && second >= ROM_START) {
    diagnostics.warn(line, operand, say.storeToRom(second));
  }
  if ((op === Op.IN || op === Op.OUT) && second > LAST_PORT)
    diagnostics.warn(line, operand, say.portAlias(second));
  return [encode(encoding), second];
}
