import { CONDITION_CODES, Flag, TAKEN_WHEN } from '../../isa/instructions';

// Translated code does not work out V, C, S and Z. It keeps the last calculation's `result`, with the
// carry in bit 16, and its `overflow`, in bit 15. A jump tests those.

// prettier-ignore
export const enum Lazy { RESULT, OVERFLOW }

const TESTS: readonly (readonly [flag: number, isSet: string])[] = [
  [Flag.Z, '(result & 0xffff) === 0'],
  [Flag.C, '(result & 0x10000) !== 0'],
  [Flag.S, '(result & 0x8000) !== 0'],
  [Flag.V, '(overflow & 0x8000) !== 0'],
];

/** False if S and Z are both set, which no result stands for. Only a write to FLAG does that. */
export function toLazy(flags: number, lazy: Int32Array): boolean {
  lazy[Lazy.RESULT] = (flags & Flag.C ? 0x10000 : 0) | (flags & Flag.S ? 0x8000 : flags & Flag.Z ? 0 : 1);
  lazy[Lazy.OVERFLOW] = flags & Flag.V ? 0x8000 : 0;
  return !(flags & Flag.S && flags & Flag.Z);
}

export function fromLazy(flags: number, lazy: Int32Array): number {
  const result = lazy[Lazy.RESULT];
  return (
    (flags & ~CONDITION_CODES) |
    (lazy[Lazy.OVERFLOW] & 0x8000 ? Flag.V : 0) |
    (result & 0x10000 ? Flag.C : 0) |
    (result & 0x8000 ? Flag.S : 0) |
    (result & 0xffff ? 0 : Flag.Z)
  );
}

/** An expression for whether the jump with this Rd field is taken, worked out from the instruction table. */
export function takenWhen(rd: number): string {
  const given = (codes: number, tested: number): string => {
    if (tested === TESTS.length) return String(((TAKEN_WHEN[rd] >> codes) & 1) === 1);
    const [flag, isSet] = TESTS[tested];
    const [ifSet, ifClear] = [given(codes | flag, tested + 1), given(codes, tested + 1)];
    return ifSet === ifClear ? ifSet : `(${isSet} ? ${ifSet} : ${ifClear})`;
  };
  return given(0, 0);
}
