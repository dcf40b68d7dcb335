import { text, type Text } from '../../../../parts/text/language';
import type { BaseLimitDetails, Protection } from '../common/protection';
import { NOWHERE, RAM_BYTES, ROM_START, type TacMemory } from '../devices/memory';

// prettier-ignore
const enum Port { ROM_SWITCH = 0xf0, CONTROL = 0xf2, BASE = 0xf4, LIMIT = 0xf6 }

/** Adds a base to a user program's addresses, and holds them below a limit. Its ports are write-only. */
export class BaseLimit implements Protection {
  readonly state = { enabled: false, base: 0, limit: 0, romAttached: true };
  readonly ports = [Port.ROM_SWITCH, Port.CONTROL, Port.BASE, Port.LIMIT];
  effects = 0;

  constructor(
    private readonly memory: TacMemory,
    /** Without one, that port is a second address of the control port. */
    private readonly hasRomSwitch: boolean,
  ) {}

  get enabled(): boolean {
    return this.state.enabled;
  }

  /** Physical addresses below this are RAM and nothing else. */
  get plainEnd(): number {
    return this.state.romAttached ? ROM_START : RAM_BYTES;
  }

  /** The physical address, or `NOWHERE` at or past the limit. */
  relocate(address: number, privileged: boolean): number {
    const { enabled, base, limit } = this.state;
    if (privileged || !enabled) return address;
    return address < limit ? (address + base) & 0xffff : NOWHERE;
  }

  locate(address: number, privileged: boolean): number {
    const physical = this.relocate(address, privileged);
    return this.state.romAttached ? this.memory.cellOf(physical) : physical;
  }

  readPort(): number {
    return 0;
  }

  writePort(port: Port, value: number): void {
    const { state } = this;
    if (port === Port.BASE) state.base = value;
    else if (port === Port.LIMIT) state.limit = value;
    else if (port === Port.ROM_SWITCH && this.hasRomSwitch) state.romAttached = !(value & 1);
    else state.enabled = (value & 1) !== 0;
  }

  explainRefusal(place: string): Text {
    return text(
      `${place} is past the limit, so memory was not touched and an interrupt was requested.`,
      `${place} 番地はリミットを超えているため、主記憶は読み書きせずに、割込みを要求しました。`,
    );
  }

  details(): BaseLimitDetails {
    return { kind: 'base/limit', ...this.state };
  }

  detachRom(): void {
    this.state.romAttached = !this.hasRomSwitch;
  }

  reset(): void {
    Object.assign(this.state, { enabled: false, base: 0, limit: 0, romAttached: true });
  }
}
