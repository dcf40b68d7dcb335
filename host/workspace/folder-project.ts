// The project that the open folder holds.
import { languageOfDocument, LANGUAGE_KINDS } from '../../core/machines/languages';
import type { NamedFile, Source } from '../../core/parts/asm/assembly';
import { LIMITS } from '../../core/parts/text/limits';
import { explain, Problem, tooLarge } from '../../core/parts/text/problem';
import type { Warn } from '../../core/parts/text/warning';
import type { ProjectFiles, ProjectView } from '../../core/protocol/workspace';
import { findProject } from '../../core/tools/project/find-project';
import { readText } from '../../core/tools/project/project';
import type { SourceDocument } from './document';
import type { SourceFolder } from './source-folder';

/** As it is on the disk. A folder whose description is at fault is a project still, which says so. */
export function projectIn(folder: SourceFolder, warn: Warn): ProjectView | null {
  const { name, bytesOf } = folder;
  try {
    const project = findProject(bytesOf, warn);
    return project ? { name, project, sources: sourcesIn(folder) } : null;
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    return { name, project: { targets: [], copies: [] }, sources: [], trouble: explain(error) };
  }
}

/** What a build reads. A tab comes before its file. */
export function filesToBuild(
  { name, project, sources, trouble }: ProjectView,
  folder: SourceFolder,
  open: readonly SourceDocument[],
): ProjectFiles {
  if (trouble) throw new Problem(trouble);
  const present = sources.map((source) => ({
    name: source.name,
    text: open.find(({ inProject }) => inProject === source.name)?.text ?? source.text,
  }));
  let size = 0;
  const others = [...new Set(project.copies.map(({ file }) => file))].flatMap((file): NamedFile[] => {
    const bytes = folder.bytesOf(file);
    if ((size += bytes?.length ?? 0) > LIMITS.projectBytes) throw tooLarge(LIMITS.projectBytes).at(name);
    return bytes ? [{ name: file, bytes }] : [];
  });
  return { name, project, sources: present, others };
}

export function isForTac(name: string): boolean {
  const language = languageOfDocument(name);
  return language !== undefined && LANGUAGE_KINDS[language].machine === 'tac';
}

function sourcesIn(folder: SourceFolder): Source[] {
  let size = 0;
  return folder.files.filter(isForTac).map((name) => {
    const text = readText(folder.bytesOf, name) ?? '';
    if ((size += text.length) > LIMITS.projectBytes) throw tooLarge(LIMITS.projectBytes).at(folder.name);
    return { name, text };
  });
}
