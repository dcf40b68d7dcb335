import { LineError, type Diagnostics, type Span } from '../../../../parts/asm/diagnostics';
import { sizeOf } from '../isa/instructions';
import { evaluate, type Expression } from './expression';
import type { Labels } from './labels';
import { say } from './messages';
import type { Statement } from './parser';

const MEMORY_SIZE = 256;
/** A .bin file's length is one byte, and the board's TWRITE takes 0 for "nothing". */
const LONGEST_PROGRAM = 255;

export interface Placement {
  readonly statement: Statement;
  /** The line's address, or on an EQU line its value: what its label stands for. */
  readonly value: number;
  /** How many bytes it emits. */
  readonly size: number;
}

/** `value` is missing if an error leaves it unknown. */
interface Placed {
  readonly value: number | undefined;
  readonly size: number;
}

export interface Layout {
  readonly loadAddress: number;
  readonly end: number;
  readonly placements: readonly Placement[];
}

/** The first pass: gives each line its address and each label its value. */
export function layOut(statements: readonly Statement[], labels: Labels, diagnostics: Diagnostics): Layout {
  let loadAddress = 0;
  let address = 0;
  let overflowed = false;

  const moveTo = (next: number, span: Span): void => {
    address = next;
    const pastMemory = address > MEMORY_SIZE || loadAddress >= MEMORY_SIZE;
    if (overflowed || (!pastMemory && address - loadAddress <= LONGEST_PROGRAM)) return;
    overflowed = true;
    throw new LineError(span, pastMemory ? say.pastMemory : say.tooLong);
  };

  const place = ({ line, mnemonic, instruction, body, faulty }: Statement): Placed => {
    const start = address;
    const size = instruction ? sizeOf(instruction) : body?.kind === 'DC' ? sizeOfData(body.items) : 0;
    if (mnemonic) moveTo(start + size, mnemonic);
    if (!body || !('value' in body)) return { value: faulty ? undefined : start, size };

    const value = evaluate(body.value, (label) => labels.valueOf(label));
    if (body.kind === 'EQU' || value === undefined) return { value, size: 0 };
    if (body.kind === 'DS') {
      if (value < 0) throw new LineError(body.value, say.negativeSize(value));
      moveTo(start + value, body.value);
      return { value: start, size: value };
    }

    if (value < start) {
      diagnostics.leadWithError(line, body.value, say.orgBackwards(start));
      return { value, size: 0 };
    }
    // Only at address 0 does ORG choose the load address; anywhere else it leaves a gap of zeros.
    if (start === 0) loadAddress = value;
    moveTo(value, body.value);
    return { value, size: 0 };
  };

  const placements = statements.map((statement): Placement => {
    const { line, label } = statement;
    const placed = diagnostics.attempt(line, () => place(statement));
    if (label) diagnostics.attempt(line, () => labels.define(label, line, placed?.value));
    return { statement, value: placed?.value ?? address, size: placed?.size ?? 0 };
  });
  return { loadAddress, end: address, placements };
}

function sizeOfData(items: readonly (Expression | string)[]): number {
  return items.reduce((size, item) => size + (typeof item === 'string' ? item.length : 1), 0);
}
