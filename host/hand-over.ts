import { basename } from 'node:path';
import { extensionOf, IMAGE_EXTENSIONS, DOCUMENT_EXTENSIONS } from '../core/machines/languages';
import { LIMITS } from '../core/parts/text/limits';
import { isFolder, readLimited } from './files/read';
import type { Host } from './host';
import type { HandOver } from './store/lock-socket';

/** Has a page open a file as if it had been dropped there. Throws a `Problem` if it cannot be read. */
export function handToPage(path: string, { clients, paths }: Host): void {
  const folder = isFolder(path);
  // Programs, folders and cards are used where they lie. The page takes anything else by its contents.
  const inPlace = folder || [...DOCUMENT_EXTENSIONS, ...IMAGE_EXTENSIONS].includes(extensionOf(path));
  const bytes = inPlace ? new Uint8Array() : readLimited(path, LIMITS.savedBoardBytes);
  if (inPlace) paths.offered = path;
  clients.tellNewest({ name: 'handed', data: { name: basename(path), bytes, inPlace, isFolder: folder } });
}

/** Takes what a second process was started with. */
export async function takeOver({ file, card }: HandOver, host: Host): Promise<void> {
  if (card !== undefined) await host.emulator.call('card.insert', { source: { kind: 'path', path: card } });
  if (file !== undefined) handToPage(file, host);
}
