import { SECTOR_BYTES, type Disk } from '../../../../parts/card/disk';
import type { Alarm, Clock } from '../../../../parts/devices/clock';
import { text, type Text } from '../../../../parts/text/language';
import { explain } from '../../../../parts/text/problem';
import type { TacMemory } from './memory';

// prettier-ignore
const enum Command { NONE, WRITE, READ, INITIALISE = 4 }

/** With a card that answers at once. A real one adds up to a millisecond, and far more to initialise. */
const COMMAND_STATES = { [Command.INITIALISE]: 35_720, [Command.READ]: 8390, [Command.WRITE]: 8420 };
const Status = { IDLE: 0x80, ERROR: 0x40, NO_CARD: 0x01 } as const;
/** Cards are addressed in bytes, with 32 bits. */
export const SECTOR_MASK = 0x7fffff;

const SWAPPED = text(
  'The card was changed while the TaC was using it. Press RESET so that it starts afresh.',
  'TaC が使っている間にカードが変わりました。RESET を押して起動し直してください。',
);

/**
 * The micro-SD controller, ports 10H to 16H. It moves a sector between card and physical RAM beside the
 * CPU. Known departure: all 512 bytes move as the command ends, not one by one while it lasts.
 */
export class CardController {
  readonly state = {
    buffer: 0,
    sectorHigh: 0,
    sectorLow: 0,
    /** The registers as they stood when the command began. A program may set them for the next one meanwhile. */
    latched: { buffer: 0, sector: 0 },
    command: Command.NONE,
    error: false,
    interruptEnabled: false,
    /** Software has given a command since the last reset, and may remember what it read. */
    inUse: false,
    /** The card is not the one that was in use. Like any newly powered card, it wants initialising. */
    swapped: false,
    lastCommandAt: -Infinity,
  };
  /** Told why the card refused a command, when the program is not to blame. */
  onTrouble: (message: Text) => void = () => undefined;
  private card: Disk | undefined;
  private readonly commandEnds: Alarm;

  constructor(
    private readonly clock: Clock,
    private readonly memory: TacMemory,
    private readonly interrupt: () => void,
  ) {
    this.commandEnds = clock.alarm(() => this.finish());
  }

  get busy(): boolean {
    return this.state.command !== Command.NONE;
  }

  get status(): number {
    const state = this.busy ? 0 : this.state.error ? Status.ERROR : Status.IDLE;
    return state | (this.card ? 0 : Status.NO_CARD);
  }

  /** Seconds since the last command began. */
  get secondsQuiet(): number {
    return (this.clock.now - this.state.lastCommandAt) / this.clock.hertz;
  }

  /** Not `swapped` if it has the same contents as the card that was there. */
  get disk(): Disk | undefined {
    return this.card;
  }

  insert(card: Disk | undefined, swapped = true): void {
    this.card = card;
    if (swapped) this.state.swapped = this.state.inUse;
  }

  writeControl(bits: number): void {
    const { state } = this;
    state.interruptEnabled = (bits & 0x80) !== 0;
    const command = ([Command.INITIALISE, Command.READ, Command.WRITE] as const).find(
      (candidate) => bits & candidate,
    );
    if (!command) return;
    state.command = command;
    state.latched.buffer = state.buffer;
    state.latched.sector = ((state.sectorHigh << 16) | state.sectorLow) & SECTOR_MASK;
    state.inUse = true;
    state.lastCommandAt = this.clock.now;
    if (command === Command.INITIALISE) state.error = state.swapped = false;
    this.commandEnds.after(COMMAND_STATES[command]);
  }

  /** An error outlives a reset; only initialising clears it. */
  reset(): void {
    const { state } = this;
    state.buffer = state.sectorHigh = state.sectorLow = 0;
    state.command = Command.NONE;
    state.interruptEnabled = state.inUse = state.swapped = false;
    this.commandEnds.cancel();
  }

  private finish(): void {
    const { state, card } = this;
    // There is no time-out: without a card the controller stays busy for ever.
    if (!card) return;
    if (state.command !== Command.INITIALISE && !this.transfer(card)) state.error = true;
    state.command = Command.NONE;
    if (state.interruptEnabled) this.interrupt();
  }

  private transfer(card: Disk): boolean {
    const { state, memory } = this;
    const { buffer, sector } = state.latched;

    if (state.swapped) this.onTrouble(SWAPPED);
    if (state.swapped || sector >= card.sectorCount) return false;
    try {
      const reads = state.command === Command.READ;
      const bytes = reads ? card.read(sector) : new Uint8Array(SECTOR_BYTES);
      for (let offset = 0; offset < SECTOR_BYTES; offset++) {
        const address = ((buffer & ~1) + offset) & 0xffff;
        if (address >= memory.transferEnd) continue;
        if (reads) memory.setByte(address, bytes[offset]);
        else bytes[offset] = memory.bytes[address];
      }
      if (!reads) card.write(sector, bytes);
      return true;
    } catch (error) {
      this.onTrouble(explain(error));
      return false;
    }
  }
}
