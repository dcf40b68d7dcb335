// Getting about a program's files, some of which may have no tab yet.
import { isHeader } from '../../core/machines/languages';
import { isLibraryFile, LIBRARY_FILES } from '../../core/machines/tec7/tac/cmm/library-files';
import type { EditedFiles } from '../../core/tools/cmm-editor/files';
import type { Place } from '../../core/tools/cmm-editor/look-up';
import { optionsOf } from '../../core/tools/project/project';
import { workbench } from '../workbench.svelte';
import { program } from './program.svelte';
import { project } from './project.svelte';
import { workspace } from './workspace.svelte';

/** `text` is that of the document that is shown, which the editor knows first. */
export function filesAround(text: string): EditedFiles {
  const { active, documents, view } = workspace;
  const name = (active && program.nameOf(active)) ?? '';
  const folder = name.slice(0, name.lastIndexOf('/') + 1);
  const known = new Set([...documents.map((document) => document.name), ...(view?.folder?.files ?? [])]);
  const isNearby = (other: string): boolean =>
    isHeader(other) && other !== name && other.startsWith(folder) && !LIBRARY_FILES.has(other);
  const target = isLibraryFile(name) ? undefined : project.use?.target;
  const isLinked = (other: string): boolean => !target || isHeader(other) || target.files.includes(other);
  return {
    source: { name, text },
    options: target && optionsOf(target),
    others: program.source.sources.filter((source) => source.name !== name && isLinked(source.name)),
    nearbyHeaders: [...known].filter(isNearby).map((other) => other.slice(folder.length)),
  };
}

export function goToPlace({ file, line, start }: Place): void {
  void documentFor(file).then((found) => {
    const id = found === undefined ? program.main?.id : found;
    return id ? workspace.goTo(id, line, start) : undefined;
  });
}

/** Opens it if need be. `ownText` is that of a file of the library or of our kernel. */
export async function documentFor(
  name: string,
  ownText = LIBRARY_FILES.get(name)?.text,
): Promise<string | null | undefined> {
  const open = program.source.sources.find((source) => source.name === name)?.document;
  if (open !== undefined) return open;
  void workspace.flush();
  if (ownText !== undefined) {
    const bytes = new TextEncoder().encode(ownText);
    return (await workbench.send('workspace.open', { kind: 'contents', name, bytes }))?.result;
  }
  if (project.sources.some((source) => source.name === name))
    return (await workbench.send('workspace.open', { kind: 'inFolder', name }))?.result;
  const includer = program.files.find(({ headers }) => headers.some((header) => header.name === name));
  if (!includer) return undefined;
  return (await workbench.send('workspace.open', { kind: 'header', of: includer.id, name }))?.result;
}
