/** Registers 1 to 5 are saved by JAL, and register 0's place in the save holds the return address. */
const SAVED = 6;
/** The manual does not say whether calls nest. Here they do, this deep. */
export const DEEPEST_CALL = 64;

export class RegisterFile {
  readonly state = { values: new Uint16Array(8), saves: new Uint16Array(SAVED * DEEPEST_CALL), depth: 0 };

  get returnAddress(): number {
    return this.state.saves[SAVED * (this.state.depth - 1)];
  }

  /** Register 0 stays zero. */
  write(register: number, value: number): void {
    if (register !== 0) this.state.values[register] = value;
  }

  save(returnAddress: number): void {
    const { values, saves } = this.state;
    const start = SAVED * this.state.depth++;
    saves[start] = returnAddress;
    for (let register = 1; register < SAVED; register++) saves[start + register] = values[register];
  }

  restore(): void {
    const { values, saves } = this.state;
    const start = SAVED * --this.state.depth;
    for (let register = 1; register < SAVED; register++) values[register] = saves[start + register];
  }

  reset(): void {
    this.state.values.fill(0);
    this.state.depth = 0;
  }
}
