import { LIMITS } from '../../parts/text/limits';
import { Problem, tooLarge, within } from '../../parts/text/problem';
import { compose } from '../../parts/text/language';
import { IGNORE_WARNINGS, type Warn } from '../../parts/text/warning';
import { PROJECT_FILE, type Project, type ReadFile } from './project';
import { readProjectFile } from './project-file';
import { tacosProject } from './tacos-folder';

/** The project that a folder holds, if any. Throws a `Problem` if its description is at fault. */
export function findProject(read: ReadFile, warn: Warn): Project | undefined {
  const bytes = read(PROJECT_FILE);
  if (!bytes) return tacosProject(read, warn);
  return within(PROJECT_FILE, () => {
    if (bytes.length > LIMITS.programFileBytes) throw tooLarge(LIMITS.programFileBytes);
    return readProjectFile(bytes, (message) =>
      warn(compose((language) => `${PROJECT_FILE}: ${message[language]}`)),
    );
  });
}

/** Whether `findProject` may want a file, for whoever must copy a folder's files beforehand. */
export function mayDescribeProject(path: string): boolean {
  return path === PROJECT_FILE || /(?:^|\/)(?:(?:GNUm|M)akefile(?:\.\w+)?|VERSION)$/.test(path);
}

/** What a project puts on its card as it is. None if its description is at fault, which opening it will tell. */
export function copiedFiles(read: ReadFile): string[] {
  try {
    return findProject(read, IGNORE_WARNINGS)?.copies.map(({ file }) => file) ?? [];
  } catch (error) {
    if (error instanceof Problem) return [];
    throw error;
  }
}
