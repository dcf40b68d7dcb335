import { cardWith, changedItems, editCard } from '../../../core/parts/card/contents';
import { MemoryDisk } from '../../../core/parts/card/disk';
import { fromSparse, toSparse } from '../../../core/parts/card/sparse-image';
import { Volume, type CardItem } from '../../../core/parts/card/volume';
import { text, type Text } from '../../../core/parts/text/language';
import { explain, Problem, within } from '../../../core/parts/text/problem';
import type { Args, ResultOf, Service } from '../../../core/protocol/commands';
import type { CardView, HostEvent, Notice } from '../../../core/protocol/events';
import { Card } from '../../card/card';
import { stampNow, writeFolder } from '../../card/folders';
import { ImageFile, writeImage } from '../../card/image-file';
import { Rescue } from '../../card/rescue';
import { isSameFile } from '../../files/read';
import type { Autosave } from './autosave';
import type { LiveBoard } from './live-board';

/** A card left alone for this long is taken to be between operations, and so consistent. */
const QUIET_SECONDS = 0.3;

const NO_CARD = text('There is no card in the slot.', 'カードが入っていません。');
const BUSY = text(
  'The TaC is reading or writing the card just now. Try again in a moment.',
  'TaC がカードを読み書きしています。少し待ってからやり直してください。',
);
const NOT_A_COPY = text(
  'This card is an image file, and is always saved.',
  'このカードはイメージファイルなので、常に保存されています。',
);
const RECOVERED = text(
  'The card that you had not saved last time is back in the slot.',
  '前回保存しなかったカードを、スロットに戻しました。',
);

export type CardSource =
  | { readonly kind: 'none' | 'demo' | 'blank' }
  | { readonly kind: 'path'; readonly path: string }
  | Extract<Args<'cardFiles.insert'>['source'], { name: string }>;

/** The micro-SD slot of the window's board. It is in the emulator thread, so that edits and the TaC take turns. */
export class CardSlot implements Service<'card'> {
  private card: Card | undefined;
  private path = '';
  /** The card's count of writes when it was last saved. */
  private savedAt = 0;
  /** What the last view was made from. */
  private shown: string | undefined;
  /** The card, and its count of writes, that the rescue image holds. */
  private rescued: { card: Card; writes: number } | undefined;
  private rescue: Rescue | undefined;

  constructor(
    private readonly live: () => LiveBoard | undefined,
    private readonly emit: (event: HostEvent) => void,
    rescuePath?: string,
    kept?: Autosave['card'],
  ) {
    try {
      this.resume(rescuePath === undefined ? undefined : new Rescue(rescuePath), kept);
    } catch (error) {
      this.notify('error', explain(error));
    }
  }

  get writes(): number | undefined {
    return this.card?.writes;
  }

  get mark(): number | null {
    return this.card?.mark ?? null;
  }

  get quiet(): boolean {
    return (this.live()?.board.tac.card.secondsQuiet ?? Infinity) >= QUIET_SECONDS;
  }

  /** Gives the card to the board, whose history begins afresh. */
  connect(swapped: boolean): void {
    const live = this.live();
    if (!live) return;
    live.useCard(this.card, swapped);
    live.onCardTrouble = (message): void => this.notify('error', message);
  }

  /** Says how to get this card back at the next start, first copying it out if it is nowhere else. */
  keep(): Autosave['card'] {
    const { card, unsaved } = this;
    if (!card) return { from: 'none', name: '', path: '', unsaved: false, writeProtected: false };
    const { name, disk, origin, writes, writeProtected } = card;
    const about = { name, unsaved, writeProtected };
    if (!(disk instanceof MemoryDisk) || (origin && writes === 0))
      return { ...about, from: 'path', path: '', ...origin };
    if (this.rescued?.card !== card || this.rescued.writes !== writes) this.rescue?.keep(disk);
    this.rescued = { card, writes };
    return { ...about, from: 'kept', path: '' };
  }

  close(): void {
    const { card } = this;
    this.card = undefined;
    this.connect(true);
    card?.close();
  }

  protect({ on }: Args<'card.protect'>): void {
    this.requireCard().writeProtected = on;
    // Going back could otherwise have to undo writes on a protected card.
    this.connect(false);
  }

  browse({ path }: Args<'card.browse'>): void {
    this.requireCard();
    this.path = path;
  }

  read({ path }: Args<'card.read'>): CardItem[] {
    return new Volume(this.requireQuietCard()).extract(path);
  }

  /** Sends a new view if there is anything new to see. */
  showChanges(): void {
    const { card, inUse } = this;
    const fingerprint = `${card?.writes} ${inUse}`;
    if (fingerprint === this.shown || (this.shown !== undefined && !this.quiet)) return;
    this.shown = fingerprint;
    this.emit({ name: 'card', data: card ? this.view(card) : null });
  }

