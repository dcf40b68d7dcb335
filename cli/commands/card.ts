import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { Command } from 'commander';
import { demoCardItems } from '../../core/machines/tec7/demo-card.precomputed';
import { cardWith, editCard } from '../../core/parts/card/contents';
import { CARD_SIZES } from '../../core/parts/card/format';
import { say } from '../../core/parts/card/messages';
import { joinPath } from '../../core/parts/card/names';
import { toSparse } from '../../core/parts/card/sparse-image';
import { Volume, type CardItem } from '../../core/parts/card/volume';
import { withoutReserved } from '../../core/parts/card/windows-names';
import { text } from '../../core/parts/text/language';
import { LIMITS } from '../../core/parts/text/limits';
import { Problem, within } from '../../core/parts/text/problem';
import { readFolder, stampNow, writeFolder } from '../../host/card/folders';
import { withImage, writeImage } from '../../host/card/image-file';
import { isFolder, isSameFile, readLimited } from '../../host/files/read';
import { writeAtomically } from '../../host/files/write';
import { t, tell, tr } from '../language';
import { print } from '../output';
import { examples, UsageError, wholeNumber } from '../usage';

interface NewOptions {
  readonly from?: string;
  readonly demo?: boolean;
  readonly size?: number;
  readonly force?: boolean;
}

export const EXISTS = text(
  'this file exists already; --force replaces it',
  'このファイルはすでにあります。置き換えるには --force を付けます',
);

export function addCard(program: Command): void {
  const card = program
    .command('card')
    .description(tr('make and edit micro-SD card images', 'マイクロ SD カードのイメージを作成・編集する'))
    .addHelpText(
      'after',
      examples(
        'tec7 card new os.img --from TacOS/uSD',
        'tec7 card put os.img game.exe bin',
        'tec7 card get os.img notes.txt',
      ),
    );
  const subcommand = (name: string, description: string): Command =>
    card.command(name).description(description).argument('<IMAGE>', tr('the image file', 'イメージファイル'));
  const onCard = tr('a file or folder on the card', 'カード上のファイルかフォルダ');

  subcommand('new', tr('make a FAT16 card', 'FAT16 のカードを作る'))
    .option('--from <DIR>', tr("fill it with a folder's contents", 'フォルダの中身を入れる'))
    .option('--demo', tr("fill it with the demo card's files", 'デモカードのファイルを入れる'))
    .option(
      '--size <MiB>',
      tr('its size: 32, or more if needed', '大きさ。省略時は 32（足りなければ自動で拡大）'),
      wholeNumber(CARD_SIZES.least, CARD_SIZES.most),
    )
    .option('--force', tr('replace an existing file', '既存のファイルを置き換える'))
    .action(create);
  subcommand('ls', tr('list a folder', 'フォルダの中身を表示する')).argument('[PATH]', onCard).action(list);
  subcommand('put', tr('copy a file or folder onto the card', 'ファイルかフォルダをカードへコピーする'))
    .argument('<FILE>', tr('what to copy', 'コピーするもの'))
    .argument(
      '[PATH]',
      tr(
        'its 8.3 name on the card, or a folder to put it in',
        'カード上の名前（8.3 形式）か、入れ先のフォルダ',
      ),
    )
    .action(put);
  subcommand('get', tr('copy a file or folder off the card', 'ファイルかフォルダをカードから取り出す'))
    .argument('<PATH>', onCard)
    .argument(
      '[OUT]',
      tr(
        'its new name, a folder to put it in, or - for standard output',
        '保存する名前かフォルダ。- なら標準出力',
      ),
    )
    .action(get);
  subcommand('rm', tr('delete a file or folder', 'ファイルかフォルダを削除する'))
    .argument('<PATH>', onCard)
    .option('-r, --recursive', tr('a folder with all that is in it', 'フォルダを中身ごと削除する'))
    .action((image: string, path: string, { recursive = false }) =>
      edit(image, (volume) => volume.remove(path, recursive === true)),
    );
}

function inspect<T>(image: string, work: (volume: Volume) => T): T {
  return withImage(image, 'read', (disk) => within(image, () => work(new Volume(disk))));
}

function edit(image: string, work: (volume: Volume) => void): void {
  withImage(image, 'write', (disk) => within(image, () => editCard(disk, work)));
}

function itemsIn(folder: string): CardItem[] {
  const { items, leftOut } = readFolder(folder);
  if (leftOut.length > 0) tell(t(say.leftOut(leftOut)));
  return items;
}

function create(image: string, { from, demo, size, force }: NewOptions): void {
  if (existsSync(image) && !force) throw new Problem(EXISTS).at(image);
  const items = [...(demo ? demoCardItems() : []), ...(from === undefined ? [] : itemsIn(from))];
  writeImage(image, toSparse(within(image, () => cardWith(items, size, stampNow()))));
}

async function list(image: string, path = ''): Promise<void> {
  const entries = inspect(image, (volume) => volume.list(path));
  const rows = entries.map(({ name, isFolder, size }) => {
    const shown = name.replace(/\p{Cc}/gu, '?');
    return isFolder ? `${shown}/\n` : `${shown.padEnd(12)} ${String(size).padStart(10)}\n`;
  });
  await print(rows.join(''));
}

function put(image: string, file: string, path = ''): void {
  const items: CardItem[] = isFolder(file)
    ? [{ path: '' }, ...itemsIn(file)]
    : [{ path: '', bytes: readLimited(file, LIMITS.cardCopyBytes) }];
  const stamp = stampNow();
  edit(image, (volume) => {
    const intoFolder = /[/\\]$/.test(path) || volume.find(path)?.isFolder;
    const target = intoFolder ? joinPath(path.replace(/[/\\]$/, ''), basename(resolve(file))) : path;
    for (const item of items) volume.put({ ...item, path: joinPath(target, item.path) }, stamp);
  });
}

/** Elsewhere AUX.C is a name like any other, which a script may count on getting. */
function exportable(all: CardItem[]): CardItem[] {
  if (process.platform !== 'win32') return all;
  const { items, reserved } = withoutReserved(all);
  if (reserved.length > 0) tell(t(say.reserved(reserved)));
  return items;
}

async function get(image: string, path: string, out?: string): Promise<void> {
  const [entry, items] = inspect(image, (volume) => [volume.find(path), volume.extract(path)] as const);
  const intoFolder = out === undefined || /[/\\]$/.test(out) || (existsSync(out) && isFolder(out));
  if (entry?.isFolder) {
    const inside = items.slice(1).map((item) => ({ ...item, path: item.path.slice(entry.name.length + 1) }));
    return writeFolder(out ?? '.', exportable(intoFolder || entry.name === '' ? items : inside));
  }

  // A file is saved under the name as it was typed, not in the card's capitals.
  const target = intoFolder ? resolve(out ?? '.', basename(path.replaceAll('\\', '/'))) : out;
  const contents = items[0].bytes ?? '';
  if (target === '-') return print(contents);
  if (isSameFile(target, image))
    throw new UsageError(tr('that would overwrite the image', 'イメージ自身を上書きしてしまいます'));
  writeAtomically({ path: target, contents });
}
