// The errors of the one file that is being edited, without building the rest.
import { extensionOf, isHeader } from '../../machines/languages';
import { unitOf } from '../../machines/tec7/tac/asm/build';
import { compile } from '../../machines/tec7/tac/cmm/compile';
import { findHeader } from '../../machines/tec7/tac/cmm/syntax/headers';
import type { Diagnostic } from '../../parts/asm/diagnostics';
import { optionsOf, type Project, type Target } from './project';

const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*(["<])([^">\n]+)/gm;

/** A source that is compiled or assembled, and what it is linked into. */
export interface Use {
  readonly target: Target;
  readonly file: string;
}

/** A header is used by the first source that includes it. Nothing for a file that the build does not read. */
export function useOf(
  path: string,
  { targets }: Project,
  texts: ReadonlyMap<string, string>,
): Use | undefined {
  const own = targets.find(({ files }) => files.includes(path));
  if (own) return { target: own, file: path };
  for (const target of targets) {
    const search = { read: (name: string) => texts.get(name), folders: target.include, standard: new Map() };
    const seen = new Set<string>();
    for (const file of target.files) {
      // The list grows as headers are found.
      const includers = [file];
      for (const includer of includers) {
        for (const [, quote, written] of (texts.get(includer) ?? '').matchAll(INCLUDE)) {
          const name = findHeader(written, quote === '"' ? includer : undefined, search)?.name;
          if (name === path) return { target, file };
          if (name !== undefined && isHeader(name) && !seen.has(name) && seen.add(name)) includers.push(name);
        }
      }
    }
  }
  return undefined;
}

export function checkFile({ target, file }: Use, texts: ReadonlyMap<string, string>): readonly Diagnostic[] {
  const source = { name: file, text: texts.get(file) ?? '' };
  if (extensionOf(file) === '.s') return unitOf(source).diagnostics.list();
  return compile(source, { ...optionsOf(target), plain: true, readHeader: (path) => texts.get(path) })
    .diagnostics;
}
