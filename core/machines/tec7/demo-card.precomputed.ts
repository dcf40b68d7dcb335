import fault from '../../../assets/demo-card/fault.s?raw';
import hello from '../../../assets/demo-card/hello.s?raw';
import primes from '../../../assets/demo-card/primes.s?raw';
import readme from '../../../assets/demo-card/readme.txt?raw';
import userLibrary from '../../../assets/demo-card/user-library.s?raw';
import type { CardItem } from '../../parts/card/volume';
import { once } from '../../parts/once';
import { kernel } from './kernel/kernel.precomputed';
import { buildFirmware } from './tac/firmware';

/** Our own small system, so that there is something to boot without TacOS. */
export const demoCardItems = once((): readonly CardItem[] => {
  const programs = Object.entries({ HELLO: hello, PRIMES: primes, FAULT: fault });
  return [
    { path: 'KERNEL.BIN', bytes: kernel().binary },
    { path: 'README.TXT', bytes: new TextEncoder().encode(readme) },
    ...programs.map(([name, source]) => ({
      path: `${name}.EXE`,
      bytes: buildFirmware([source, userLibrary], { exe: { io: false } }).binary,
    })),
  ];
});
