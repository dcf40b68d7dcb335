import { kernel } from './kernel.precomputed';

/** The address of one of the kernel's global labels. */
export function kernelAddress(name: string): number {
  const address = kernel().addresses[name];
  if (address === undefined) throw new Error(`The kernel has no ${name}`);
  return address;
}
