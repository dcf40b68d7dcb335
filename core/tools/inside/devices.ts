import type { MachineName } from '../../machines/names';
import type { Direction } from '../../parts/machine/cpu';
import { text, verbatim, type Text } from '../../parts/text/language';

type PortRange = readonly [first: number, last: number];

/** A box in the diagram: one device, or several of a kind. */
export interface Device {
  readonly name: Text;
  readonly ports: readonly PortRange[];
  /** Where another device has the same ports for the other direction. */
  readonly only?: Direction;
  /** By the number that `Tracer.entered` gives. */
  readonly interrupts: readonly number[];
}

const SERIAL = text('Serial', 'シリアル');
const TIMER = text('Timer', 'タイマ');
const PINS = text('Pins', '入出力ポート');
const CONSOLE = text('Console', 'コンソール');

// prettier-ignore
const TEC_DEVICES: readonly Device[] = [
  { name: text('Data switches', 'データスイッチ'), ports: [[0x0, 0x1]], only: 'read', interrupts: [] },
  { name: text('Speaker', 'スピーカ'), ports: [[0x0, 0x1]], only: 'write', interrupts: [] },
  { name: SERIAL, ports: [[0x2, 0x3]], interrupts: [1, 2] },
  { name: TIMER, ports: [[0x4, 0x5]], interrupts: [0] },
  { name: CONSOLE, ports: [[0x6, 0x6]], only: 'write', interrupts: [3] },
  { name: PINS, ports: [[0x7, 0xc]], interrupts: [] },
];

// prettier-ignore
const TAC_DEVICES: readonly Device[] = [
  { name: TIMER, ports: [[0x00, 0x07]], interrupts: [0, 1] },
  { name: SERIAL, ports: [[0x08, 0x0f], [0x28, 0x2f]], interrupts: [2, 3, 4, 5, 6, 7] },
  { name: text('Card', 'マイクロ SD'), ports: [[0x10, 0x17]], interrupts: [8] },
  { name: PINS, ports: [[0x18, 0x27]], interrupts: [9] },
  { name: verbatim('TeC'), ports: [[0x30, 0x37]], interrupts: [] },
  { name: verbatim('MMU'), ports: [[0x80, 0xa9], [0xf0, 0xf7]], interrupts: [] },
  { name: CONSOLE, ports: [[0xf8, 0xff]], interrupts: [] },
];

export function devicesOf(machine: MachineName): readonly Device[] {
  return machine === 'tec' ? TEC_DEVICES : machine === 'tac' ? TAC_DEVICES : [];
}

/** The index of the device that answers, or −1. The bits of an address above its machine's ports do not count. */
export function findDevice(devices: readonly Device[], direction: Direction, address: number): number {
  const port = address & (devices === TEC_DEVICES ? 0x0f : 0xff);
  return devices.findIndex(
    ({ ports, only = direction }) =>
      only === direction && ports.some(([first, last]) => port >= first && port <= last),
  );
}
