import { text, type Text } from '../text/language';
import { LIMITS } from '../text/limits';

const MAKE_ANOTHER = text(
  'Make a FAT16 card with "New card" or "tec7 card new".',
  '「新しいカード」か "tec7 card new" で FAT16 のカードを作ってください。',
);

function unreadable(en: string, ja: string): Text {
  return text(`${en}. ${MAKE_ANOTHER.en}`, `${ja}。${MAKE_ANOTHER.ja}`);
}

function listOf(paths: readonly string[]): string {
  return paths.slice(0, 5).join(', ') + (paths.length > 5 ? ', …' : '');
}

/** What is wrong with a card, or with what was asked of it. */
export const say = {
  otherFormat: (format: string): Text =>
    unreadable(
      `this card is ${format}, and the TaC reads only FAT16`,
      `このカードは ${format} です。TaC が読めるのは FAT16 だけです`,
    ),
  noVolume: unreadable(
    'there is no FAT16 volume on this card: it is blank, damaged, or a compressed image',
    'このカードに FAT16 のボリュームがありません。未フォーマットか、壊れているか、圧縮されたイメージです',
  ),
  truncated: (has: number, needs: number): Text =>
    text(
      `the image is truncated: it has ${has} bytes, but its volume needs ${needs}. Copy it again.`,
      `イメージが途中で切れています。${needs} バイト必要ですが ${has} バイトしかありません。コピーし直してください。`,
    ),
  clusterLoop: text(
    'the card is damaged: this cluster chain runs in a loop',
    'カードが壊れています。クラスタの連鎖がループしています',
  ),
  brokenChain: text(
    'the card is damaged: this cluster chain is broken',
    'カードが壊れています。クラスタの連鎖が途切れています',
  ),
  folderLoop: text(
    'the card is damaged: this folder contains itself',
    'カードが壊れています。フォルダが自分自身を含んでいます',
  ),
  full: text('the card is full; nothing was changed', 'カードに空きがありません。何も変更していません'),
  folderFull: text(
    'this folder of the card is full: it can hold no more names',
    'カードのこのフォルダはいっぱいで、これ以上名前を登録できません',
  ),
  notFound: text('no such file or folder on the card', 'カードにそのファイルやフォルダはありません'),
  isFolder: text('a folder on the card has this name', '同じ名前のフォルダがカードにあります'),
  isFile: text(
    'this is a file on the card, not a folder',
    'カードにあるこの名前は、フォルダではなくファイルです',
  ),
  notEmpty: text('this folder is not empty', 'このフォルダは空ではありません'),
  escapes: text(
    'this name would lead outside the target folder, so nothing was copied',
    'この名前はコピー先フォルダの外を指すため、何もコピーしませんでした',
  ),
  notShort: (suggestion: string): Text =>
    text(
      `the TaC knows only 8.3 names: up to 8 letters or digits, then a dot and up to 3 more. Try ${suggestion}`,
      `TaC で使えるのは 8.3 形式の名前（半角英数字 8 文字以内、ドット、3 文字以内）だけです。例: ${suggestion}`,
    ),
  sameName: text(
    'a card does not tell upper from lower case, and this name is there twice',
    'カードは大文字と小文字を区別しないため、この名前が重複します',
  ),
  tooMany: text(
    `too many files: the limits are ${LIMITS.cardCopyEntries} entries and ${LIMITS.cardFolderDepth} folders deep`,
    `ファイルが多すぎます（上限は ${LIMITS.cardCopyEntries} 個、フォルダの深さは ${LIMITS.cardFolderDepth} 段です）`,
  ),
  leftOut: (paths: readonly string[]): Text =>
    text(
      `Left off the card, since the TaC knows only 8.3 names (like KERNEL.BIN): ${listOf(paths)}`,
      `8.3 形式の名前（KERNEL.BIN など）でないため、カードに入れませんでした: ${listOf(paths)}`,
    ),
  reserved: (paths: readonly string[]): Text =>
    text(
      `Not exported, since Windows keeps these names for devices. Save each by itself, under another name: ${listOf(paths)}`,
      `Windows がデバイス用に予約している名前のため、書き出しませんでした。1 つずつ別の名前で保存してください: ${listOf(paths)}`,
    ),
};
