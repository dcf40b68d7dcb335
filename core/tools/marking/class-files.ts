// Reading what was handed over, before it is known whose each file is.
import { BINARY_EXTENSIONS, extensionOf, withExtension } from '../../machines/languages';
import { decodeText } from '../../parts/text/decode';
import { text, type Text } from '../../parts/text/language';
import { Problem } from '../../parts/text/problem';
import { HAND_IN_EXTENSION, HAND_IN_FORMAT, type HandIn } from '../exercises/hand-in';
import { inNaturalOrder, isHidden, isLitter } from '../grading/case-files';
import { splitVersion } from './export-names';
import { expandZip, readingLimitOf, withoutAddedTxt, type HandedFile } from './handed-files';

export type Contents =
  | { readonly kind: 'source'; readonly text: string }
  | { readonly kind: 'handIn'; readonly handIn: HandIn; readonly warnings: readonly Text[] }
  /** It is named as an answer, but cannot be read. */
  | { readonly kind: 'unreadable'; readonly reason: Text }
  | { readonly kind: 'other'; readonly reason: Text };

export interface ClassFile {
  readonly path: string;
  /** Those of its path. The last is empty for a folder in which nothing was found. */
  readonly names: readonly string[];
  readonly modified: number;
  readonly contents: Contents;
}

const HIDDEN = text('it is hidden', '隠しファイルか隠しフォルダです');
const EMPTY_FOLDER = text('there is nothing in it', '中身がありません');
const BINARY = text(
  'it is machine code, and marks are worked out from sources',
  '機械語のファイルです。採点にはソースが必要です',
);
const OTHER_KIND = text(
  'it is neither a source nor a hand-in, by its extension',
  '拡張子が、ソースのものでも提出ファイルのものでもありません',
);

/** Every file, and every folder that holds none. A zip that is all there is, and cannot be opened, is a `Problem`. */
export function readClassFiles(handed: readonly HandedFile[]): ClassFile[] {
  const files = handed
    .filter(({ path }) => !isLitter(path))
    .flatMap((file) => expandZip({ ...file, path: file.path.normalize('NFC') }));
  if (files.length === 1 && files[0].refusal) throw new Problem(files[0].refusal).at(files[0].path);
  const parents = new Set(files.map(({ path }) => path.slice(0, Math.max(0, path.lastIndexOf('/')))));
  return files
    .filter(({ path, read, refusal }) => read ?? refusal ?? !parents.has(path))
    .sort((a, b) => inNaturalOrder(a.path, b.path))
    .map((file) => ({
      path: file.path,
      names: [...file.path.split('/'), ...(file.read ? [] : [''])],
      modified: file.modified ?? 0,
      contents: contentsOf(file),
    }));
}

/** A file's name without its extension and version, in the form in which names are compared. */
export function stemOf(name: string): { readonly stem: string; readonly version: number } {
  return splitVersion(withExtension(withoutAddedTxt(name), '').normalize('NFKC').trim());
}

function contentsOf({ path, read, refusal }: HandedFile): Contents {
  if (isHidden(path)) return { kind: 'other', reason: HIDDEN };
  if (!read) return { kind: 'other', reason: refusal ?? EMPTY_FOLDER };
  const [limit, extension] = [readingLimitOf(path), extensionOf(withoutAddedTxt(path))];
  if (limit === undefined)
    return { kind: 'other', reason: BINARY_EXTENSIONS.includes(extension) ? BINARY : OTHER_KIND };
  try {
    if (extension !== HAND_IN_EXTENSION) return { kind: 'source', text: decodeText(read(limit)) };
    const warnings: Text[] = [];
    const handIn = HAND_IN_FORMAT.read(read(limit), (warning) => warnings.push(warning));
    return { kind: 'handIn', handIn, warnings };
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    return { kind: 'unreadable', reason: error.text };
  }
}
