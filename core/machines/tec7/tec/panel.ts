import { ButtonSampler } from '../../../parts/board/button-sampler';
import { Button, CONTROLS_AT_REST, type Controls } from '../../../parts/board/controls';
import type { ButtonTiming, Lamps, Panel } from '../../../parts/board/panel';
import type { Clock } from '../../../parts/devices/clock';
import type { Speaker } from '../../../parts/devices/speaker';
import type { TecCpu } from './cpu';
import { InterruptLine, type TecInterrupts } from './interrupts';
import { Flag } from './isa/instructions';
import type { TecDesign } from './isa/revisions';
import type { TecMemory } from './memory';
import { TIMER_TICK } from './timer';

export const TEC_POSITIONS = ['G0', 'G1', 'G2', 'SP', 'PC', 'MM', 'FLAG'] as const;
const ALL_ROTARY_LAMPS = 0x3f;
const BEEP_STATES = 16_384;

export interface TecPanelWiring {
  readonly clock: Clock;
  readonly cpu: TecCpu;
  readonly memory: TecMemory;
  readonly speaker: Speaker;
  readonly interrupts: TecInterrupts;
  readonly reset: () => void;
  /** False when the jumper gives the switches to the TaC. */
  readonly connected: boolean;
}

/** The TeC's console: the rotary switch, the address counter, and what each button does. */
export class TecPanel implements Panel {
  readonly timing: ButtonTiming = { samplePeriod: 65_536, repeatDelay: 10, repeatInterval: 5 };
  readonly state = { position: 0, address: 0, controls: { ...CONTROLS_AT_REST } };
  readonly sampler: ButtonSampler;
  private readonly lastPosition: number;

  constructor(
    design: TecDesign,
    private readonly wiring: TecPanelWiring,
  ) {
    this.sampler = new ButtonSampler(wiring.clock, this);
    this.lastPosition = TEC_POSITIONS.indexOf(design.hasFlagPosition ? 'FLAG' : 'MM');
  }

  get controls(): Controls {
    return this.state.controls;
  }

  get selected(): (typeof TEC_POSITIONS)[number] {
    return TEC_POSITIONS[this.state.position];
  }

  get address(): number {
    return this.state.address;
  }

  get repeating(): number {
    const writesMemory = this.selected === 'MM' && !this.wiring.cpu.running;
    return Button.LEFT | Button.RIGHT | Button.INCA | Button.DECA | (writesMemory ? Button.WRITE : 0);
  }

  setControls(controls: Controls): void {
    if (!this.wiring.connected) return;
    this.state.controls = { ...controls };
    this.sampler.wake();
  }

  lamps(): Lamps {
    const { cpu, memory } = this.wiring;
    const { position, address } = this.state;
    const { selected } = this;
    return {
      address: selected === 'MM' ? address : 0,
      data: selected === 'MM' ? memory.bytes[address] : cpu.readRegister(selected),
      rotary: selected === 'FLAG' ? ALL_ROTARY_LAMPS : 0x20 >> position,
      flags: cpu.flags & ~Flag.E,
      run: cpu.running ? 'on' : cpu.state.faulted ? 'blink' : 'off',
    };
  }

  act(buttons: number): void {
    const { cpu, speaker, reset, connected } = this.wiring;
    const accepted = buttons & this.acceptable();
    if (!connected || accepted === 0) return;

    if (accepted & Button.WRITE) this.write();
    this.moveAddress(accepted);
    if (accepted & Button.LEFT) this.state.position--;
    else if (accepted & Button.RIGHT) this.state.position++;
    if (accepted & Button.RUN) cpu.start();
    if (accepted & Button.STOP) cpu.stop();
    if (accepted & Button.RESET) {
      if (this.controls.held & Button.STOP) speaker.toggleQuiet();
      reset();
    }
    speaker.click();
  }

  reset(): void {
    this.state.address = 0;
  }

  private acceptable(): number {
    const { position } = this.state;
    return (
      Button.RESET |
      Button.WRITE |
      (this.wiring.cpu.running ? Button.STOP : Button.RUN) |
      (position > 0 ? Button.LEFT : 0) |
      (position < this.lastPosition ? Button.RIGHT : 0) |
      (this.selected === 'MM' ? Button.SETA | Button.INCA | Button.DECA : 0)
    );
  }

  private write(): void {
    const { clock, cpu, memory, interrupts, speaker } = this.wiring;
    if (cpu.running) {
      if (!interrupts.state.consoleEnabled) return;
      interrupts.latch(InterruptLine.CONSOLE);
      // The beep that marks it ends on a timer tick.
      const end = Math.ceil((clock.now + BEEP_STATES) / TIMER_TICK) * TIMER_TICK;
      speaker.beep(end - BEEP_STATES, end);
    } else if (this.selected === 'MM') {
      memory.write(this.state.address, this.controls.data);
    } else {
      cpu.writeRegister(this.selected, this.controls.data);
    }
  }

  private moveAddress(accepted: number): void {
    const { state } = this;
    const increments = Button.INCA | (this.repeating & Button.WRITE);
    if (accepted & Button.DECA) state.address = (state.address - 1) & 0xff;
    else if (accepted & increments) state.address = (state.address + 1) & 0xff;
    else if (accepted & Button.SETA) state.address = this.controls.data;
  }
}
