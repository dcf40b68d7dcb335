import { describeExample } from '../../core/machines/example';
import { languageOfFile, type SourceLanguage } from '../../core/machines/languages';
import { TAC_DESIGNS } from '../../core/machines/tec7/tac/designs';
import type { Revision } from '../../core/parts/board/setup';
import { text, type Text } from '../../core/parts/text/language';
import { layout } from '../layout/layout.svelte';
import { workbench } from '../workbench.svelte';
import { openDocument, openFolder } from './document-actions';

export interface Example {
  readonly name: string;
  readonly language: SourceLanguage | undefined;
  readonly title: Text;
  open(): Promise<void>;
}

const SOURCES = import.meta.glob<string>('../../assets/examples/*', {
  query: '?raw',
  import: 'default',
  eager: true,
});

const TINY_OS: Example = {
  name: 'tiny-os/',
  language: 'cmm',
  title: text('A tiny operating system', '小さなオペレーティングシステム'),
  async open() {
    const { TINY_OS_FILES } = await import('./tiny-os');
    await openFolder({ kind: 'contents', name: 'tiny-os', files: TINY_OS_FILES });
    useOneOf(['v2', 'v3']);
  },
};

const FILES = Object.entries(SOURCES).map(([path, source]): Example => {
  const name = path.slice(path.lastIndexOf('/') + 1);
  const { title, revisions } = describeExample(source);
  return {
    name,
    language: languageOfFile(name),
    title,
    open: () =>
      openDocument({ kind: 'contents', name, bytes: new TextEncoder().encode(source) }, true, () =>
        useOneOf(revisions),
      ),
  };
});

export const EXAMPLES: readonly Example[] = [...FILES, TINY_OS];

export function exampleNamed(name: string): Example | undefined {
  return EXAMPLES.find((example) => example.name === name);
}

function useOneOf(revisions: readonly Revision[]): void {
  if (revisions.includes(workbench.settings.revision)) return;
  const [revision] = revisions;
  workbench.change({ revision });
  if (TAC_DESIGNS[revision].hasDisplay) layout.showInDock('screen', 'program');
  workbench.notify({
    severity: 'info',
    message: text(
      `The board is now of revision ${revision}, which this example needs.`,
      `このサンプルに合わせて、ボードのリビジョンを ${revision} にしました。`,
    ),
  });
}
