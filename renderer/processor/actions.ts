import type { ProcessorName } from '../../core/machines/names';
import { bytesOf } from '../files/browser-files';
import { workbench } from '../workbench.svelte';

/** `null` is the board. A processor that is left is switched off, and forgets its program. */
export function chooseMachine(name: ProcessorName | null): void {
  void workbench.send('processor.choose', { name });
}

export async function loadData(file: File): Promise<void> {
  chooseMachine('group22');
  await workbench.send('processor.useData', {
    file: { name: file.name, bytes: await bytesOf(file, file.name) },
  });
}
