import { extensionOf, SOURCE_EXTENSIONS } from '../../core/asm/extensions';
import type { MachineName } from '../../core/machine/names';
import { text, type Text } from '../../core/text/language';
import { openDocument } from './file-actions';

export interface Example {
  readonly name: string;
  readonly machine: MachineName | undefined;
  readonly title: Text;
  open(): Promise<void>;
}

const SOURCES = import.meta.glob<string>('../../assets/examples/*', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** An example's first line is a comment with its title: English, a slash, Japanese. */
export const EXAMPLES: readonly Example[] = Object.entries(SOURCES).map(([path, source]) => {
  const name = path.slice(path.lastIndexOf('/') + 1);
  const [en, ja] = source.slice(2, source.indexOf('\n')).split(' / ');
  return {
    name,
    machine: SOURCE_EXTENSIONS[extensionOf(name)],
    title: text(en, ja),
    open: () => openDocument({ kind: 'contents', name, bytes: new TextEncoder().encode(source) }),
  };
});
