// The way that a value takes through the diagram.

import { Place } from '../../core/parts/machine/datapath';
import type { Transfer } from '../../core/parts/machine/transfer';
import {
  ADDRESS_LINE,
  centreOf,
  DATA_LINE,
  IO_ADDRESS_LINE,
  IO_DATA_LINE,
  WIRE_GAP,
  type Plan,
  type Point,
} from './plan';

export type Route = readonly Point[];
type Line = 'address' | 'data';

/** From the edge of a place in the CPU to one of its two lines. */
export function wireOf(plan: Plan, place: string, line: Line): Route {
  const box = plan.boxes[place];
  const [x, y] = centreOf(box);
  if (line === 'address')
    return [
      [x, box.y],
      [x, ADDRESS_LINE],
    ];
  if (plan.topRow.includes(place))
    return [
      [x, box.y + box.height],
      [x, DATA_LINE],
    ];
  if (place !== Place.RESULT && box.x >= plan.alu.x)
    return [
      [x, box.y],
      [x, DATA_LINE],
    ];
  const side = place === Place.RESULT ? plan.alu.x - 1.5 * WIRE_GAP : box.x - WIRE_GAP;
  return [
    [box.x, y],
    [side, y],
    [side, DATA_LINE],
  ];
}

export function flagWireOf({ alu, boxes }: Plan, flagRegister: string): Route {
  const [, y] = centreOf(alu);
  return [
    [alu.x + alu.width - 12, y],
    [boxes[flagRegister].x, y],
  ];
}

/** Empty where nothing moves. `rowY` is the middle of the row of memory that takes part. */
export function routeOf(
  plan: Plan,
  transfer: Transfer,
  from: string,
  flagRegister: string,
  rowY: number,
): Route {
  const { bus, to, value } = transfer;
  if (from === to) return [];
  if (bus === 'request') return requestRoute(plan, transfer);
  if (from === Place.RESULT && to === flagRegister && value === undefined)
    return flagWireOf(plan, flagRegister);
  const line = bus === 'address' ? 'address' : 'data';
  const toLine = (place: string): Route => {
    if (place === Place.MEMORY) return memoryWire(plan, line, rowY);
    if (place === Place.DEVICE) return deviceWire(plan, line, transfer.device);
    if (place !== Place.MMU || !plan.mmu) return wireOf(plan, place, line);
    return [[plan.mmu.x + (place === from ? plan.mmu.width : 0), ADDRESS_LINE]];
  };
  return [...toLine(from), ...toLine(to).toReversed()];
}

function memoryWire(plan: Plan, line: Line, y: number): Route {
  const [lane, top] = line === 'address' ? [plan.addressLane, ADDRESS_LINE] : [plan.dataLane, DATA_LINE];
  return [
    [plan.memory.x + 2, y],
    [lane, y],
    [lane, top],
  ];
}

function deviceWire(plan: Plan, line: Line, device: number | undefined): Route {
  const [lane, top, y] =
    line === 'address'
      ? [plan.addressLane, ADDRESS_LINE, IO_ADDRESS_LINE]
      : [plan.dataLane, DATA_LINE, IO_DATA_LINE];
  const outside: Route = [
    [lane, y],
    [lane, top],
  ];
  if (device === undefined) return [[plan.dataLane - 14, y], ...outside];
  const box = plan.devices[device];
  const [x] = centreOf(box);
  return [[x, box.y], [x, y], ...outside];
}

function requestRoute({ devices, boxes }: Plan, { device = 0 }: Transfer): Route {
  const control = boxes[Place.CONTROL];
  const [[x], [, y]] = [centreOf(devices[device]), centreOf(control)];
  return [
    [x, devices[device].y],
    [x, 200.5],
    [5, 200.5],
    [5, y],
    [control.x, y],
  ];
}

export function pathOf(route: Route): string {
  return route.map(([x, y], i) => `${i === 0 ? 'M' : 'L'}${x} ${y}`).join('');
}

/** `share` is from 0 to 1. */
export function pointAlong(route: Route, share: number): Point {
  const lengths = route.slice(1).map(([x, y], i) => Math.hypot(x - route[i][0], y - route[i][1]));
  let left = share * lengths.reduce((sum, length) => sum + length, 0);
  for (const [i, length] of lengths.entries()) {
    const [[x, y], [nextX, nextY]] = [route[i], route[i + 1]];
    if (left < length) return [x + ((nextX - x) * left) / length, y + ((nextY - y) * left) / length];
    left -= length;
  }
  return route[route.length - 1];
}
