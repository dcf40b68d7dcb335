import type { Linkage } from './assembly';

/**
 * Which of the `candidates` a program must be linked with, directly or through each other. A label that
 * several of them define picks none: those are different programs, and only the user can say which is meant.
 */
export function neededFiles<File>(
  program: readonly File[],
  candidates: readonly File[],
  linkageOf: (file: File) => Linkage,
): File[] {
  const linkages = program.map(linkageOf);
  const defined = new Set(linkages.flatMap(({ defines }) => defines));
  const wanted = linkages.flatMap(({ needs }) => needs);
  if (wanted.every((name) => defined.has(name))) return [];

  const providers = new Map<string, { file: File; linkage: Linkage } | 'several'>();
  for (const file of candidates) {
    const linkage = linkageOf(file);
    for (const name of linkage.defines)
      providers.set(name, providers.has(name) ? 'several' : { file, linkage });
  }

  const needed: File[] = [];
  // The list grows as files are taken.
  for (const name of wanted) {
    const provider = providers.get(name);
    if (defined.has(name) || !provider || provider === 'several') continue;
    needed.push(provider.file);
    for (const label of provider.linkage.defines) defined.add(label);
    for (const label of provider.linkage.needs) wanted.push(label);
  }
  return needed;
}
