import { say } from '../../core/parts/card/messages';
import { isShortName, joinPath, shorten } from '../../core/parts/card/names';
import type { CardItem } from '../../core/parts/card/volume';
import { text, type Text } from '../../core/parts/text/language';
import { LIMITS } from '../../core/parts/text/limits';
import type { CardView } from '../../core/protocol/events';
import { bytesOf, type Dropped } from '../files/browser-files';
import { ask } from '../shell/ask.svelte';
import { workbench } from '../workbench.svelte';
import { readDroppedFolder } from './insert';

const RESTARTS = text(
  'The TaC is using this card, and must not go on with an old idea of it. It will be restarted, and loses anything it has not saved.',
  'TaC がこのカードを使用中です。古い内容を覚えたまま動くとカードが壊れるため、TaC を再起動します（保存していない作業は消えます）。',
);

/** Asks only if there is something to lose: a file, or a running system. */
async function edit(put: CardItem[], remove: string[], warning?: Text): Promise<void> {
  const restarts = workbench.card?.inUse ?? false;
  const question = {
    title: warning ?? text('Change the card?', 'カードを書き換えますか？'),
    detail: restarts ? RESTARTS : undefined,
    answers: { yes: restarts ? text('Change and restart', '書き換えて再起動') : text('Yes', 'はい') },
  };
  if (!(warning ?? restarts) || (await ask(question))) await workbench.send('card.edit', { put, remove });
}

async function askName(title: Text, value: string): Promise<string | undefined> {
  const reply = await ask({
    title,
    detail: text(
      'Names on the card are 8.3: up to 8 letters or digits, then a dot and up to 3 more, like HELLO.EXE.',
      'カードの名前は 8.3 形式です。半角英数字 8 文字以内に、ドットと 3 文字以内を続けます（例: HELLO.EXE）。',
    ),
    answers: { ok: text('Use this name', 'この名前にする') },
    field: { value, fault: (name) => (isShortName(name) ? undefined : say.notShort(shorten(name))) },
  });
  return reply?.typed;
}

/** The file's own name in capitals if that is 8.3, and otherwise one that the user agrees to. */
export async function shortNameFor({ name }: File): Promise<string | undefined> {
  const title = text(`${name} needs another name`, `${name} は名前を変える必要があります`);
  return (isShortName(name) ? name : await askName(title, shorten(name)))?.toUpperCase();
}

export function addFiles({ path, contents }: CardView, dropped: readonly Dropped[]): Promise<void> {
  return workbench.attempt(async () => {
    const taken = new Set('entries' in contents ? contents.entries.map(({ name }) => name) : []);
    const replaced: string[] = [];
    const items: CardItem[] = [];
    for (const { file, folder } of dropped) {
      const name = await shortNameFor(file);
      if (name === undefined) return;
      if (taken.has(name)) replaced.push(name);
      taken.add(name);
      const inside = folder
        ? [{ path: '' }, ...(await readDroppedFolder(folder))]
        : [{ path: '', bytes: await bytesOf(file, file.name, LIMITS.cardCopyBytes) }];
      items.push(...inside.map((item) => ({ ...item, path: joinPath(path, name, item.path) })));
    }
    const names = replaced.join(', ');
    await edit(items, [], names ? text(`Replace ${names}?`, `${names} を置き換えますか？`) : undefined);
  });
}

export async function addFolder({ path }: CardView): Promise<void> {
  const name = await askName(text('Name of the new folder', '新しいフォルダの名前'), '');
  if (name !== undefined) await edit([{ path: joinPath(path, name) }], []);
}

export function deleteEntry({ path }: CardView, name: string): Promise<void> {
  return edit([], [joinPath(path, name)], text(`Delete ${name}?`, `${name} を削除しますか？`));
}
