import type { Design } from '../../core/machines/design';
import { MACHINE_NAMES, type MachineName } from '../../core/machines/names';
import type { Language } from '../../core/parts/text/language';
import { Book, pathOf, type Files } from './book';
import { referenceName } from './page-names';
import { cometReference } from './reference/comet';
import { group22Reference } from './reference/group22';
import type { Block } from './reference/blocks';
import { tacReference } from './reference/tac';
import { tecReference } from './reference/tec';

const DOCS = fromRoot(
  import.meta.glob<string>('../../docs/**/*.md', { query: '?raw', import: 'default', eager: true }),
);
const IMAGES = fromRoot(
  import.meta.glob<string>('../../docs/**/*.{png,svg}', { query: '?url', import: 'default', eager: true }),
);

const REFERENCES: Readonly<Record<MachineName, (design: Design) => Block[]>> = {
  tec: tecReference,
  tac: tacReference,
  comet: cometReference,
  group22: group22Reference,
};

/** The pages of docs/, and the machines' references as if they were among them. */
export function bookFor(language: Language, design: Design): Book {
  const files = { ...DOCS };
  for (const machine of MACHINE_NAMES) {
    const blocks = REFERENCES[machine](design);
    for (const twin of ['en', language] as const)
      files[pathOf(referenceName(machine), twin)] = blocks.map((block) => block[twin]).join('\n\n');
  }
  return new Book(files, IMAGES, language);
}

function fromRoot(files: Files): Files {
  return Object.fromEntries(Object.entries(files).map(([path, file]) => [path.replace('../../', ''), file]));
}
