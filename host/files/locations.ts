// A name need not be UTF-8, and then no string can open its file. So a path is kept both ways.
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { decodeName } from '../../core/parts/text/decode';
import { text } from '../../core/parts/text/language';
import { Problem } from '../../core/parts/text/problem';
import { onFile } from './errors';

const SEVERAL_FIT = text(
  'this name is not UTF-8, and fits several files: rename the one that you mean',
  '名前が UTF-8 でないため、ファイルを 1 つに決められません。名前を変えてください',
);

export interface Location {
  /** The path as people read it. */
  readonly name: string;
  /** The path as the system has it. */
  readonly raw: Buffer;
}

export interface Entry extends Location {
  /** The last part of `name`. */
  readonly ownName: string;
  /** Of what it leads to, if it is a link. A broken link counts as a file: reading it says what is wrong. */
  readonly kind: 'file' | 'folder' | 'device';
  readonly isLink: boolean;
}

export function entriesOf(folder: Location): Entry[] {
  const names = onFile(folder.name, () => fs.readdirSync(folder.raw, { encoding: 'buffer' }));
  return names.map((bytes) => {
    const location = inside(folder, bytes);
    const isLink = onFile(location.name, () => fs.lstatSync(location.raw).isSymbolicLink());
    return { ...location, ownName: decodeName(bytes), kind: kindOf(location), isLink };
  });
}

/**
 * What a command's argument stands for. Node has replaced any bytes in it that are not UTF-8, so several
 * files may fit it. If none does, it stands for itself.
 */
export function locate(path: string): Location[] {
  const itself = { name: path, raw: Buffer.from(path) };
  if (!path.includes('\ufffd') || fs.existsSync(path)) return [itself];
  const found = locate(dirname(path))
    .filter((folder) => kindOf(folder) === 'folder')
    .flatMap((folder) =>
      onFile(folder.name, () => fs.readdirSync(folder.raw, { encoding: 'buffer' }))
        .filter((bytes) => bytes.toString() === basename(path))
        .map((bytes) => inside(folder, bytes)),
    );
  return found.length > 0 ? found : [itself];
}

export function locateOne(path: string): Location {
  const found = locate(path);
  if (found.length > 1) throw new Problem(SEVERAL_FIT).at(path);
  return found[0];
}

/** The same for every way to a file or folder. */
export function identityOf({ raw }: Location): string {
  try {
    return fs.realpathSync.native(raw, 'latin1');
  } catch {
    return raw.toString('latin1');
  }
}

function inside(folder: Location, name: Buffer): Location {
  // Latin-1 has a character for every byte, so joining loses none.
  const raw = Buffer.from(join(folder.raw.toString('latin1'), name.toString('latin1')), 'latin1');
  return { name: join(folder.name, decodeName(name)), raw };
}

function kindOf({ raw }: Location): Entry['kind'] {
  try {
    const stats = fs.statSync(raw);
    if (stats.isDirectory()) return 'folder';
    return stats.isFile() ? 'file' : 'device';
  } catch {
    return 'file';
  }
}
