import { FIRST_VECTOR } from '../../machines/tec7/tec/interrupts';
import { MONITOR_ORIGINS, type Monitor } from './monitor';

const RAM_END = 0xe0;
/** Each bit both ways, and then values that differ from cell to cell, for an address line that is stuck. */
const PATTERNS: readonly ((address: number) => number)[] = [() => 0x55, () => 0xaa, (address) => address];

export interface RamTest {
  /** It may have moved. */
  readonly monitor: Monitor;
  /** The bad bits, by address. */
  readonly faults: ReadonlyMap<number, number>;
}

/** The monitor's own memory is tested from a copy, unless faults have been found already. */
export async function testRam(first: Monitor): Promise<RamTest> {
  const faults = await testAround(first);
  if (faults.size > 0) return { monitor: first, faults };
  const { low, high } = MONITOR_ORIGINS;
  const monitor = await first.moveTo(first.origin === low ? high : low);
  return { monitor, faults: await testAround(monitor) };
}

/** Where a program of `size` bytes can go, below the interrupt vectors. */
export function soundPlace({ monitor, faults }: RamTest, size: number): number | undefined {
  const isSound = (address: number): boolean =>
    !faults.has(address) && (address < monitor.origin || address >= monitor.end);
  for (let address = 0, sound = 0; address < FIRST_VECTOR; address++) {
    sound = isSound(address) ? sound + 1 : 0;
    if (sound === size) return address + 1 - size;
  }
  return undefined;
}

async function testAround(monitor: Monitor): Promise<Map<number, number>> {
  const faults = new Map<number, number>();
  const ranges = [
    [0, monitor.origin],
    [monitor.end, RAM_END],
  ].filter(([start, end]) => start < end);
  for (const [address, end] of ranges) {
    for (const pattern of PATTERNS) {
      const bytes = Uint8Array.from({ length: end - address }, (_, i) => pattern(address + i));
      const once = await monitor.store({ address, bytes });
      if (once.every((byte, i) => byte === bytes[i])) continue;
      // A bit that is wrong only once was damaged on the way.
      const again = await monitor.store({ address, bytes });
      bytes.forEach((byte, i) => {
        const bits = (byte ^ once[i]) & (byte ^ again[i]);
        if (bits !== 0) faults.set(address + i, bits | (faults.get(address + i) ?? 0));
      });
    }
  }
  return faults;
}
