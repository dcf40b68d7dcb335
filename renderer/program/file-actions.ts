import {
  BOARD_EXTENSION,
  extensionOf,
  IMAGE_EXTENSIONS,
  languageOfDocument,
  MIF_EXTENSION,
  DOCUMENT_EXTENSIONS,
} from '../../core/machines/languages';
import { text } from '../../core/parts/text/language';
import { LIMITS } from '../../core/parts/text/limits';
import { Problem } from '../../core/parts/text/problem';
import { readMapFile } from '../../core/tools/debug/map-file';
import { SET_EXTENSION } from '../../core/tools/exercises/exercise-set';
import { HAND_IN_EXTENSION } from '../../core/tools/exercises/hand-in';
import { LESSON_EXTENSION } from '../../core/tools/learn/lesson';
import { TUNE_EXTENSION } from '../../core/tools/organ/tune';
import { insertDropped } from '../card/insert';
import { changeStops } from '../debug/stop-list';
import {
  bytesOf,
  download,
  type Dropped,
  listFolder,
  type LocalItem,
  pickFiles,
} from '../files/browser-files';
import { layout } from '../layout/layout.svelte';
import { lessons } from '../learn/lessons.svelte';
import { openTune } from '../organ/tunes';
import { openSet } from '../problems/set-files';
import { loadData } from '../processor/actions';
import { ask } from '../shell/ask.svelte';
import { workbench } from '../workbench.svelte';
import { openDocument, openFolder } from './document-actions';

export const FILE_INPUT = {
  id: 'program-file',
  accept: [
    ...DOCUMENT_EXTENSIONS,
    BOARD_EXTENSION,
    '.map',
    LESSON_EXTENSION,
    TUNE_EXTENSION,
    SET_EXTENSION,
  ].join(','),
} as const;

const MARK_IT_IN_TEACH = text(
  'To mark it, choose Learn, Problems, For teachers, and drop it on the Mark tab.',
  '採点するには、「学ぶ」の「問題」で「先生用」を選び、「採点」タブにドロップしてください。',
);

export function chooseProgram(): void {
  if (window.tec7) void openDocument({ kind: 'chosen' });
  else document.getElementById(FILE_INPUT.id)?.click();
}

export function chooseFolder(): Promise<void> {
  return workbench.attempt(async () => {
    if (window.tec7) return openFolder({ kind: 'chosen' });
    const files = await pickFiles({ webkitdirectory: true });
    const [name] = (files.at(0)?.webkitRelativePath ?? '').split('/');
    return openFolderCopy(
      name,
      files.map((file) => ({ file, path: file.webkitRelativePath.slice(name.length + 1) })),
    );
  });
}

/** A browser can only send copies: of the sources, and of what a project needs besides. */
async function openFolderCopy(name: string, items: readonly LocalItem[]): Promise<void> {
  const { copiedFiles, mayDescribeProject } = await import('../../core/tools/project/find-project');
  const copies = new Map<string, Uint8Array>();
  const copy = async (isWanted: (path: string) => boolean): Promise<void> => {
    for (const { path, file } of items)
      if (file && isWanted(path) && !isHidden(path)) copies.set(path, await bytesOf(file, path));
  };
  await copy((path) => languageOfDocument(path) !== undefined || mayDescribeProject(path));
  const others = copiedFiles((path) => copies.get(path));
  await copy((path) => others.includes(path));
  await openFolder({
    kind: 'contents',
    name,
    files: [...copies].map(([path, bytes]) => ({ name: path, bytes })),
  });
}

function isHidden(path: string): boolean {
  return path.split('/').some((part) => part.startsWith('.'));
}

/** A folder is a card, but for one that is dropped while the editor shows. */
async function openDroppedFolder(dropped: Dropped): Promise<void> {
  const { file, folder, inPlace } = dropped;
  if (!inPlace && layout.activity !== 'program') return insertDropped(dropped);
  if (inPlace || window.tec7?.offerDropped(file)) return openFolder({ kind: 'offered' });
  if (folder) await openFolderCopy(file.name, await listFolder(folder, (path) => !isHidden(path)));
}

export async function saveBoard(): Promise<void> {
  const saved = await workbench.send('board.save', {});
  if (saved) download(`board${BOARD_EXTENSION}`, [saved.result]);
}

async function openSavedBoard(file: File): Promise<void> {
  const bytes = await bytesOf(file, file.name, LIMITS.savedBoardBytes);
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
    if (extension === SET_EXTENSION) return openSet(file);
    if (extension === HAND_IN_EXTENSION || extension === '.zip') throw new Problem(MARK_IT_IN_TEACH).at(name);
    if (folder || dropped.isFolder) return openDroppedFolder(dropped);
    if (IMAGE_EXTENSIONS.includes(extension)) return insertDropped(dropped);
    if (extension === BOARD_EXTENSION) return openSavedBoard(file);
    if (extension === LESSON_EXTENSION) return lessons.open({ name, bytes: await bytesOf(file, name) });
    if (extension === TUNE_EXTENSION) return openTune({ name, bytes: await bytesOf(file, name) });
    if (extension === '.map')
      return changeStops({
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
        ? { kind: 'offered' }
        : { kind: 'contents', name, bytes: await bytesOf(file, name) },
    );
  });
}
