import type { NamedFile } from '../../core/parts/asm/assembly';
import { text } from '../../core/parts/text/language';
import { LIMITS } from '../../core/parts/text/limits';
import { within } from '../../core/parts/text/problem';
import { warningsAt } from '../../core/parts/text/warning';
import { isSameTune } from '../../core/protocol/tunes';
import { respell, spellNote, type Note } from '../../core/tools/organ/notation';
import { TUNE_EXTENSION, TUNE_FORMAT, type Tune } from '../../core/tools/organ/tune';
import { download } from '../files/browser-files';
import { language, tr } from '../language';
import { layout } from '../layout/layout.svelte';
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

/** One of ours, with its notes named as the reader would name them. */
export function inOwnWords(tune: Tune): Tune {
  return { ...tune, notes: respell(tune.notes, language()) };
}

/** `text` with a note added at its end. */
export function withNote(text: string, note: Note): string {
  const gap = /;.*$/.test(text) ? '\n' : ' ';
  return (/\S$/.test(text) ? text + gap : text) + spellNote(note, language());
}

export const fileNameOf = ({ title }: Tune): string => title.split(' / ')[0].trim() || 'tune';

export function saveTune(): void {
  const tune = workbench.tunes.value.current;
  download(fileNameOf(tune) + TUNE_EXTENSION, [TUNE_FORMAT.write(tune, 2)]);
}

export function editTune(changes: Partial<Tune>): void {
  const { current } = workbench.tunes.value;
  // Once changed, one of ours is the user's own, and must not look like ours in the list.
  const isOurs = changes.notes !== undefined && TUNES.some(({ title }) => title === current.title);
  const [en, ja = en] = current.title.split(' / ');
  const title = isOurs ? tr(`${en} (mine)`, `${ja}（自分の版）`) : current.title;
  if ((changes.notes?.length ?? 0) <= LIMITS.tuneCharacters)
    putTune({ ...current, title, ...changes }, current);
}

/** The tune that was in the editor joins the user's earlier ones, unless it is one of ours. */
export function replaceTune(tune: Tune): void {
  const { current } = workbench.tunes.value;
  const isOurs = TUNES.some((ours) => isSameTune(inOwnWords(ours), inOwnWords(current)));
  putTune(tune, isOurs ? current : null);
  layout.goTo('organ');
}

export async function deleteTune(tune: Tune): Promise<void> {
  const name = fileNameOf(tune);
  const question = {
    title: text(`Delete ${name}?`, `${name} を削除しますか？`),
    answers: { remove: text('Delete', '削除する') },
  };
  if (await ask(question)) await workbench.deliver('tunes.remove', { tune });
}

function putTune(tune: Tune, replaces: Tune | null): void {
  workbench.tunes.change(
    (tunes) => ({ ...tunes, current: tune }),
    workbench.deliver('tunes.edit', { tune, replaces }),
  );
}

export function openTune({ name, bytes }: NamedFile): void {
  replaceTune(
    within(name, () =>
      TUNE_FORMAT.read(
        bytes,
        warningsAt(name, (message) => workbench.notify({ severity: 'info', message })),
      ),
    ),
  );
}
