const KEPT = 16;

// prettier-ignore
const enum Field { ADDRESS, FIRST, SECOND, EFFECTIVE, BEFORE, OPERAND, AFTER, FLAGS, NEXT, COUNT }

/** All that the log tells of an instruction. `before` and `after` are its register. */
export interface Entry {
  readonly address: number;
  readonly first: number;
  readonly second: number;
  readonly effective: number;
  readonly before: number;
  readonly operand: number;
  readonly after: number;
  readonly flags: number;
  readonly next: number;
}

/** The latest instructions, as numbers. It is part of the state, so going back takes the log back too. */
export class Journal {
  readonly state = { count: 0, fields: new Uint32Array(KEPT * Field.COUNT) };
  private at = 0;

  /** The entry is kept only if `end` follows. */
  begin(address: number, first: number, second: number, effective: number, before: number): void {
    const { fields, count } = this.state;
    const at = (this.at = (count % KEPT) * Field.COUNT);
    fields[at + Field.ADDRESS] = address;
    fields[at + Field.FIRST] = first;
    fields[at + Field.SECOND] = second;
    fields[at + Field.EFFECTIVE] = effective;
    fields[at + Field.BEFORE] = before;
  }

  end(operand: number, after: number, flags: number, next: number): void {
    const { state, at } = this;
    const { fields } = state;
    fields[at + Field.OPERAND] = operand;
    fields[at + Field.AFTER] = after;
    fields[at + Field.FLAGS] = flags;
    fields[at + Field.NEXT] = next;
    // Only the place in the ring matters, and whether it has come round.
    state.count = state.count === 2 * KEPT - 1 ? KEPT : state.count + 1;
  }

  /** Oldest first. One place is left out, since an entry that never ended may have spoilt it. */
  get entries(): Entry[] {
    const { count, fields } = this.state;
    const length = Math.min(count, KEPT - 1);
    return Array.from({ length }, (_, i) => {
      const at = ((count - length + i) % KEPT) * Field.COUNT;
      const [address, first, second, effective, before, operand, after, flags, next] = fields.subarray(at);
      return { address, first, second, effective, before, operand, after, flags, next };
    });
  }
}
