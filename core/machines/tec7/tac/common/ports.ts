import type { Controls } from '../../../../parts/board/controls';
import type { Jumper } from '../../../../parts/board/setup';
import type { Uart } from '../../../../parts/devices/uart';
import type { Ports } from '../../../../parts/machine/machine';
import type { BluetoothAdapter } from '../devices/bluetooth';
import type { CardController } from '../devices/card-controller';
import type { KeyboardPort } from '../devices/keyboard';
import type { TacPins } from '../devices/pins';
import type { TecAdapter } from '../devices/tec-adapter';
import type { TacTimer } from '../devices/timer';
import type { Protection } from './protection';

const JUMPER_CODES: Readonly<Record<Jumper, number>> = { tec: 0, tac: 1, demo1: 2, demo2: 3, reset: 7 };
/** Alone among the ports, the lamps decode bit 0 of the number. */
const BESIDE_LAMPS = 0xf9;
export const USB_DATA_PORT = 0x08;

/** What a program can read and write of the panel. */
export interface PanelPorts {
  readonly controls: Controls;
  readonly wordAddress: number;
  readonly state: { readonly position: number; lampRegister: number };
  readFunctionCode(): number;
}

export interface TacDevices {
  readonly jumper: Jumper;
  readonly timers: readonly TacTimer[];
  readonly usb: Uart;
  readonly tecLink: Uart;
  readonly bluetooth: BluetoothAdapter;
  readonly card: CardController;
  readonly pins: TacPins;
  readonly adapter: TecAdapter;
  readonly protection: Protection;
  /** Only the oldest board has one. */
  readonly keyboard: KeyboardPort | undefined;
  /** Ver.10's bus hands several write-only ports a neighbour's answer. */
  readonly leaksSpiStatus: boolean;
  readonly panel: () => PanelPorts;
}

/** What programs poll: the serial lines, the card and the SPI. */
const STATUS_PORTS = [0x0a, 0x0e, 0x10, 0x22, 0x2a];

type Port = readonly [read: (() => number) | null, write?: (value: number) => void];

/** The I/O map. A port is a word at an even number; only the number's low byte is decoded. */
export class TacPorts implements Ports {
  /** Counts the accesses that changed a device, so that a loop with none can be known to be waiting. */
  effects = 0;
  /** By half its number, 1 for a port whose reading sets no alarm, raises no request and asks no clock. */
  readonly isQuiet = new Uint8Array(128);
  private readonly map: (Port | undefined)[] = [];

  constructor(devices: TacDevices) {
    const { timers, usb, card, pins, adapter, protection, keyboard, panel } = devices;
    this.place(0x00, ...timers.flatMap((timer) => this.timerPorts(timer)));
    this.place(USB_DATA_PORT, ...this.serialPorts(usb));
    this.place(
      0x10,
      [() => card.status, (bits) => card.writeControl(bits)],
      ...(['buffer', 'sectorHigh', 'sectorLow'] as const).map((name): Port => [
        () => card.state[name],
        (word) => (card.state[name] = word),
      ]),
    );
    this.place(0x18, [() => pins.inputs, (bits) => pins.set('outputs', bits)]);
    if (keyboard) this.placeOldest(devices, keyboard);
    else this.placeLater(devices);
    // The TeC's lamps change without any alarm on this clock, so watching them is not waiting.
    this.place(0x30, [() => this.noting(true, adapter.wiring.tecDataLamps())]);
    this.place(0x32, [null, (bits) => adapter.set('data', bits)]);
    this.place(0x34, [null, (bits) => adapter.set('functions', bits)]);
    this.place(0x36, [() => adapter.readButtons(), (bits) => adapter.set('control', bits)]);
    for (const port of [...STATUS_PORTS, ...protection.ports]) this.isQuiet[port >> 1] = 1;
    for (const port of protection.ports)
      this.place(port, [() => protection.readPort(port), (word) => protection.writePort(port, word)]);
    this.place(0xf8, [() => panel().controls.data, (word) => (panel().state.lampRegister = word)]);
    this.place(
      0xfa,
      [() => panel().wordAddress],
      [() => panel().state.position & 15],
      // On the oldest board this read may take a WRITE off the panel's hands.
      [() => this.noting(keyboard !== undefined, panel().readFunctionCode())],
    );
  }

  read(port: number): number {
    return this.map[(port & 0xff) >> 1]?.[0]?.() ?? 0;
  }

  write(port: number, value: number): void {
    this.effects++;
    if ((port & 0xff) !== BESIDE_LAMPS) this.map[(port & 0xff) >> 1]?.[1]?.(value);
  }

  /** The pins' four ports are not fully decoded. */
  private placeOldest({ jumper, pins }: TacDevices, keyboard: KeyboardPort): void {
    const mode = (): number => JUMPER_CODES[jumper];
    const drive = (bits: number): void => pins.set('drive', bits);
    this.place(0x0c, ...this.serialPorts(keyboard));
    this.place(
      0x1a,
      [mode, (level) => pins.set('reference', level)],
      [() => pins.inputs, drive],
      [mode, drive],
    );
  }

  private placeLater({ jumper, tecLink, bluetooth, pins, leaksSpiStatus }: TacDevices): void {
    const { spi } = pins;
    const radio = bluetooth.adapterState;
    const spiBusy = (): number => Number(spi.busy);
    const writeOnly = leaksSpiStatus ? spiBusy : null;
    this.place(0x0c, ...this.serialPorts(tecLink));
    this.place(0x1a, [writeOnly, (level) => pins.set('reference', level)]);
    this.place(0x1c, [writeOnly, (bits) => pins.set('drive', bits)]);
    this.place(0x1e, [() => JUMPER_CODES[jumper]]);
    this.place(0x20, [() => spi.state.shifter, (byte) => spi.start(byte)]);
    this.place(0x22, [spiBusy, (divider) => (spi.state.divider = divider & 0xff)]);
    this.place(0x24, [writeOnly, (bits) => pins.set('mask', bits)]);
    this.place(0x26, [writeOnly, (bits) => pins.set('invert', bits)]);
    this.place(0x28, ...this.serialPorts(bluetooth));
    this.place(0x2c, [() => radio.lines, (bits) => (radio.lines = bits & 0x0f)]);
    this.place(0x2e, [
      () => radio.scratch | Number(radio.connected),
      (bits) => (radio.scratch = bits & 0xfe),
    ]);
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

  private serialPorts(uart: Uart | KeyboardPort): Port[] {
    return [
      [() => this.noting(uart.byteWaiting, uart.readData()), (byte) => uart.writeData(byte)],
      [() => uart.readStatus(), (bits) => uart.writeControl(bits)],
    ];
  }

  /** Passes on the value of a read, counting it as an effect if it had one. */
  private noting(hadEffect: boolean, value: number): number {
    if (hadEffect) this.effects++;
    return value;
  }
}
