import type { NamedFile } from '../../core/parts/asm/assembly';
import { text } from '../../core/parts/text/language';
import { within } from '../../core/parts/text/problem';
import { parseNotes, spellNote } from '../../core/tools/organ/notation';
import { TUNE_EXTENSION, TUNE_FORMAT, type Tune } from '../../core/tools/organ/tune';
import { download } from '../files/browser-files';
import { language } from '../language';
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
const safe = new Set(['']);

/** One of ours, with its notes named as the reader would name them. */
export function inOwnWords(tune: Tune): Tune {
  const respell = (word: string): string => spellNote(parseNotes(word).notes[0], language());
  return { ...tune, notes: tune.notes.replace(/\S+/g, respell) };
}

export const fileNameOf = ({ title }: Tune): string => title.split(' / ')[0].trim() || 'tune';

export function saveTune(): void {
  const { tune } = workbench.settings;
  download(fileNameOf(tune) + TUNE_EXTENSION, [TUNE_FORMAT.write(tune, 2)]);
  safe.add(tune.notes);
}

export async function replaceTune(tune: Tune): Promise<void> {
  const question = {
    title: text('Replace your tune? It has not been saved.', '保存していない曲があります。置き換えますか？'),
    answers: { replace: text('Replace', '置き換える') },
  };
  const { notes } = workbench.settings.tune;
  const isSafe = safe.has(notes) || TUNES.some((ours) => inOwnWords(ours).notes === notes);
  if (!isSafe && !(await ask(question))) return;
  safe.add(tune.notes);
  workbench.change({ tune, activity: 'organ' });
}

export function openTune({ name, bytes }: NamedFile): Promise<void> {
  return replaceTune(within(name, () => TUNE_FORMAT.read(bytes)));
}
