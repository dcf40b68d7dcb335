// From what was dropped or chosen to what the host is sent.
import { text } from '../../../core/parts/text/language';
import { LIMITS } from '../../../core/parts/text/limits';
import { Problem } from '../../../core/parts/text/problem';
import { TOO_MANY_FILES } from '../../../core/parts/zip/directory';
import type { SentFile } from '../../../core/protocol/marking';
import { isHidden, isLitter } from '../../../core/tools/grading/case-files';
import { readingLimitOf } from '../../../core/tools/marking/handed-files';
import { bytesOf, listFolder, type Dropped, type LocalItem } from '../../files/browser-files';

const READ_AT_ONCE = 50;

const TOO_MUCH = text(
  `The sources, hand-ins and zips come to more than ${LIMITS.zipFileBytes / 2 ** 20} MiB. Mark them in parts.`,
  `ソース、提出ファイル、zip の合計が ${LIMITS.zipFileBytes / 2 ** 20} MiB を超えています。分けて採点してください。`,
);

const parentOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

export async function droppedItems(dropped: readonly Dropped[]): Promise<LocalItem[]> {
  let count = 0;
  // A hidden folder is listed, so that it can be reported, but not what is in it.
  const enter = (path: string): boolean => {
    if (++count > LIMITS.gradedFiles) throw new Problem(TOO_MANY_FILES);
    return !isLitter(path) && !isHidden(parentOf(path));
  };
  const lists = await Promise.all(
    dropped.map(async ({ file, folder }): Promise<LocalItem[]> =>
      folder
        ? [{ path: folder.name }, ...(await listFolder(folder, enter, `${folder.name}/`))]
        : [{ path: file.name, file }],
    ),
  );
  return lists.flat();
}

export function chosenItems(files: readonly File[]): LocalItem[] {
  return files.map((file) => ({ path: file.webkitRelativePath || file.name, file }));
}

/** Reads only what marking will use: a class's reports and photographs may be large. */
export async function filesToSend(all: readonly LocalItem[], isWanted: () => boolean): Promise<SentFile[]> {
  const items = all.filter(({ path }) => !isLitter(path));
  if (items.length > LIMITS.gradedFiles) throw new Problem(TOO_MANY_FILES);

  const isNeeded = ({ path, file }: LocalItem): boolean =>
    !isHidden(path) && file !== undefined && file.size <= (readingLimitOf(path) ?? -1);
  const total = items.filter(isNeeded).reduce((sum, { file }) => sum + (file?.size ?? 0), 0);
  if (total > LIMITS.zipFileBytes) throw new Problem(TOO_MUCH);

  const sent: SentFile[] = [];
  for (let start = 0; start < items.length && isWanted(); start += READ_AT_ONCE) {
    const batch = items.slice(start, start + READ_AT_ONCE).map(async (item): Promise<SentFile> => {
      const { path, file } = item;
      if (!file) return { path };
      // One that cannot be read goes without its bytes, and is reported with the others.
      const bytes = isNeeded(item) ? await bytesOf(file, path, file.size).catch(() => undefined) : undefined;
      return { path, size: file.size, modified: file.lastModified, bytes };
    });
    sent.push(...(await Promise.all(batch)));
  }
  return sent;
}
