import { ButtonSampler } from '../board/button-sampler';
import { Button, CONTROLS_AT_REST, type Controls } from '../board/controls';
import type { ButtonTiming, Lamps, Panel } from '../board/panel';
import type { Speaker } from '../board/speaker';
import type { Clock } from '../machine/clock';
import type { CardController } from './card-controller';
import type { CpuConsole, TacCpu } from './cpu';
import { REGISTER_NAMES } from './instructions';
import type { TacMemory } from './memory';
import { TICK } from './timer';

const POSITIONS = [...REGISTER_NAMES.slice(0, 14), 'PC', 'FLAG', 'MD', 'MA'];
const MD = POSITIONS.indexOf('MD');
const MA = POSITIONS.indexOf('MA');
const ROTARY_LAMPS = 6;

export interface TacPanelWiring {
  readonly clock: Clock;
  readonly cpu: TacCpu;
  readonly memory: TacMemory;
  readonly card: CardController;
  readonly speaker: Speaker;
  readonly reset: () => void;
}

/** The TaC's console: 18 rotary positions, and words keyed in a byte at a time, high byte first. */
export class TacPanel implements Panel, CpuConsole {
  readonly timing: ButtonTiming = { samplePeriod: 32 * TICK, repeatDelay: 16, repeatInterval: 5 };
  readonly state = {
    position: 0,
    /** MA. Its bit 0 is never shown or used, but shifts up with the next SETA. */
    address: 0,
    /** What the lamps show while the CPU runs. */
    lampRegister: 0,
    controls: { ...CONTROLS_AT_REST },
  };
  readonly sampler: ButtonSampler;

  constructor(private readonly wiring: TacPanelWiring) {
    this.sampler = new ButtonSampler(wiring.clock, this);
  }

  get controls(): Controls {
    return this.state.controls;
  }

  get selected(): string {
    return POSITIONS[this.state.position];
  }

  get address(): number {
    return this.state.address;
  }

  get repeating(): number {
    return Button.LEFT | Button.RIGHT | Button.INCA | Button.DECA | (this.stepping ? Button.RUN : 0);
  }

  get stepping(): boolean {
    return this.controls.step;
  }

  get breakAddress(): number | undefined {
    return this.controls.break ? this.wordAddress : undefined;
  }

  get wordAddress(): number {
    return this.state.address & ~1;
  }

  /** Port FEH. */
  get functionCode(): number {
    return this.state.position === MD ? 0x0d : this.state.position === MA ? 0x0f : 0;
  }

  /** A stopped CPU keeps copying the selected register to the lamps, so that is what they start with. */
  cpuStarting(): void {
    this.state.lampRegister = this.selectedRegister();
  }

  setControls(controls: Controls): void {
    this.state.controls = { ...controls };
    this.sampler.wake();
  }

  lamps(): Lamps {
    const { position } = this.state;
    const shown = this.shownWord();
    return {
      address: shown >> 8,
      data: shown & 0xff,
      rotary: 0x20 >> (position % ROTARY_LAMPS),
      // C, S and Z tell which bank of six positions is meant, never the flags.
      flags: 4 >> Math.floor(position / ROTARY_LAMPS),
      run: this.wiring.cpu.running ? 'on' : 'off',
    };
  }

  act(buttons: number): void {
    const { cpu, speaker, reset } = this.wiring;
    const { state, controls } = this;
    const accepted = buttons & this.acceptable();
    if (accepted === 0) return;

    if (accepted & Button.WRITE) this.write();
    if (accepted & Button.SETA) state.address = this.shiftedIn(state.address);
    else if (accepted & Button.INCA) state.address = (state.address + 2) & 0xffff;
    else if (accepted & Button.DECA) state.address = (state.address - 2) & 0xffff;
    if (accepted & Button.LEFT) state.position--;
    else if (accepted & Button.RIGHT) state.position++;
    if (accepted & Button.RUN) cpu.start();
    if (accepted & Button.STOP) cpu.stop();
    if (accepted & Button.RESET) {
      reset();
      if (controls.held & Button.STOP) speaker.toggleQuiet();
      else this.boot();
    }
    speaker.click();
  }

  /** Starts the CPU straight after a reset, before it has had time to copy a register to the lamps. */
  boot(): void {
    this.wiring.cpu.start();
    this.state.lampRegister = 0;
  }

  private acceptable(): number {
    const { position } = this.state;
    if (this.wiring.cpu.running) return Button.STOP | Button.RESET;
    return ~(Button.STOP | (position === 0 ? Button.LEFT : 0) | (position === MA ? Button.RIGHT : 0));
  }

  private shownWord(): number {
    const { cpu, memory } = this.wiring;
    const { position, lampRegister } = this.state;
    if (position === MA) return this.wordAddress;
    if (position === MD) return this.reachesMemory ? memory.cells.getUint16(this.wordAddress) : 0;
    return cpu.running ? lampRegister : this.selectedRegister();
  }

  private selectedRegister(): number {
    return this.wiring.cpu.readRegister(POSITIONS[this.state.position & 15]);
  }

  /** The panel shares the card controller's way into RAM. */
  private get reachesMemory(): boolean {
    const { card } = this.wiring;
    return !card.busy && !card.state.error;
  }

  private write(): void {
    const { cpu, memory } = this.wiring;
    const { cells } = memory;
    if (this.state.position < MD) cpu.writeRegister(this.selected, this.shiftedIn(this.selectedRegister()));
    else if (this.reachesMemory)
      cells.setUint16(this.wordAddress, this.shiftedIn(cells.getUint16(this.wordAddress)));
  }

  private shiftedIn(word: number): number {
    return ((word << 8) | this.controls.data) & 0xffff;
  }
}
