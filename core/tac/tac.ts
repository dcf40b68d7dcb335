import { SerialCable } from '../board/serial-cable';
import type { Setup } from '../board/setup';
import { Speaker } from '../board/speaker';
import { Uart } from '../board/uart';
import { Clock } from '../machine/clock';
import type { Machine, Pins, Ports, RegisterSpec } from '../machine/machine';
import { Runner } from '../machine/runner';
import type { State } from '../machine/snapshot';
import { BluetoothAdapter } from './bluetooth';
import { CardController } from './card-controller';
import { TacCpu } from './cpu';
import { TacInspector } from './inspector';
import { Request, TacInterrupts } from './interrupts';
import { TacMemory } from './memory';
import { Mmu } from './mmu';
import { TacPanel } from './panel';
import { TacPins } from './pins';
import { TacPorts } from './ports';
import { TAC_REGISTERS } from './registers';
import { TecAdapter, type AdapterWiring } from './tec-adapter';
import { TacTimer, TICK } from './timer';

export const TAC_HERTZ = 49_152_000;
const SERIAL_TIMING = { frame: 51_210, receiveDelay: 48_652 };
const BLUETOOTH_TIMING = { frame: 4280, receiveDelay: 4070 };
const REGISTERS = TAC_REGISTERS.map((name): RegisterSpec => ({ name, bits: 16 }));

/** The 16-bit TaC, just powered on and not yet started. This class only wires its parts together. */
export class Tac implements Machine {
  readonly registers = REGISTERS;
  readonly wordBits = 16;
  readonly clock = new Clock(TAC_HERTZ);
  readonly speaker = new Speaker(this.clock, { toneHz: 500, states: 32 * TICK });
  readonly interrupts = new TacInterrupts(this.clock);
  readonly mmu = new Mmu(this.interrupts);
  readonly memory: TacMemory;
  readonly card: CardController;
  readonly uart: Uart;
  readonly inspector: TacInspector;
  readonly tecLink: Uart;
  readonly bluetooth: BluetoothAdapter;
  readonly adapter: TecAdapter;
  readonly serial: SerialCable;
  readonly ports: Ports;
  readonly pins: Pins;
  readonly cpu: TacCpu;
  readonly panel: TacPanel;
  readonly runner: Runner;
  readonly state: State;
  readonly reset: () => void;

  constructor({ jumper }: Setup, rom: Uint8Array, board: AdapterWiring) {
    const { clock, speaker, interrupts, mmu } = this;
    const lines = (receive: Request) => (receiving: boolean, sending: boolean) => {
      interrupts.setLine(receive, receiving);
      interrupts.setLine(receive + 1, sending);
    };
    const memory = new TacMemory(rom);
    const timers = [Request.TIMER_0, Request.TIMER_1].map(
      (request) =>
        new TacTimer(
          clock,
          () => cpu.running,
          () => interrupts.pulse(request),
        ),
    );
    const usb = new Uart(clock, SERIAL_TIMING, lines(Request.USB_RECEIVE));
    const tecLink = new Uart(clock, SERIAL_TIMING, lines(Request.TEC_RECEIVE));
    const bluetooth = new BluetoothAdapter(clock, BLUETOOTH_TIMING, lines(Request.BLUETOOTH_RECEIVE));
    const card = new CardController(clock, memory, () => interrupts.pulse(Request.CARD));
    const pins = new TacPins(clock, (high) => interrupts.setLine(Request.PINS, high));
    const adapter = new TecAdapter(board);
    const ports = new TacPorts({
      jumper,
      timers,
      usb,
      tecLink,
      bluetooth,
      card,
      pins,
      adapter,
      mmu,
      panel: () => panel,
    });
    const cpu: TacCpu = new TacCpu({ clock, memory, mmu, interrupts, ports, console: () => panel });
    this.reset = (): void => {
      for (const part of [cpu, mmu, ...timers, usb, tecLink, bluetooth, card, pins, adapter, interrupts])
        part.reset();
    };
    const panel: TacPanel = new TacPanel({ clock, cpu, memory, card, speaker, reset: this.reset });

    // From outside the CPU no states pass between accesses, so their effects settle at once.
    const settle = (): void => {
      for (const part of [usb, tecLink, bluetooth, interrupts]) part.settle();
    };
    this.ports = {
      read: (port) => ports.read(port),
      write: (port, value) => {
        ports.write(port, value);
        settle();
      },
    };
    const connector: Pins = {
      get outputs(): number {
        return pins.outputs;
      },
      get extraOutputs(): number {
        return pins.state.drive & 0x80 ? pins.inputs >> 4 : 0;
      },
      setInputs: (bits) => {
        pins.setLevels(pins.state.levels.map((_, pin) => ((bits >> pin) & 1 ? 255 : 0)));
        settle();
      },
      get inputs(): number {
        return pins.inputs;
      },
      levels: pins.state.levels,
      setLevel: (pin, level) => pins.setLevels([level], pin),
      onOutputs: undefined,
    };
    pins.onOutputs = (): void => connector.onOutputs?.();
    this.pins = connector;
    this.uart = usb;
    this.inspector = new TacInspector({ cpu, memory, mmu, interrupts, timers, card });
    this.memory = memory;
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
      mmu: mmu.state,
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
    };
    this.reset();
  }
}
