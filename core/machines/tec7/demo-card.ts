import fault from '../../../assets/demo-card/fault.s?raw';
import hello from '../../../assets/demo-card/hello.s?raw';
import kernel from '../../../assets/demo-card/kernel.s?raw';
import primes from '../../../assets/demo-card/primes.s?raw';
import processes from '../../../assets/demo-card/process.s?raw';
import readme from '../../../assets/demo-card/readme.txt?raw';
import shell from '../../../assets/demo-card/shell.s?raw';
import userLibrary from '../../../assets/demo-card/user-library.s?raw';
import type { CardItem } from '../../parts/card/volume';
import { buildFirmware, LIBRARY } from './tac/firmware';

let built: readonly CardItem[] | undefined;

/** Our own small system, so that there is something to boot without TacOS. */
export function demoCardItems(): CardItem[] {
  built ??= build();
  return [...built];
}

function build(): CardItem[] {
  const programs = Object.entries({ HELLO: hello, PRIMES: primes, FAULT: fault });
  return [
    { path: 'KERNEL.BIN', bytes: buildFirmware([kernel, shell, processes, ...LIBRARY], {}).binary },
    { path: 'README.TXT', bytes: new TextEncoder().encode(readme) },
    ...programs.map(([name, source]) => ({
      path: `${name}.EXE`,
      bytes: buildFirmware([source, userLibrary], { exe: { io: false } }).binary,
    })),
  ];
}
