// Ways of getting a card into the slot. The desktop app uses a file where it lies; a browser sends a copy.
import { IMAGE_EXTENSIONS } from '../../core/machines/languages';
import { SECTOR_BYTES } from '../../core/parts/card/disk';
import { say } from '../../core/parts/card/messages';
import { Selection } from '../../core/parts/card/selection';
import { sectorsInImage } from '../../core/parts/card/sparse-image';
import type { CardItem } from '../../core/parts/card/volume';
import { LIMITS } from '../../core/parts/text/limits';
import { tooLarge, within } from '../../core/parts/text/problem';
import type { Args } from '../../core/protocol/commands';
import { bytesOf, listFolder, pickFiles, type Dropped, type LocalItem } from '../files/browser-files';
import { layout } from '../layout/layout.svelte';
import { workbench } from '../workbench.svelte';
import { askToRemoveCard } from './save';

type Source = Args<'cardFiles.insert'>['source'];

const READ_BYTES = 8 << 20;
const RUN_BYTES = 64 << 10;

function insert(source: () => Source | Promise<Source>): Promise<void> {
  layout.goTo('card');
  return workbench.attempt(async () => {
    const permission = await askToRemoveCard();
    if (permission) await workbench.send('cardFiles.insert', { source: await source(), ...permission });
  });
}

export function insertBuiltIn(kind: 'none' | 'demo' | 'blank'): Promise<void> {
  return insert(() => ({ kind }));
}

export function chooseImage(): Promise<void> {
  return insert(async () =>
    window.tec7
      ? { kind: 'chosenImage' }
      : copyImage((await pickFiles({ accept: IMAGE_EXTENSIONS.join(',') }))[0]),
  );
}

export function chooseFolder(): Promise<void> {
  return insert(async () => {
    if (window.tec7) return { kind: 'chosenFolder' };
    const files = await pickFiles({ webkitdirectory: true });
    const selection = new Selection();
    const local = files
      .map((file) => ({ file, path: file.webkitRelativePath.replace(/^[^/]*\//, '') }))
      .sort((a, b) => (a.path < b.path ? -1 : 1));
    const items = await readItems(
      local.filter(({ path, file }) => selection.admits(path, file.size)),
      selection,
    );
    return { kind: 'files', name: files.at(0)?.webkitRelativePath.split('/')[0] ?? '', items };
  });
}

export function insertDropped({ file, folder, inPlace }: Dropped): Promise<void> {
  return insert(async () => {
    if (inPlace || window.tec7?.offerDropped(file)) return { kind: 'offered' };
    return folder
      ? { kind: 'files', name: folder.name, items: await readDroppedFolder(folder) }
      : copyImage(file);
  });
}

export async function readDroppedFolder(folder: FileSystemDirectoryEntry): Promise<CardItem[]> {
  const selection = new Selection();
  return readItems(await listFolder(folder, (path, size) => selection.admits(path, size)), selection);
}

async function readItems(local: readonly LocalItem[], { leftOut }: Selection): Promise<CardItem[]> {
  if (leftOut.length > 0) workbench.notify({ severity: 'info', message: say.leftOut(leftOut) });
  const items: CardItem[] = [];
  for (const { path, file } of local)
    items.push(file ? { path, bytes: await bytesOf(file, path, LIMITS.cardCopyBytes) } : { path });
  return items;
}

/** Only the parts that are not blank. */
async function copyImage(file: File): Promise<Source> {
  const sectorCount = within(file.name, () => sectorsInImage(file.size));
  const runs: { sector: number; bytes: Uint8Array }[] = [];
  for (let start = 0; start < file.size; start += READ_BYTES) {
    const block = await bytesOf(file.slice(start, start + READ_BYTES), file.name, READ_BYTES);
    for (let offset = 0; offset < block.length; offset += RUN_BYTES) {
      const run = block.subarray(offset, offset + RUN_BYTES);
      if (!isBlank(run)) runs.push({ sector: (start + offset) / SECTOR_BYTES, bytes: run.slice() });
    }
    if (runs.length * RUN_BYTES > LIMITS.cardCopyBytes) throw tooLarge(LIMITS.cardCopyBytes).at(file.name);
  }
  return { kind: 'image', name: file.name, image: { sectorCount, runs } };
}

function isBlank({ buffer, byteOffset, length }: Uint8Array): boolean {
  const words = new Int32Array(buffer, byteOffset, length >> 2);
  for (let i = 0; i < words.length; i++) if (words[i] !== 0) return false;
  return true;
}
