import type { NamedFile } from '../../core/asm/assembly';
import { TUNE_EXTENSION, TUNE_FORMAT, type Tune } from '../../core/organ/tune';
import { text } from '../../core/text/language';
import { within } from '../../core/text/problem';
import { download } from '../files/browser-files';
import { ask } from '../shell/ask.svelte';
import { workbench } from '../workbench.svelte';

const FILES = import.meta.glob<string>('../../assets/tunes/*', {
  query: '?raw',
  import: 'default',
  eager: true,
});

export const TUNES: readonly Tune[] = Object.values(FILES).map((file) =>
  TUNE_FORMAT.read(new TextEncoder().encode(file)),
);

/** Notes that exist somewhere else, and so can be replaced without asking. */
const safe = new Set(['', ...TUNES.map(({ notes }) => notes)]);

export const fileNameOf = ({ title }: Tune): string => title.split(' / ')[0].trim() || 'tune';

export function saveTune(): void {
  const { tune } = workbench.settings;
  download(fileNameOf(tune) + TUNE_EXTENSION, [TUNE_FORMAT.write(tune, 2)]);
  safe.add(tune.notes);
}

export async function replaceTune(tune: Tune): Promise<void> {
  const question = {
    title: text('Replace your tune? It has not been saved.', '保存していない曲があります。置き換えますか'),
    answers: { replace: text('Replace', '置き換える') },
  };
  if (!safe.has(workbench.settings.tune.notes) && !(await ask(question))) return;
  safe.add(tune.notes);
  workbench.change({ tune, activity: 'organ' });
}

export function openTune({ name, bytes }: NamedFile): Promise<void> {
  return replaceTune(within(name, () => TUNE_FORMAT.read(bytes)));
}
