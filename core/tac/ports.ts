import type { Jumper } from '../board/setup';
import type { Uart } from '../board/uart';
import type { Ports } from '../machine/machine';
import type { BluetoothAdapter } from './bluetooth';
import type { CardController } from './card-controller';
import type { Mmu } from './mmu';
import type { TacPanel } from './panel';
import type { TacPins } from './pins';
import type { TecAdapter } from './tec-adapter';
import type { TacTimer } from './timer';

const JUMPER_CODES: Readonly<Record<Jumper, number>> = { tec: 0, tac: 1, demo1: 2, demo2: 3, reset: 7 };
/** Alone among the ports, the lamps decode bit 0 of the number. */
const BESIDE_LAMPS = 0xf9;

export interface TacDevices {
  readonly jumper: Jumper;
  readonly timers: readonly TacTimer[];
  readonly usb: Uart;
  readonly tecLink: Uart;
  readonly bluetooth: BluetoothAdapter;
  readonly card: CardController;
  readonly pins: TacPins;
  readonly adapter: TecAdapter;
  readonly mmu: Mmu;
  readonly panel: () => TacPanel;
}

type Port = readonly [read: (() => number) | null, write?: (value: number) => void];

/** The I/O map. A port is a word at an even number; only the number's low byte is decoded. */
export class TacPorts implements Ports {
  /** Counts the accesses that changed a device, so that a loop with none can be known to be waiting. */
  effects = 0;
  private readonly map: (Port | undefined)[] = [];

  constructor({ jumper, timers, usb, tecLink, bluetooth, card, pins, adapter, mmu, panel }: TacDevices) {
    const { spi } = pins;
    const radio = bluetooth.adapterState;
    // The bus hands several write-only ports this neighbour's answer.
    const spiBusy = (): number => Number(spi.busy);

    this.place(0x00, ...timers.flatMap((timer) => this.timerPorts(timer)));
    this.place(0x08, ...this.serialPorts(usb), ...this.serialPorts(tecLink));
    this.place(
      0x10,
      [() => card.status, (bits) => card.writeControl(bits)],
      ...(['buffer', 'sectorHigh', 'sectorLow'] as const).map((name): Port => [
        () => card.state[name],
        (word) => (card.state[name] = word),
      ]),
    );
    this.place(0x18, [() => pins.inputs, (bits) => pins.set('outputs', bits)]);
    this.place(0x1a, [spiBusy, (level) => pins.set('reference', level)]);
    this.place(0x1c, [spiBusy, (bits) => pins.set('drive', bits)]);
    this.place(0x1e, [() => JUMPER_CODES[jumper]]);
    this.place(0x20, [() => spi.state.shifter, (byte) => spi.start(byte)]);
    this.place(0x22, [spiBusy, (divider) => (spi.state.divider = divider & 0xff)]);
    this.place(0x24, [spiBusy, (bits) => pins.set('mask', bits)]);
    this.place(0x26, [spiBusy, (bits) => pins.set('invert', bits)]);
    this.place(0x28, ...this.serialPorts(bluetooth));
    this.place(0x2c, [() => radio.lines, (bits) => (radio.lines = bits & 0x0f)]);
    this.place(0x2e, [
      () => radio.scratch | Number(radio.connected),
      (bits) => (radio.scratch = bits & 0xfe),
    ]);
    // The TeC's lamps change without any alarm on this clock, so watching them is not waiting.
    this.place(0x30, [() => this.noting(true, adapter.wiring.tecDataLamps())]);
    this.place(0x32, [null, (bits) => adapter.set('data', bits)]);
    this.place(0x34, [null, (bits) => adapter.set('functions', bits)]);
    this.place(0x36, [() => adapter.readButtons(), (bits) => adapter.set('control', bits)]);
    for (let port = 0x80; port <= 0xa8; port += 2) {
      this.place(port, [() => mmu.readPort(port), (word) => mmu.writePort(port, word)]);
    }
    this.place(0xf8, [() => panel().controls.data, (word) => (panel().state.lampRegister = word)]);
    this.place(
      0xfa,
      [() => panel().wordAddress],
      [() => panel().state.position & 15],
      [() => panel().functionCode],
    );
  }

  read(port: number): number {
    return this.map[(port & 0xff) >> 1]?.[0]?.() ?? 0;
  }

  write(port: number, value: number): void {
    this.effects++;
    if ((port & 0xff) !== BESIDE_LAMPS) this.map[(port & 0xff) >> 1]?.[1]?.(value);
  }

  private place(first: number, ...ports: Port[]): void {
    ports.forEach((port, i) => (this.map[(first >> 1) + i] = port));
  }

  private timerPorts(timer: TacTimer): Port[] {
    const { state } = timer;
    return [
      [() => this.noting(timer.clearFlag(), state.count), (period) => timer.writePeriod(period)],
      [() => this.noting(state.matched, timer.clearFlag() ? 0x8000 : 0), (bits) => timer.writeControl(bits)],
    ];
  }

  private serialPorts(uart: Uart): Port[] {
    return [
      [() => this.noting(uart.byteWaiting, uart.readData()), (byte) => uart.writeData(byte)],
      [() => uart.state.status, (bits) => uart.writeControl(bits)],
    ];
  }

  /** Passes on the value of a read, counting it as an effect if it had one. */
  private noting(hadEffect: boolean, value: number): number {
    if (hadEffect) this.effects++;
    return value;
  }
}
