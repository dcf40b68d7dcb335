import { extensionOf, IMAGE_EXTENSIONS, PROGRAM_EXTENSIONS } from '../../core/asm/extensions';
import { insertDropped } from '../card/insert';
import { workbench } from '../workbench.svelte';
import { bytesOf, type Dropped } from './browser-files';

export const FILE_INPUT = { id: 'program-file', accept: PROGRAM_EXTENSIONS.join(',') } as const;

export function chooseProgram(): void {
  document.getElementById(FILE_INPUT.id)?.click();
}

/** Puts an image or a folder in the slot, and anything else in memory. */
export function openFile(dropped: Dropped): Promise<void> {
  const { file, folder } = dropped;
  return workbench.attempt(async () => {
    if (folder || IMAGE_EXTENSIONS.includes(extensionOf(file.name))) await insertDropped(dropped);
    else await workbench.send('open', { name: file.name, bytes: await bytesOf(file, file.name) });
  });
}
