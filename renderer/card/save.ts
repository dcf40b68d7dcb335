import { zipSync } from 'fflate';
import { SECTOR_BYTES } from '../../core/parts/card/disk';
import { say } from '../../core/parts/card/messages';
import type { SparseImage } from '../../core/parts/card/sparse-image';
import type { CardItem } from '../../core/parts/card/volume';
import { withoutReserved } from '../../core/parts/card/windows-names';
import { text } from '../../core/parts/text/language';
import { download } from '../files/browser-files';
import { ask } from '../shell/ask.svelte';
import { workbench } from '../workbench.svelte';

const ZEROS_BYTES = 1 << 20;

/** The desktop app asks where to and writes it there; a browser downloads it. */
export async function saveCard(what: 'image' | 'changes'): Promise<void> {
  const name = workbench.card?.name.replace(/\.(img|dmg)$/i, '') ?? 'card';
  const { image, changes } = (await workbench.send('cardFiles.save', { what }))?.result ?? {};
  if (image) download(`${name}.img`, imageParts(image));
  if (changes) download(`${name}-changes.zip`, [zipOf(changes)]);
}

/** Nothing if the card must stay. It may go if it has nothing unsaved, or the user saves it or gives it up. */
export async function askToRemoveCard(): Promise<{ discard?: string } | undefined> {
  if (!workbench.card?.unsaved) return {};
  const { version } = workbench.card;
  const reply = await ask({
    title: text('This card has changes that are not saved', 'このカードには保存していない変更があります'),
    detail: text('They are lost if it is taken out now.', 'このまま取り出すと、変更は失われます。'),
    answers: {
      image: text('Save as image', 'イメージに保存'),
      changes: text('Export changes', '変更を書き出す'),
      discard: text('Discard', '破棄する'),
    },
  });
  if (!reply) return undefined;
  if (reply.answer === 'discard') return { discard: version };
  await saveCard(reply.answer);
  return workbench.card?.unsaved ? undefined : {};
}

/** Leaves out, and names, what would keep Windows from unpacking it. */
export function zipOf(all: readonly CardItem[]): Uint8Array {
  const { items, reserved } = withoutReserved(all);
  if (reserved.length > 0) workbench.notify({ severity: 'error', message: say.reserved(reserved) });
  return zipSync(
    Object.fromEntries(
      items.map(({ path, bytes }) => (bytes ? [path, bytes] : [`${path}/`, new Uint8Array()])),
    ),
    { level: 0 },
  );
}

/** The gaps all refer to one blob of zeros, so a large image takes little memory. */
function imageParts({ sectorCount, runs }: SparseImage): (Uint8Array | Blob)[] {
  const zeros = new Blob([new Uint8Array(ZEROS_BYTES)]);
  const parts: (Uint8Array | Blob)[] = [];
  let position = 0;
  for (const { sector, bytes } of [...runs, { sector: sectorCount, bytes: new Uint8Array() }]) {
    for (let gap = sector * SECTOR_BYTES - position; gap > 0; gap -= ZEROS_BYTES)
      parts.push(zeros.slice(0, gap));
    parts.push(bytes);
    position = sector * SECTOR_BYTES + bytes.length;
  }
  return parts;
}