  /** A rescue image is used whatever else is known: it exists only while a card is nowhere else. */
  private resume(rescue: Rescue | undefined, kept: Autosave['card'] | undefined): void {
    const recovered = rescue?.recover();
    // Only now, so that a file that could not be read is never replaced or removed.
    this.rescue = rescue;
    if (recovered) {
      const known = kept?.from === 'kept' ? kept : undefined;
      this.card = new Card(known?.name ?? 'unsaved', recovered);
      this.rescued = { card: this.card, writes: 0 };
      if (known?.unsaved ?? true) this.savedAt = -1;
      if (this.unsaved) this.notify('info', RECOVERED);
    } else if (kept?.from !== 'none') {
      this.card = kept?.from === 'path' ? Card.open(kept.path, 'write') : Card.demo();
    }
    if (this.card) this.card.writeProtected = kept?.writeProtected ?? false;
  }

  private get inUse(): boolean {
    return this.live()?.board.tac.card.state.inUse ?? false;
  }

  private get unsaved(): boolean {
    return this.card?.disk instanceof MemoryDisk && this.card.writes !== this.savedAt;
  }

  private requireCard(): Card {
    if (!this.card) throw new Problem(NO_CARD);
    this.shown = undefined;
    return this.card;
  }

  private requireQuietCard(): Card {
    const card = this.requireCard();
    if (!this.quiet) throw new Problem(BUSY);
    return card;
  }

  private view(card: Card): CardView {
    let contents: CardView['contents'];
    try {
      const volume = new Volume(card);
      if (!volume.find(this.path)?.isFolder) this.path = '';
      contents = { entries: volume.list(this.path), freeBytes: volume.freeBytes };
    } catch (error) {
      contents = { trouble: explain(error) };
    }
    const { name, disk, writeProtected } = card;
    const { inUse, path } = this;
    return {
      name,
      isCopy: disk instanceof MemoryDisk,
      unsaved: this.unsaved,
      writeProtected,
      inUse,
      path,
      contents,
    };
  }

  insert({ source }: { source: CardSource }): void {
    this.shown = undefined;
    const { disk } = this.card ?? {};
    // The image that is in the slot holds its own lock, so it must come out before it can go in again.
    if (source.kind === 'path' && disk instanceof ImageFile && isSameFile(disk.path, source.path))
      this.replace(undefined, true);
    this.replace(cardFrom(source), true);
    if (this.card?.warning) this.notify('info', this.card.warning);
  }

  private replace(card: Card | undefined, swapped: boolean): void {
    const old = this.card;
    this.card = card;
    this.savedAt = 0;
    if (swapped) this.path = '';
    this.connect(swapped);
    this.rescue?.forget();
    old?.close();
  }

  /** An OS keeps parts of the FAT in memory, and would write them back over the edit. So it starts afresh. */
  edit({ put, remove }: Args<'card.edit'>): void {
    editCard(this.requireQuietCard(), (volume) => {
      for (const path of remove) volume.remove(path, true);
      for (const item of put) volume.put(item, stampNow());
    });
    if (this.inUse) this.live()?.board.restartTac();
    this.connect(false);
  }

  /** Without a path, what is saved is the result. */
  save({ what, path }: Args<'cardFiles.save'> & { path?: string }): ResultOf<'cardFiles.save'> {
    const { disk, writeProtected } = this.requireQuietCard();
    if (!(disk instanceof MemoryDisk)) throw new Problem(NOT_A_COPY);
    const saved = what === 'image' ? { image: toSparse(disk) } : { changes: this.changesOn(disk) };
    if (path !== undefined && saved.changes) writeFolder(path, saved.changes);
    if (path !== undefined && saved.image) {
      writeImage(path, saved.image);
      // The contents are the same, so the TaC need not know that its card is now the file.
      this.replace(Object.assign(Card.open(path, 'write'), { writeProtected }), false);
    }
    this.savedAt = this.card?.writes ?? 0;
    return path === undefined ? saved : {};
  }

  private changesOn(disk: MemoryDisk): CardItem[] {
    // A recovered card has lost its original, so all of it counts as changed.
    return disk.base instanceof MemoryDisk ? changedItems(disk.base, disk) : new Volume(disk).extract('');
  }

  private notify(severity: Notice['severity'], message: Text): void {
    this.emit({ name: 'notice', data: { severity, message } });
  }
}

function cardFrom(source: CardSource): Card | undefined {
  switch (source.kind) {
    case 'none':
      return undefined;
    case 'demo':
      return Card.demo();
    case 'blank':
      return Card.copyOf('new', cardWith([]));
    case 'path':
      return Card.open(source.path, 'write');
    case 'files':
      return Card.copyOf(
        source.name,
        within(source.name, () => cardWith(source.items)),
      );
    case 'image':
      return Card.copyOf(source.name, fromSparse(source.image));
  }
}
