import type { AssemblyOutput } from '../../../parts/asm/assembly';
import { once } from '../../../parts/once';
import { buildFirmware } from '../tac/firmware';
import { KERNEL_SOURCES } from './sources';

interface Kernel extends Pick<AssemblyOutput, 'program' | 'binary'> {
  /** Of its global labels. */
  readonly addresses: Readonly<Record<string, number | undefined>>;
}

/** Our own kernel: the demo card's, and the one under a program that is run without TacOS. */
export const kernel = once((): Kernel => {
  const { program, binary, symbols } = buildFirmware(
    KERNEL_SOURCES.map(({ text }) => text),
    {},
  );
  const globals = symbols.filter(({ name }) => !name.startsWith('.'));
  return {
    program,
    binary,
    addresses: Object.fromEntries(globals.map(({ name, address }) => [name, address])),
  };
});
