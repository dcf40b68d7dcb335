// What a global starts out as.
import type { Text } from '../../../../../parts/text/language';
import { RAM_BYTES } from '../../devices/memory';
import { say as parserSay } from '../syntax/parser-messages';
import type { Position } from '../syntax/position';
import type { Report } from '../syntax/report';
import type { Expression, Initialiser } from '../syntax/tree';
import type { ExpressionChecker } from './expression-checker';
import { say } from './messages';
import type { Datum } from './program';
import { elementBytes, INT, isSameType, STRING, UNKNOWN, WORD_BYTES, type Type } from './types';

const NOTHING: Datum = { kind: 'number', value: 0 };

export class InitialValues {
  /** Over the whole file, since every row that is made here takes the compiler's memory too. */
  private bytesLeft = RAM_BYTES;

  constructor(
    private readonly expressions: ExpressionChecker,
    private readonly report: Report,
  ) {}

  check(type: Type, initial: Initialiser): Datum {
    if (type === UNKNOWN) return NOTHING;
    if (initial.kind === 'list') return this.list(type, initial.items, initial.at);
    if (initial.kind === 'array') {
      const counts = initial.sizes.map((size) => this.count(size));
      if (dimensionsOf(type) < counts.length) return this.fail(initial.at, say.tooManySizes(type));
      return this.storage(type, counts, initial.at);
    }
    const value = this.expressions.checkAs(type, initial);
    if (value.type === UNKNOWN) return NOTHING;
    if (value.kind === 'string' && !isSameType(type, STRING))
      return this.fail(initial.at, say.mismatch(STRING, type));
    if (value.kind === 'number' || value.kind === 'address' || value.kind === 'string') return value;
    return this.fail(initial.at, say.notConstant);
  }

  private list(type: Type, items: readonly Initialiser[], at: Position): Datum {
    if (type.kind === 'array' && type.element.kind !== 'void') {
      const data = items.map((item) => this.check(type.element, item));
      this.reserve(items.length * elementBytes(type.element), at);
      if (elementBytes(type.element) === WORD_BYTES) return { kind: 'words', items: data };
      return { kind: 'bytes', bytes: data.map((datum) => (datum.kind === 'number' ? datum.value : 0)) };
    }
    if (type.kind !== 'struct' || !type.fields) return this.fail(at, say.noList(type));
    if (items.length !== type.fields.size)
      return this.fail(at, say.fieldCount(type, type.fields.size, items.length));
    this.reserve(items.length * WORD_BYTES, at);
    const data = [...type.fields.values()].map((field, i) => {
      const item = items[i];
      const isNested = item.kind === 'list' || item.kind === 'array';
      return isNested ? this.fail(item.at, say.nestedInStruct) : this.check(field.type, item);
    });
    return { kind: 'words', items: data };
  }

  /** Zeros, under a table of rows for each further count. */
  private storage(type: Type, [count, ...inner]: readonly number[], at: Position): Datum {
    const element = type.kind === 'array' ? type.element : UNKNOWN;
    const size = count * elementBytes(element);
    this.reserve(size, at);
    if (inner.length === 0) return { kind: 'zeros', size };
    return { kind: 'words', items: Array.from({ length: count }, () => this.storage(element, inner, at)) };
  }

  private count(size: Expression): number {
    const value = this.expressions.checkAs(INT, size);
    // 40000 has wrapped round, but is a fair number of bytes.
    const isNegative = size.kind !== 'literal' && value.kind === 'number' && value.value < 0;
    if (value.kind === 'number' && value.value !== 0 && !isNegative) return value.value & 0xffff;
    if (value.type !== UNKNOWN) this.report.error(size.at, say.badSize);
    return 1;
  }

  private reserve(bytes: number, at: Position): void {
    this.bytesLeft -= bytes;
    if (this.bytesLeft < 0) this.report.abandon(at, parserSay.dataTooLarge);
  }

  private fail(at: Position, message: Text): Datum {
    this.report.error(at, message);
    return NOTHING;
  }
}

function dimensionsOf(type: Type): number {
  return type.kind === 'array' ? 1 + dimensionsOf(type.element) : 0;
}
