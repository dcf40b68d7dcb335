// Brings up the file that a frame is in.
import { isLibraryFile } from '../../../core/machines/tec7/tac/cmm/library-files';
import { documentFor } from '../../program/places';
import { workspace } from '../../program/workspace.svelte';
import { workbench } from '../../workbench.svelte';
import { sourceDebugger } from './source-debugger.svelte';

let latest = 0;
/** The tab of the library or of a project that was last opened for a frame. The next takes its place, or a few steps would open dozens. */
let passing: string | undefined;

export async function follow(file: string): Promise<void> {
  const turn = ++latest;
  const text = await sourceDebugger.builtText(file);
  if (turn !== latest || text === undefined) return;
  const tab = workspace.documents.find((document) => sourceDebugger.fileOf(document) === file);
  const id = tab?.id ?? (await open(file, text));
  if (!id || turn !== latest) return;
  workspace.select(id);
  if (tab || !(isLibraryFile(file) || workspace.find(id)?.inProject)) return;
  const earlier = passing === undefined ? undefined : workspace.find(passing);
  passing = id;
  if (earlier?.breakpoints.length === 0 && !earlier.edited)
    void workbench.send('workspace.close', { id: earlier.id, discard: null });
}

async function open(name: string, text: string): Promise<string | null | undefined> {
  if (workspace.view?.folder?.files.includes(name))
    return (await workbench.send('workspace.open', { kind: 'inFolder', name }))?.result;
  // A tab that the user has closed stays closed.
  return documentFor(name, isLibraryFile(name) ? text : undefined);
}
