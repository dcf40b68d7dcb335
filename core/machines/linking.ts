// Working out which of a folder's sources belong together.
import type { Linkage, Source } from '../parts/asm/assembly';
import { neededFiles } from '../parts/asm/needed-files';
import type { Design } from './design';
import { isHeader, LANGUAGE_KINDS, type SourceLanguage } from './languages';
import { isLibraryFile } from './tec7/tac/cmm/library-files';
import { TOOLCHAINS } from './toolchains';

type SourceIn = Source & { readonly language: SourceLanguage };

export interface LinkSetting<File> extends Design {
  /** By the names that the file knows them by. */
  readonly headersOf?: (file: File) => readonly Source[];
}

/** Whether a file can be one of those that a program in this language is linked from. */
export function canLink(language: SourceLanguage, file: Pick<SourceIn, 'name' | 'language'>): boolean {
  const { linksWith = [] } = LANGUAGE_KINDS[language];
  const fits = file.language === language || linksWith.includes(file.language);
  return fits && !isHeader(file.name) && !isLibraryFile(file.name);
}

export function linkageOf<File extends SourceIn>(
  file: File,
  { headersOf, ...design }: LinkSetting<File>,
): Linkage {
  const readHeader = (path: string): string | undefined =>
    headersOf?.(file).find(({ name }) => name === path)?.text;
  return TOOLCHAINS[file.language].linkage?.(file, { ...design, readHeader }) ?? { defines: [], needs: [] };
}

/** Those of the `others` that define what a program, whose first file gives its language, is missing. */
export function filesToLink<File extends SourceIn>(
  program: readonly File[],
  others: readonly File[],
  setting: LinkSetting<File>,
): File[] {
  const [{ language }] = program;
  const candidates = others.filter((other) => canLink(language, other) && !program.includes(other));
  return TOOLCHAINS[language].linkage && candidates.length > 0
    ? neededFiles(program, candidates, (file) => linkageOf(file, setting))
    : [];
}

/** The name of a program's start: the first source of C-- with a `main`, or else that no other has need of. */
export function firstProgram<File extends SourceIn>(
  sources: readonly File[],
  setting: LinkSetting<File>,
): string | undefined {
  const linkages = sources.map((source) => linkageOf(source, setting));
  const needed = new Set(linkages.flatMap(({ needs }) => needs));
  return (
    sources.find(({ language }, i) => language === 'cmm' && linkages[i].defines.includes('_main')) ??
    sources.find((_, i) => !linkages[i].defines.some((name) => needed.has(name)))
  )?.name;
}
