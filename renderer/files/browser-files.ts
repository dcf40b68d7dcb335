// The browser's ways of getting files in and out, which work the same in Electron.
import { text } from '../../core/parts/text/language';
import { LIMITS } from '../../core/parts/text/limits';
import { Problem, tooLarge } from '../../core/parts/text/problem';

const UNREADABLE = text('cannot be read', '開けません');
/** Long enough for any download to have begun. */
const URL_LIFE_MS = 60_000;

/** A file from the user's computer, or without `file` a folder. */
export interface LocalItem {
  readonly path: string;
  readonly file?: File;
}

/** Never resolves if the user cancels. */
export function pickFiles(
  options: Partial<Pick<HTMLInputElement, 'accept' | 'multiple' | 'webkitdirectory'>>,
): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', ...options });
  input.click();
  return new Promise((resolve) => (input.onchange = (): void => resolve([...(input.files ?? [])])));
}

export async function bytesOf(
  file: Blob,
  name: string,
  limit: number = LIMITS.programFileBytes,
): Promise<Uint8Array> {
  if (file.size > limit) throw tooLarge(limit).at(name);
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new Problem(UNREADABLE).at(name);
  }
}

/** What is in a dropped folder, with paths from inside it. Folders that `enter` refuses are not read. */
export async function listFolder(
  folder: FileSystemDirectoryEntry,
  enter: (path: string, size: number) => boolean,
  prefix = '',
): Promise<LocalItem[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  // A reader hands its entries over a hundred at a time.
  for (
    let batch;
    (batch = await new Promise<FileSystemEntry[]>((...settle) => reader.readEntries(...settle))).length > 0;
  ) {
    entries.push(...batch);
  }

  const items: LocalItem[] = [];
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = prefix + entry.name;
    const file = entry.isFile
      ? await new Promise<File>((...settle) => (entry as FileSystemFileEntry).file(...settle))
      : undefined;
    if (!enter(path, file?.size ?? 0)) continue;
    items.push({ path, file });
    if (!file) items.push(...(await listFolder(entry as FileSystemDirectoryEntry, enter, `${path}/`)));
  }
  return items;
}

export interface Dropped {
  readonly file: File;
  readonly folder?: FileSystemDirectoryEntry;
  /** The host has its path already, and `file` is only a name. */
  readonly inPlace?: boolean;
  readonly isFolder?: boolean;
}

/** Must be called during the drop event itself. */
export function droppedIn({ dataTransfer }: DragEvent): Dropped[] {
  return [...(dataTransfer?.items ?? [])].flatMap((item) => {
    const [file, entry] = [item.getAsFile(), item.webkitGetAsEntry()];
    return file ? { file, folder: entry?.isDirectory ? (entry as FileSystemDirectoryEntry) : undefined } : [];
  });
}

export function temporaryUrl(parts: readonly (Uint8Array | Blob | string)[]): string {
  const url = URL.createObjectURL(new Blob(parts as BlobPart[], { type: 'application/octet-stream' }));
  setTimeout(() => URL.revokeObjectURL(url), URL_LIFE_MS);
  return url;
}

export function download(name: string, parts: readonly (Uint8Array | Blob | string)[]): void {
  Object.assign(document.createElement('a'), { href: temporaryUrl(parts), download: name }).click();
}
