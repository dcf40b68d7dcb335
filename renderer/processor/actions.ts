import type { ProcessorName } from '../../core/machines/names';
import type { SpeedName } from '../../core/protocol/speed';
import type { Move } from '../../core/tools/debug/debugger';
import { bytesOf } from '../files/browser-files';
import { program } from '../program/program.svelte';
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

/** Goes on with the editor's program, from its start if it has been changed or has ended. */
export function advance(move: Move, speed?: SpeedName): void {
  if (speed) void workbench.send('emulator.setSpeed', { speed });
  const mustLoad = !program.isLoading && (!program.loaded || workbench.debug?.ended);
  if (mustLoad && !program.load(false)) return;
  void workbench.send('debugger.move', { move });
}
