// Scan code set 2 of a Japanese (JIS) keyboard.

const RELEASE = 0xf0;
const LEFT_SHIFT = 0x12;

// prettier-ignore
const ROWS: readonly [plain: string, shifted: string, codes: readonly number[]][] = [
  ['1234567890-^\\', '!"#$%&\'()\0=~|', [0x16, 0x1e, 0x26, 0x25, 0x2e, 0x36, 0x3d, 0x3e, 0x46, 0x45, 0x4e, 0x55, 0x6a]],
  ['qwertyuiop@[',   'QWERTYUIOP`{',    [0x15, 0x1d, 0x24, 0x2d, 0x2c, 0x35, 0x3c, 0x43, 0x44, 0x4d, 0x54, 0x5b]],
  ['asdfghjkl;:]',   'ASDFGHJKL+*}',    [0x1c, 0x1b, 0x23, 0x2b, 0x34, 0x33, 0x3b, 0x42, 0x4b, 0x4c, 0x52, 0x5d]],
  ['zxcvbnm,./\0',   'ZXCVBNM<>?_',     [0x1a, 0x22, 0x21, 0x2a, 0x32, 0x31, 0x3a, 0x41, 0x49, 0x4a, 0x51]],
];

const CHARACTERS = new Map<string, { code: number; shifted: boolean }>(
  ROWS.flatMap(([plain, shifted, codes]) =>
    codes.flatMap((code, i) => [
      [plain[i], { code, shifted: false }] as const,
      [shifted[i], { code, shifted: true }] as const,
    ]),
  ),
);

/** By a browser's name for the key. A code above FFH has the prefix E0H. */
// prettier-ignore
const NAMED_KEYS = new Map(Object.entries({
  Space: 0x29, Enter: 0x5a, NumpadEnter: 0x5a, Backspace: 0x66, Tab: 0x0d, Escape: 0x76,
  ShiftLeft: LEFT_SHIFT, ShiftRight: 0x59, ControlLeft: 0x14, ControlRight: 0xe014, Delete: 0xe071,
  ArrowUp: 0xe075, ArrowDown: 0xe072, ArrowLeft: 0xe06b, ArrowRight: 0xe074,
}));
const SHIFTS = [LEFT_SHIFT, 0x59];

function bytesOf(code: number, released = false): number[] {
  return [...(code > 0xff ? [code >> 8] : []), ...(released ? [RELEASE] : []), code & 0xff];
}

/**
 * Turns the user's keys into a JIS keyboard's. It goes by the character, not the key's place, and works
 * Shift itself where the two layouts disagree, so any keyboard types what is printed on it.
 */
export class ScanCoder {
  /** By the name of each key that is down, the code that was sent for it. */
  private readonly held = new Map<string, number>();

  /** Nothing if the board's keyboard has no such key. */
  press(name: string, character: string): number[] {
    const wanted = CHARACTERS.get(character === '¥' ? '\\' : character);
    const code = NAMED_KEYS.get(name) ?? wanted?.code;
    if (code === undefined) return [];
    this.held.set(name, code);

    const shifts = SHIFTS.filter((shift) => [...this.held.values()].includes(shift));
    if (!wanted || wanted.shifted === shifts.length > 0) return bytesOf(code);
    const borrowed = wanted.shifted ? [LEFT_SHIFT] : shifts;
    const move = (released: boolean): number[] => borrowed.flatMap((shift) => bytesOf(shift, released));
    return [...move(!wanted.shifted), code, ...move(wanted.shifted)];
  }

  release(name: string): number[] {
    const code = this.held.get(name);
    this.held.delete(name);
    return code === undefined ? [] : bytesOf(code, true);
  }

  releaseAll(): number[] {
    return [...this.held.keys()].flatMap((name) => this.release(name));
  }
}
