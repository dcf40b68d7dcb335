// Where everything is in the diagram, in its own units. It grows sideways with a machine's registers.

import { Place } from '../../core/parts/machine/datapath';
import type { Parts } from '../../core/tools/inside/parts';

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export type Point = readonly [x: number, y: number];

export interface Plan {
  readonly width: number;
  readonly cpu: Box;
  /** By a register's name or a `Place` in the CPU. */
  readonly boxes: Readonly<Record<string, Box>>;
  /** Those in the top row, which reach the address line as well as the data line. */
  readonly topRow: readonly string[];
  readonly alu: Box;
  readonly mmu: Box | undefined;
  /** The x of the upright part of each bus. */
  readonly dataLane: number;
  readonly addressLane: number;
  readonly memory: Box;
  /** The middles of a row's address and of its value. */
  readonly addressColumn: number;
  readonly valueColumn: number;
  readonly io: Box | undefined;
  readonly devices: readonly Box[];
}

export const HEIGHT = 260;
/** The y of the two lines that cross the CPU and leave it as the buses. */
export const ADDRESS_LINE = 18;
export const DATA_LINE = 88;
/** The y at which each bus enters the I/O interface. */
export const IO_DATA_LINE = 210;
export const IO_ADDRESS_LINE = 220;
export const ROW_HEIGHT = 21;
/** How far to the left of a register, or of the ALU, its wire runs. */
export const WIRE_GAP = 6;
/** The width of a digit in a value. */
export const DIGIT = 9;

const GAP = 6;
const BUS_NAME_WIDTH = 76;

export function digitsOf(bits: number): number {
  return Math.ceil(bits / 4);
}

export function centreOf({ x, y, width, height }: Box): Point {
  return [x + width / 2, y + height / 2];
}

export function planOf(parts: Parts, hasMmu: boolean): Plan {
  const boxes: Record<string, Box> = {};
  const lowerEnd = placeLowerRow(parts, boxes);
  const { topRow, end } = placeTopRow(parts, boxes, lowerEnd);
  const cpu = { x: 1, y: 1, width: end + GAP, height: 196 };
  const mmu = hasMmu ? { x: cpu.width + BUS_NAME_WIDTH, y: 1, width: 108, height: 76 } : undefined;
  const dataLane = cpu.width + BUS_NAME_WIDTH + (mmu ? mmu.width + 12 : 0);
  const addressLane = dataLane + 13;

  const addressWidth = 7 * digitsOf(parts.addressBits) + 12;
  const valueWidth = valueWidthOf(parts.cellBits * parts.cellsPerWord);
  const memory = { x: addressLane + 11, y: 1, width: addressWidth + valueWidth + 74, height: HEIGHT - 2 };
  const io = parts.devices.length > 0 ? { x: 1, y: 204, width: dataLane - 14, height: 22 } : undefined;
  return {
    width: memory.x + memory.width + 1,
    cpu,
    boxes,
    topRow,
    alu: aluUnder(boxes[Place.LEFT], boxes[Place.RIGHT]),
    mmu,
    dataLane,
    addressLane,
    memory,
    addressColumn: memory.x + addressWidth / 2 + 1,
    valueColumn: memory.x + addressWidth + valueWidth / 2,
    io,
    devices: io ? placeDevices(parts, io) : [],
  };
}

export function valueWidthOf(bits: number): number {
  return DIGIT * digitsOf(bits) + 14;
}

function aluUnder(left: Box, right: Box): Box {
  return { x: left.x, y: left.y + left.height + 3, width: right.x + right.width - left.x, height: 36 };
}

/** The general registers in columns, the ALU and the flags. Returns where they end. */
function placeLowerRow(
  { general, wordBits, flags, flagRegister }: Parts,
  boxes: Record<string, Box>,
): number {
  const isRoomy = general.length <= 3;
  const rows = isRoomy ? 3 : general.length <= 8 ? 4 : 5;
  const pitch = 94 / rows;
  const width = isRoomy && wordBits === 8 ? 120 : valueWidthOf(wordBits) + (rows === 5 ? 18 : 26);
  const stride = width + WIRE_GAP + 5;
  general.forEach(({ name }, i) => {
    const [column, row] = [Math.floor(i / rows), i % rows];
    boxes[name] = { x: 20 + column * stride, y: 99 + row * pitch, width, height: pitch - (isRoomy ? 4 : 2) };
  });

  const x = 26 + Math.ceil(general.length / rows) * stride;
  const input = Math.max(46, valueWidthOf(wordBits));
  const aluWidth = 2 * input + 14;
  boxes[Place.LEFT] = { x, y: 99, width: input, height: 22 };
  boxes[Place.RIGHT] = { x: x + aluWidth - input, y: 99, width: input, height: 22 };
  boxes[Place.RESULT] = { x: x + (aluWidth - input) / 2, y: 165, width: input, height: 24 };
  const flagsWidth = flags.reduce((sum, { name }) => sum + 7 + 7 * name.length, 8);
  boxes[flagRegister] = { x: x + aluWidth + 12, y: 116, width: flagsWidth, height: 52 };
  return x + aluWidth + 12 + flagsWidth;
}

/** It is spread out to end no sooner than `least`. */
function placeTopRow(
  parts: Parts,
  boxes: Record<string, Box>,
  least: number,
): { topRow: string[]; end: number } {
  const word = Math.max(36, valueWidthOf(parts.cellBits * parts.cellsPerWord));
  const widths: [string, number][] = [
    [Place.CONTROL, 72],
    [Place.FIRST, word],
    [Place.SECOND, word],
    [Place.ADDRESS, Math.max(70, word)],
    ...parts.pointers.map(({ name, bits }): [string, number] => [name, Math.max(42, valueWidthOf(bits))]),
  ];
  let x = 12;
  const gap = Math.max(
    GAP,
    (least - x - widths.reduce((sum, [, width]) => sum + width, 0)) / (widths.length - 2),
  );
  for (const [name, width] of widths) {
    boxes[name] = { x, y: 31, width, height: 44 };
    x += width + (name === Place.FIRST ? 0 : gap);
  }
  return { topRow: widths.map(([name]) => name), end: x - gap };
}

/** Each is as wide as its longer name needs, and shares what is left over. */
function placeDevices({ devices }: Parts, io: Box): Box[] {
  const needs = devices.map(({ name }) => Math.max(10 * name.ja.length, 5.5 * name.en.length));
  const spare =
    (io.width - 4 * (devices.length - 1) - needs.reduce((sum, need) => sum + need)) / devices.length;
  let { x } = io;
  return needs.map((need) => {
    const box = { x, y: 234, width: need + spare, height: 25 };
    x += box.width + 4;
    return box;
  });
}
