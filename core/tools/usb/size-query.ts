const QUERY = [0x1b, 0x3f, 0x73];

/**
 * TacOS's editor, sedit, asks the college's own terminal for its size with `ESC ? s`, and waits for ever
 * unless it gets `columns,rows s`. No ordinary terminal knows that, so ours watch for it.
 */
export class SizeQuery {
  private matched = 0;

  constructor(private readonly size: () => { columns: number; rows: number }) {}

  /** The answer, if these bytes from the board complete a query. */
  answer(bytes: Uint8Array): Uint8Array | undefined {
    let asked = false;
    for (const byte of bytes) {
      this.matched = byte === QUERY[this.matched] ? this.matched + 1 : Number(byte === QUERY[0]);
      asked ||= this.matched === QUERY.length;
    }
    if (!asked) return undefined;
    const { columns, rows } = this.size();
    return new TextEncoder().encode(`${columns},${rows}s`);
  }
}
