// The names that mean something to Windows, although a card could hold them.
import type { CardItem } from './volume';

/** With any extension. Windows counts the superscripts as digits. */
const DEVICE = /^(CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(COM|LPT)[1-9¹²³]) *(\.|$)/i;
const HIDDEN = ['desktop.ini', 'thumbs.db', 'ehthumbs.db', '$recycle.bin', 'system volume information'];

export function isReservedOnWindows(name: string): boolean {
  return DEVICE.test(name);
}

/** What Explorer makes for itself, and does not show. */
export function isHiddenOnWindows(name: string): boolean {
  return HIDDEN.includes(name.toLowerCase());
}

/** Parts the items that can be files on Windows from the paths that cannot. A folder takes its contents with it. */
export function withoutReserved(all: readonly CardItem[]): { items: CardItem[]; reserved: string[] } {
  const isReserved = ({ path }: CardItem): boolean => path.split('/').some(isReservedOnWindows);
  return {
    items: all.filter((item) => !isReserved(item)),
    reserved: all.filter(isReserved).map(({ path }) => path),
  };
}
