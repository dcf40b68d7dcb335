// Working out which of a folder's sources belong together.
import type { Source } from '../parts/asm/assembly';
import { neededFiles } from '../parts/asm/needed-files';
import type { Design } from './design';
import type { SourceLanguage } from './languages';
import { TOOLCHAINS } from './toolchains';

type SourceIn = Source & { readonly language: SourceLanguage };

/** Those of the `others` that define what a program, whose first file gives its language, is missing. */
export function filesToLink<File extends SourceIn>(
  program: readonly File[],
  others: readonly File[],
  design: Design,
): File[] {
  const [{ language }] = program;
  const { linkage } = TOOLCHAINS[language];
  const candidates = others.filter((other) => other.language === language && !program.includes(other));
  return linkage && candidates.length > 0
    ? neededFiles(program, candidates, (file) => linkage(file, design))
    : [];
}

/** The name of the first source that no other has need of, and which is therefore a program's start. */
export function firstProgram(sources: readonly SourceIn[], design: Design): string | undefined {
  const linkages = sources.map((source) => TOOLCHAINS[source.language].linkage?.(source, design));
  const needed = new Set(linkages.flatMap((linkage) => linkage?.needs ?? []));
  return sources.find((_, i) => !linkages[i]?.defines.some((name) => needed.has(name)))?.name;
}
