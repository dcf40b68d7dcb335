import { Button } from '../../../../parts/board/controls';
import { MA, MD, TacPanel, type TacPanelWiring } from '../common/panel';
import { NOWHERE } from '../devices/memory';
import { CONDITION_CODES } from '../isa/instructions';
import type { V1Cpu } from './cpu';

const ADDRESS_BUTTONS = Button.SETA | Button.INCA | Button.DECA;

type Wiring = TacPanelWiring & { readonly cpu: V1Cpu };

/** On the older boards the CPU's own microprogram serves the panel, and reaches memory as the CPU does. */
abstract class MicroprogrammedPanel extends TacPanel {
  constructor(protected override readonly wiring: Wiring) {
    super(wiring);
  }

  /** Whether the base/limit unit lets the panel's addresses by. */
  protected abstract get isPhysical(): boolean;

  /** The microprogram shows things by writing them to port F8H, so the last of them stays when a program starts. */
  override cpuStarting(): void {
    this.state.lampRegister = this.selectedWord();
  }

  protected override shownWord(): number {
    return this.wiring.cpu.running ? this.state.lampRegister : this.selectedWord();
  }

  protected override readMemory(): number {
    const cell = this.wiring.cpu.unit.locate(this.wordAddress, this.isPhysical);
    return cell === NOWHERE ? 0 : this.wiring.memory.view.getUint16(cell & ~1);
  }

  protected override writeMemory(word: number): void {
    const address = this.wiring.cpu.unit.relocate(this.wordAddress, this.isPhysical);
    if (address !== NOWHERE) this.wiring.memory.store(address & ~1, word, true);
  }
}

/** Revision v1: Ver.10's buttons, with two more guards. */
export class V1Panel extends MicroprogrammedPanel {
  protected readonly isPhysical = true;

  protected override acceptable(): number {
    return super.acceptable() & ~(this.state.position < MD ? ADDRESS_BUTTONS : 0);
  }

  protected override write(): void {
    const { registers } = this.wiring.cpu;
    if (this.selected !== 'FLAG' || registers.privileged) super.write();
    else registers.setConditionCodes(this.controls.data & CONDITION_CODES);
  }
}

/** Revision v1-vga: silent, and every button works at any time. */
export class VgaPanel extends MicroprogrammedPanel {
  /** `writeWaiting`: WRITE was pressed while a program ran. Whoever next reads port FEH deals with it. */
  override readonly state = { ...TacPanel.stateAtPowerOn(), writeWaiting: false };

  override get repeating(): number {
    return super.repeating & ~Button.RUN;
  }

  /** STOP acts for as long as it is held. */
  override act(buttons: number): void {
    const { cpu, reset } = this.wiring;
    this.work(buttons & this.acceptable());
    if (buttons & Button.RESET) {
      this.state.writeWaiting = false;
      reset();
      this.boot();
    }
    if (this.controls.held & Button.STOP) cpu.stop();
  }

  protected override acceptable(): number {
    return this.withinRange();
  }

  override readFunctionCode(): number {
    const { position, writeWaiting } = this.state;
    this.state.writeWaiting = false;
    return !writeWaiting || position === MA ? super.readFunctionCode() : position === MD ? 0x0e : 0x01;
  }

  override cpuStopped(): void {
    if (this.state.writeWaiting) this.write();
  }

  protected get isPhysical(): boolean {
    const { running, registers } = this.wiring.cpu;
    return running || registers.privileged;
  }

  protected override write(): void {
    const { running } = this.wiring.cpu;
    this.state.writeWaiting = running;
    if (!running && this.state.position !== MA) super.write();
  }
}
