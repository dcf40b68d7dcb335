import { FIRST_VECTOR } from './interrupts';
import { TacMemory } from './memory';
import { SCREEN, type Screen } from './screen';

const TEXT_START = 0xe000;
export const VGA_ROM_START = 0xf000;
const CELLS = 2048;
/** The last three cells also load these. */
const REGISTERS = ['column', 'row', 'colours'] as const;
const REGISTER_MASKS = { column: 0x7f, row: 0x1f, colours: 0x77 };

/** The oldest board's memory: RAM, the text screen's cells, a ROM that stays, and RAM for the vectors. */
export class DisplayMemory extends TacMemory {
  readonly state = { column: 0, row: 0, colours: 0x07 };

  constructor(rom: Uint8Array) {
    super(rom, VGA_ROM_START, TEXT_START);
  }

  override cellOf(address: number): number {
    return address >= FIRST_VECTOR ? address : super.cellOf(address);
  }

  /** Neither the cells nor the vectors have byte lanes, so a byte goes wherever the word's low byte would. */
  override store(address: number, value: number, isWord: boolean): void {
    if (address < TEXT_START) super.store(address, value, isWord);
    else if (address < FIRST_VECTOR) this.write(address | 1, value & 0xff);
    else super.store(address & ~1, isWord ? value : (value & 0xff) * 0x0101, true);
  }

  /** A cell is the odd byte of its word. The even one does not exist. */
  override write(address: number, byte: number): boolean {
    if (address < TEXT_START || address >= FIRST_VECTOR) return super.write(address, byte);
    if (address >= VGA_ROM_START || address % 2 === 0) return false;
    const fromEnd = (VGA_ROM_START - address + 1) / 2;
    const register = REGISTERS.at(-fromEnd);
    if (register) this.state[register] = byte & REGISTER_MASKS[register];
    return super.write(address, byte);
  }

  /** The cursor is a second off and a second on. */
  screen(seconds: number): Screen {
    const { column, row, colours } = this.state;
    const shown = SCREEN.columns * SCREEN.rows;
    const cursor = (SCREEN.columns * row + column) % CELLS;
    return {
      text: String.fromCharCode(
        ...Array.from({ length: shown }, (_, i) => this.bytes[TEXT_START + 2 * i + 1]),
      ),
      cursor: cursor < shown && seconds % 2 >= 1 ? cursor : null,
      ink: colours & 7,
      paper: colours >> 4,
    };
  }

  reset(): void {
    Object.assign(this.state, { column: 0, row: 0, colours: 0x07 });
  }
}
