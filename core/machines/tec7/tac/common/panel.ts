import { ButtonSampler } from '../../../../parts/board/button-sampler';
import { Button, CONTROLS_AT_REST, type Controls } from '../../../../parts/board/controls';
import type { ButtonTiming, Lamps, Panel } from '../../../../parts/board/panel';
import type { Clock } from '../../../../parts/devices/clock';
import type { Speaker } from '../../../../parts/devices/speaker';
import type { CardController } from '../devices/card-controller';
import type { TacMemory } from '../devices/memory';
import { TICK } from '../devices/timer';
import { COMMON_REGISTERS } from '../isa/instructions';
import type { CpuConsole, TacCpu } from './cpu';

export const TAC_POSITIONS = [...COMMON_REGISTERS.slice(0, 14), 'PC', 'FLAG', 'MD', 'MA'];
export const MD = TAC_POSITIONS.indexOf('MD');
export const MA = TAC_POSITIONS.indexOf('MA');
const ROTARY_LAMPS = 6;

export interface TacPanelWiring {
  readonly clock: Clock;
  readonly cpu: TacCpu;
  readonly memory: TacMemory;
  readonly card: CardController;
  readonly speaker: Speaker;
  readonly reset: () => void;
}

interface PanelState {
  position: number;
  /** MA. Its bit 0 is never shown or used, but shifts up with the next SETA. */
  address: number;
  /** What the lamps show while the CPU runs. */
  lampRegister: number;
  controls: Controls;
}

/**
 * The TaC's console: 18 rotary positions, and words keyed in a byte at a time, high byte first.
 * This is Ver.10's; `v1/panel.ts` has what the older boards do otherwise.
 */
export class TacPanel implements Panel, CpuConsole {
  readonly timing: ButtonTiming = { samplePeriod: 32 * TICK, repeatDelay: 16, repeatInterval: 5 };
  readonly state = TacPanel.stateAtPowerOn();
  readonly sampler: ButtonSampler;

  constructor(protected readonly wiring: TacPanelWiring) {
    this.sampler = new ButtonSampler(wiring.clock, this);
  }

  protected static stateAtPowerOn(): PanelState {
    return { position: 0, address: 0, lampRegister: 0, controls: { ...CONTROLS_AT_REST } };
  }

  get controls(): Controls {
    return this.state.controls;
  }

  get selected(): string {
    return TAC_POSITIONS[this.state.position];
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
  readFunctionCode(): number {
    return this.state.position === MD ? 0x0d : this.state.position === MA ? 0x0f : 0;
  }

  /** A stopped CPU keeps copying the selected register to the lamps, so that is what they start with. */
  cpuStarting(): void {
    this.state.lampRegister = this.selectedRegister();
  }

  cpuStopped(): void {}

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
    const { speaker, reset } = this.wiring;
    const accepted = buttons & this.acceptable();
    if (accepted === 0) return;

    this.work(accepted);
    if (accepted & Button.RESET) {
      reset();
      if (this.controls.held & Button.STOP) speaker.toggleQuiet();
      else this.boot();
    }
    speaker.click();
  }

  ignores(button: number): boolean {
    return (button & this.acceptable()) === 0;
  }

  /** Starts the CPU straight after a reset, before it has had time to copy a register to the lamps. */
  boot(): void {
    this.wiring.cpu.start();
    this.state.lampRegister = 0;
  }

  /** All the buttons but RESET. */
  protected work(buttons: number): void {
    const { cpu } = this.wiring;
    const { state } = this;
    if (buttons & Button.WRITE) this.write();
    if (buttons & Button.SETA) state.address = this.shiftedIn(state.address);
    else if (buttons & Button.INCA) state.address = (state.address + 2) & 0xffff;
    else if (buttons & Button.DECA) state.address = (state.address - 2) & 0xffff;
    if (buttons & Button.LEFT) state.position--;
    else if (buttons & Button.RIGHT) state.position++;
    if (buttons & Button.RUN) cpu.start();
    if (buttons & Button.STOP) cpu.stop();
  }

  /** The buttons that the panel would take just now. */
  protected acceptable(): number {
    return this.wiring.cpu.running ? Button.STOP | Button.RESET : this.withinRange() & ~Button.STOP;
  }

  /** The rotary switch does not go round. */
  protected withinRange(): number {
    const { position } = this.state;
    return ~((position === 0 ? Button.LEFT : 0) | (position === MA ? Button.RIGHT : 0));
  }

  protected write(): void {
    const { cpu } = this.wiring;
    if (this.state.position < MD) cpu.writeRegister(this.selected, this.shiftedIn(this.selectedRegister()));
    else this.writeMemory(this.shiftedIn(this.readMemory()));
  }

  protected readMemory(): number {
    return this.reachesMemory ? this.wiring.memory.view.getUint16(this.wordAddress) : 0;
  }

  protected writeMemory(word: number): void {
    if (this.reachesMemory) this.wiring.memory.store(this.wordAddress, word, true);
  }

  /** Ver.10's panel reads MD and MA by itself, and so shows them even while a program has the lamps. */
  protected shownWord(): number {
    const { position, lampRegister } = this.state;
    return this.wiring.cpu.running && position < MD ? lampRegister : this.selectedWord();
  }

  protected selectedWord(): number {
    if (this.state.position === MA) return this.wordAddress;
    return this.state.position === MD ? this.readMemory() : this.selectedRegister();
  }

  private selectedRegister(): number {
    return this.wiring.cpu.readRegister(TAC_POSITIONS[this.state.position & 15]);
  }

  /** The panel shares the card controller's way into RAM. */
  private get reachesMemory(): boolean {
    const { card } = this.wiring;
    return !card.busy && !card.state.error;
  }

  private shiftedIn(word: number): number {
    return ((word << 8) | this.controls.data) & 0xffff;
  }
}
