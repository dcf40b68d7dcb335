// The files that the editor's questions are about.
import { analyse, type Analysis, type SourceOptions } from '../../machines/tec7/tac/cmm/analyse';
import { LIBRARY_FILES, STANDARD_HEADERS } from '../../machines/tec7/tac/cmm/library-files';
import { normalise } from '../../machines/tec7/tac/cmm/syntax/headers';
import type { Source } from '../../parts/asm/assembly';

export interface EditedFiles {
  /** The one that the cursor is in. Its lines end in LF. */
  readonly source: Source;
  /** The rest of its program: headers, and sources of C-- or assembly. */
  readonly others: readonly Source[];
  /** Headers that could be included too, by their names from where `source` is. */
  readonly nearbyHeaders?: readonly string[];
  /** A project's, which has all its headers among the `others`. */
  readonly options?: SourceOptions;
}

export function textOf(name: string, { source, others }: EditedFiles): string | undefined {
  const own = [source, ...others].find((file) => normalise(file.name) === normalise(name));
  return (own ?? LIBRARY_FILES.get(name))?.text;
}

/** A header that cannot be found counts as empty, since the compiler would give up there. */
export function analyseAmong(source: Source, files: EditedFiles): Analysis {
  if (files.options) {
    const texts = new Map([...files.others, files.source].map(({ name, text }) => [name, text]));
    return analyse(source, { ...files.options, readHeader: (path) => texts.get(path) });
  }
  const isStandard = (path: string): boolean =>
    [...STANDARD_HEADERS.keys()].some((name) => `/${path}`.endsWith(`/${name}`));
  return analyse(source, {
    includeFolders: [''],
    readHeader: (path) => textOf(path, files) ?? (isStandard(path) ? undefined : ''),
  });
}
