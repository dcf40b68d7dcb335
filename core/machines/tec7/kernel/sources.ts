import type { Source } from '../../../parts/asm/assembly';
import type { DebugInfo } from '../tac/cmm/debug-info';
import { OWN_PREFIX } from '../tac/cmm/library-files';
import { linkFiles } from '../tac/cmm/link-files';
import { LIBRARY } from '../tac/firmware';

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
export const KERNEL_SOURCES: readonly Source[] = [
  ...FILES.map((file) => ({
    name: `${OWN_PREFIX}kernel/${file}.s`,
    text: `${TEXTS[`${FOLDER}/${file}.s`]}\n${TEXTS[`${FOLDER}/names.s`]}`,
  })),
  ...Object.entries(LIBRARY).map(([file, text]) => ({ name: `${OWN_PREFIX}kernel/${file}.s`, text })),
];

export function kernelDebugInfo(): DebugInfo {
  const { debugInfo } = linkFiles(KERNEL_SOURCES, {});
  if (!debugInfo) throw new Error('The kernel does not link.');
  return debugInfo();
}
