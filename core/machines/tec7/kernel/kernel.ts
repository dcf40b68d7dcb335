import type { AssemblyOutput, Source } from '../../../parts/asm/assembly';
import type { DebugInfo } from '../tac/cmm/debug-info';
import { OWN_PREFIX } from '../tac/cmm/library-files';
import { linkFiles } from '../tac/cmm/link-files';
import { buildFirmware, LIBRARY } from '../tac/firmware';

const FOLDER = '../../../../assets/demo-card/kernel';
const TEXTS = import.meta.glob<string>('../../../../assets/demo-card/kernel/*.s', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** It is entered at the first instruction of the first. */
// prettier-ignore
const FILES = [
  'start', 'clock', 'scheduler', 'process', 'loader', 'arguments', 'memory', 'tlb', 'user-memory',
  'older-boards', 'faults', 'system-calls', 'short-services', 'serial', 'terminal', 'buffers', 'volume', 'clusters',
  'contents', 'paths', 'entries', 'folder-calls', 'file-calls', 'resident', 'shell', 'commands',
];

/** The shared names go last, so that every line keeps the number that it has in its file. */
const SOURCES: readonly Source[] = [
  ...FILES.map((file) => ({
    name: `${OWN_PREFIX}kernel/${file}.s`,
    text: `${TEXTS[`${FOLDER}/${file}.s`]}\n${TEXTS[`${FOLDER}/names.s`]}`,
  })),
  ...Object.entries(LIBRARY).map(([file, text]) => ({ name: `${OWN_PREFIX}kernel/${file}.s`, text })),
];

let built: AssemblyOutput | undefined;

/** Our own kernel: the demo card's, and the one under a program that is run without TacOS. */
export function kernel(): AssemblyOutput {
  built ??= buildFirmware(
    SOURCES.map(({ text }) => text),
    {},
  );
  return built;
}

export function kernelDebugInfo(): DebugInfo {
  const { debugInfo } = linkFiles(SOURCES, {});
  if (!debugInfo) throw new Error('The kernel does not link.');
  return debugInfo();
}

/** The address of one of the kernel's global labels. */
export function kernelAddress(name: string): number {
  const label = kernel().symbols.find((symbol) => symbol.name === name);
  if (!label) throw new Error(`The kernel has no ${name}`);
  return label.address;
}
