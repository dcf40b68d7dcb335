import { text, type Text } from '../../core/parts/text/language';
import { Problem } from '../../core/parts/text/problem';

const NO_PERMISSION = text('permission denied', 'アクセスする権限がありません');
const DISK_FULL = text('the disk is full', 'ディスクに空きがありません');
const CAUSES: Readonly<Record<string, Text | undefined>> = {
  ENOENT: text('no such file or folder', 'ファイルまたはフォルダが見つかりません'),
  EISDIR: text('this is a folder, not a file', 'ファイルではなくフォルダです'),
  ENOTDIR: text('part of this path is not a folder', 'パスの途中にフォルダでないものがあります'),
  EROFS: text('the disk is read-only', 'ディスクが読み取り専用です'),
  ENAMETOOLONG: text('the name is too long', '名前が長すぎます'),
  EBUSY: text(
    'another program, such as Excel, has it open. Close it there and try again',
    'Excel など、ほかのプログラムで開かれています。閉じてからやり直してください',
  ),
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  ENOSPC: DISK_FULL,
  EDQUOT: DISK_FULL,
};

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

/** Does file work, turning the system's refusal into a `Problem` that names the path. */
export function onFile<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw asProblem(path, error);
  }
}

/** An exception that is not the system's refusal comes back as it is. */
export function asProblem(path: string, error: unknown): unknown {
  if (error instanceof Problem) return error.at(path);
  const code = errorCode(error);
  if (code === undefined) return error;
  return new Problem(CAUSES[code] ?? text(`cannot be used (${code})`, `使用できません（${code}）`)).at(path);
}
