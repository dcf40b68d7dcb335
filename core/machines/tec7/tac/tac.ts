import { jumperAsRead, type Setup } from '../../../parts/board/setup';
import { Clock } from '../../../parts/devices/clock';
import { SerialCable } from '../../../parts/devices/serial-cable';
import { Speaker } from '../../../parts/devices/speaker';
import { Uart } from '../../../parts/devices/uart';
import type {
  BoardIo,
  BoardMachine,
  Loader,
  Machine,
  Pins,
  Ports,
  RegisterSpec,
} from '../../../parts/machine/machine';
import { Runner } from '../../../parts/machine/runner';
import type { State } from '../../../parts/machine/snapshot';
import { TacCpu } from './common/cpu';
import type { TacPanel } from './common/panel';
import { TacPorts } from './common/ports';
import { TAC_REGISTERS } from './common/registers';
import { TAC_DESIGNS } from './designs';
import { BluetoothAdapter } from './devices/bluetooth';
import { CardController } from './devices/card-controller';
import { DisplayMemory } from './devices/display';
import { Request, TacInterrupts } from './devices/interrupts';
import { KeyboardPort } from './devices/keyboard';
import { ROM_START, TacMemory } from './devices/memory';
import { connectorOf, TacPins } from './devices/pins';
import { TecAdapter, type AdapterWiring } from './devices/tec-adapter';
import { TacTimer, TICK } from './devices/timer';
import { TacInspector } from './inspector';
import { TAC_PARTS } from './parts';

export const TAC_HERTZ = 49_152_000;
const SERIAL_TIMING = { frame: 51_210, receiveDelay: 48_652 };
const BLUETOOTH_TIMING = { frame: 4280, receiveDelay: 4070 };
const REGISTERS = TAC_REGISTERS.map((name): RegisterSpec => ({ name, bits: 16 }));

/** The 16-bit TaC, just powered on and not yet started. This class only wires its parts together. */
export class Tac implements BoardMachine {
  readonly registers = REGISTERS;
  readonly wordBits = 16;
  readonly clock = new Clock(TAC_HERTZ);
  readonly speaker = new Speaker(this.clock, { toneHz: 500, states: 32 * TICK });
  readonly interrupts: TacInterrupts;
  readonly memory: TacMemory;
  readonly card: CardController;
  readonly uart: Uart;
  readonly inspector: TacInspector;
  readonly tecLink: Uart;
  readonly bluetooth: BluetoothAdapter;
  readonly adapter: TecAdapter;
  readonly display: DisplayMemory | undefined;
  readonly keyboard: KeyboardPort | undefined;
  readonly serial: SerialCable;
  readonly ports: Ports;
  readonly pins: Pins;
  readonly cpu: TacCpu;
  readonly panel: TacPanel;
  readonly runner: Runner;
  readonly state: State;
  readonly reset: () => void;
  readonly loader: Loader;
  readonly io: BoardIo = this;

  constructor(setup: Setup, rom: Uint8Array, board: AdapterWiring) {
    const { clock, speaker } = this;
    const [design, parts] = [TAC_DESIGNS[setup.revision], TAC_PARTS[setup.revision]];
    const interrupts = new TacInterrupts(clock, parts.exceptions);
    const lines = (receive: Request) => (receiving: boolean, sending: boolean) => {
      interrupts.setLine(receive, receiving);
      interrupts.setLine(receive + 1, sending);
    };
    const display = design.hasDisplay ? new DisplayMemory(rom) : undefined;
    const memory = display ?? new TacMemory(rom);
    const timers = [Request.TIMER_0, Request.TIMER_1].map(
      (request) =>
        new TacTimer(
          clock,
          (): boolean => cpu.running,
          () => interrupts.pulse(request),
        ),
    );
    const usb = new Uart(clock, SERIAL_TIMING, lines(Request.USB_RECEIVE));
    const tecLink = new Uart(clock, SERIAL_TIMING, lines(Request.TEC_RECEIVE));
    const bluetooth = new BluetoothAdapter(clock, BLUETOOTH_TIMING, lines(Request.BLUETOOTH_RECEIVE));
    const card = new CardController(clock, memory, () => interrupts.pulse(Request.CARD));
    const pins = new TacPins(
      clock,
      (high) => interrupts.setLine(Request.PINS, high),
      parts.referenceAfterReset,
    );
    const keyboard = display && new KeyboardPort(clock, lines(Request.TEC_RECEIVE));
    const adapter = new TecAdapter(board);
    this.reset = (): void => {
      const devices = [...timers, usb, tecLink, bluetooth, card, pins, adapter, display, keyboard];
      for (const part of [cpu, protection, ...devices, interrupts]) part?.reset();
    };
    const { cpu, panel, ports } = parts.assemble(
      { clock, memory, interrupts, card, speaker, reset: this.reset },
      (protection) =>
        new TacPorts({
          jumper: jumperAsRead(setup),
          timers,
          usb,
          tecLink,
          bluetooth,
          card,
          pins,
          adapter,
          protection,
          keyboard,
          leaksSpiStatus: parts.leaksSpiStatus,
          panel: (): TacPanel => panel,
        }),
    );
    const { protection } = cpu;
    // With the ROM attached a program could set no vectors, and a stack at 0 would read back ROM.
    this.loader = {
      prepare: (): void => {
        protection.detachRom();
        cpu.writeRegister('SSP', ROM_START);
      },
    };

    // From outside the CPU no states pass between accesses, so their effects settle at once.
    const settle = (): void => {
      for (const part of [usb, tecLink, bluetooth, keyboard, interrupts]) part?.settle();
    };
    this.ports = {
      read: (port) => ports.read(port),
      write: (port, value) => {
        ports.write(port, value);
        settle();
      },
    };
    this.pins = connectorOf(pins, settle);
    this.uart = usb;
    this.inspector = new TacInspector(setup.revision, { cpu, memory, interrupts, timers, card });
    this.interrupts = interrupts;
    this.memory = memory;
    this.display = display;
    this.keyboard = keyboard;
    this.card = card;
    this.tecLink = tecLink;
    this.bluetooth = bluetooth;
    this.adapter = adapter;
    this.serial = new SerialCable(clock, usb);
    this.cpu = cpu;
    this.panel = panel;
    this.runner = new Runner(cpu, clock);
    this.state = {
      clock: clock.state,
      runner: this.runner.state,
      cpu: cpu.state,
      memory: memory.bytes,
      mmu: protection.state,
      interrupts: interrupts.state,
      timer0: timers[0].state,
      timer1: timers[1].state,
      usb: usb.state,
      serial: this.serial.state,
      tecLink: tecLink.state,
      bluetooth: { uart: bluetooth.state, adapter: bluetooth.adapterState },
      card: card.state,
      pins: pins.state,
      spi: pins.spi.state,
      adapter: adapter.state,
      speaker: speaker.state,
      panel: panel.state,
      buttons: panel.sampler.state,
      ...(display && { display: display.state, keyboard: keyboard?.state }),
    };
    this.reset();
  }
}

/** Also true of a board that stands for its TaC. */
export function isTac(machine: Machine): machine is Tac {
  return machine.cpu instanceof TacCpu;
}
