import { basename } from 'node:path';
import { extensionOf, IMAGE_EXTENSIONS, PROGRAM_EXTENSIONS } from '../core/machines/languages';
import { LIMITS } from '../core/parts/text/limits';
import { readLimited } from '../host/files/read';
import type { Host } from '../host/host';
import type { NativeDialogs } from './dialogs';

/** Has the page open a file as if it had been dropped there, so that it asks the same questions first. */
export function handOver(path: string, { clients }: Host, dialogs: NativeDialogs): void {
  const extension = extensionOf(path);
  // Programs and cards are used where they lie. The page takes anything else by its contents.
  const inPlace = [...PROGRAM_EXTENSIONS, ...IMAGE_EXTENSIONS].includes(extension);
  try {
    const bytes = inPlace ? new Uint8Array() : readLimited(path, LIMITS.savedWorkBytes);
    if (inPlace) dialogs.dropped = path;
    clients.tell({ name: 'handed', data: { name: basename(path), bytes, inPlace } });
  } catch (error) {
    clients.reportError(error);
  }
}
