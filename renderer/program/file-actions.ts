import {
  ASSEMBLY_LANGUAGES,
  BOARD_EXTENSION,
  extensionOf,
  IMAGE_EXTENSIONS,
  LANGUAGE_KINDS,
  MIF_EXTENSION,
  PROGRAM_EXTENSIONS,
} from '../../core/machines/languages';
import { isProcessor, type MachineName } from '../../core/machines/names';
import { assemblerFor } from '../../core/machines/toolchains';
import { text } from '../../core/parts/text/language';
import { LIMITS } from '../../core/parts/text/limits';
import type { Args } from '../../core/protocol/commands';
import type { MenuAction } from '../../core/protocol/events';
import { readMapFile } from '../../core/tools/debug/map-file';
import { LESSON_EXTENSION } from '../../core/tools/learn/lesson';
import { TUNE_EXTENSION } from '../../core/tools/organ/tune';
import { insertDropped } from '../card/insert';
import { bytesOf, download, pickFiles, type Dropped } from '../files/browser-files';
import { lessons } from '../learn/lessons.svelte';
import { openTune } from '../organ/tunes';
import { chooseMachine, loadData } from '../processor/actions';
import { ask } from '../shell/ask.svelte';
import { stepHistory } from '../shell/undo';
import { workbench } from '../workbench.svelte';
import { program } from './program.svelte';

export const FILE_INPUT = {
  id: 'program-file',
  accept: [...PROGRAM_EXTENSIONS, BOARD_EXTENSION, '.map', LESSON_EXTENSION, TUNE_EXTENSION].join(','),
} as const;

async function mayDiscard(): Promise<boolean> {
  if (!program.edited) return true;
  const reply = await ask({
    title: text(`Save the changes to ${program.name}?`, `${program.name} の変更を保存しますか？`),
    answers: { save: text('Save', '保存する'), discard: text('Discard', '破棄する') },
  });
  if (reply?.answer === 'save') await save();
  return reply !== undefined && (reply.answer === 'discard' || !program.edited);
}

/** Shows a file in the editor, and loads it if it assembles. A TaC has nothing else to run, so it starts. */
export async function openDocument(
  source: Args<'workspace.open'>,
  loads = true,
  beforeLoading?: () => void,
): Promise<void> {
  if (!(await mayDiscard())) return;
  program.keep();
  if (!(await workbench.send('workspace.open', source))?.result) return;
  workbench.change({ activity: 'program' });
  beforeLoading?.();
  if (loads) program.load(program.machine === 'tac');
}

export async function newDocument(machine: MachineName): Promise<void> {
  const { template } = assemblerFor(machine);
  await openDocument(
    {
      kind: 'contents',
      name: `untitled${LANGUAGE_KINDS[ASSEMBLY_LANGUAGES[machine]].extensions[0]}`,
      bytes: new TextEncoder().encode(template),
    },
    false,
  );
  if (isProcessor(machine) || workbench.processor) chooseMachine(isProcessor(machine) ? machine : null);
  requestAnimationFrame(() => void program.goTo(template.split('\n').indexOf('\t') + 1, 1));
}

export function chooseProgram(): void {
  if (window.tec7) void openDocument({ kind: 'chosen' });
  else document.getElementById(FILE_INPUT.id)?.click();
}

export async function save(elsewhere = false, asUtf8 = false): Promise<void> {
  if (program.name === '') return;
  const { download: file, unencodable } =
    (await workbench.send('workspace.save', { text: program.draft.text, elsewhere, asUtf8 }))?.result ?? {};
  if (file) download(file.name, [file.bytes]);
  if (
    unencodable &&
    (await ask({ title: unencodable, answers: { utf8: text('Save as UTF-8', 'UTF-8 で保存する') } }))
  )
    await save(elsewhere, true);
}

export async function saveBoard(): Promise<void> {
  const saved = await workbench.send('board.save', {});
  if (saved) download(`board${BOARD_EXTENSION}`, [saved.result]);
}

async function openSavedBoard(file: File): Promise<void> {
  const bytes = await bytesOf(file, file.name, LIMITS.savedWorkBytes);
  const opened = await workbench.send('emulator.openBoard', { name: file.name, bytes });
  if (opened) workbench.change({ revision: opened.result });
}

export async function chooseFile(accept: string): Promise<void> {
  await openFile({ file: (await pickFiles({ accept }))[0] });
}

/** Does with a file whatever its kind calls for. */
export function openFile(dropped: Dropped): Promise<void> {
  const { file, folder } = dropped;
  const { name } = file;
  const extension = extensionOf(name);
  return workbench.attempt(async () => {
    if (folder || IMAGE_EXTENSIONS.includes(extension)) return insertDropped(dropped);
    if (extension === BOARD_EXTENSION) return openSavedBoard(file);
    if (extension === LESSON_EXTENSION) return lessons.open({ name, bytes: await bytesOf(file, name) });
    if (extension === TUNE_EXTENSION) return openTune({ name, bytes: await bytesOf(file, name) });
    if (extension === '.map')
      return program.change({
        map: { name, labels: readMapFile({ name, bytes: await bytesOf(file, name) }) },
      });
    if (extension === MIF_EXTENSION) {
      const reply = await ask({
        title: text(`Which memory is ${name} for?`, `${name} をどちらのメモリに入れますか？`),
        answers: { code: text('Instructions', '命令メモリ'), data: text('Data', 'データメモリ') },
      });
      if (reply?.answer !== 'code') return reply && loadData(file);
    }
    return openDocument(
      dropped.inPlace || window.tec7?.offerDropped(file)
        ? { kind: 'dropped' }
        : { kind: 'contents', name, bytes: await bytesOf(file, name) },
    );
  });
}

export const MENU_ACTIONS: Readonly<Record<MenuAction, () => unknown>> = {
  open: chooseProgram,
  save: () => save(),
  saveAs: () => save(true),
  saveBoard,
  undo: () => stepHistory('undo'),
  redo: () => stepHistory('redo'),
};
