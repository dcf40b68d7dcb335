// The library's sources, which are part of the app.
import type { Source } from '../../../../parts/asm/assembly';

/** Begins the name of each. No user's file has such a name. */
export const OWN_PREFIX = 'tec7:';

const TEXTS = import.meta.glob<string>('../../../../../assets/cmm/**/*', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** By name, such as `tec7:include/stdio.hmm` or `tec7:lib/printf.cmm`. */
export const LIBRARY_FILES: ReadonlyMap<string, Source> = new Map(
  Object.entries(TEXTS).map(([path, text]) => {
    const name = path.replace(/^.*?\/cmm\//, OWN_PREFIX);
    return [name, { name, text }];
  }),
);

/** By the name in an `#include`. */
export const STANDARD_HEADERS: ReadonlyMap<string, Source> = new Map(
  [...LIBRARY_FILES].flatMap(([name, source]) => {
    const header = name.replace(`${OWN_PREFIX}include/`, '');
    return header === name ? [] : [[header, source] as const];
  }),
);

/** The header that declares each function, variable, struct and constant. */
export const LIBRARY_NAMES: ReadonlyMap<string, string> = new Map(
  [...STANDARD_HEADERS].flatMap(([header, { text }]) =>
    [...text.matchAll(/^(?:public \S+|struct|#define) +(?!_\w+_HMM)(\w+)/gm)].map(
      ([, name]) => [name, header] as const,
    ),
  ),
);

export function isLibraryFile(name: string): boolean {
  return name.startsWith(OWN_PREFIX);
}
