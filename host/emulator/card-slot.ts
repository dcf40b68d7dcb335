import type { Board } from '../../core/board/board';
import { cardWith, changedItems, editCard } from '../../core/card/contents';
import { MemoryDisk } from '../../core/card/disk';
import { fromSparse, toSparse } from '../../core/card/sparse-image';
import { Volume } from '../../core/card/volume';
import type { ResultOf } from '../../core/protocol/commands';
import type { CardView, HostEvent, Notice } from '../../core/protocol/events';
import { text, type Text } from '../../core/text/language';
import { explain, Problem, within } from '../../core/text/problem';
import { Card } from '../card/card';
import { stampNow, writeFolder } from '../card/folders';
import { ImageFile, writeImage } from '../card/image-file';
import { Rescue } from '../card/rescue';
import { isSameFile } from '../files';
import type { CardOrder, CardSource } from './messages';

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

/** The micro-SD slot of the window's board: what is in it, edits to it, and the view of it. */
export class CardSlot {
  private card: Card | undefined;
  private path = '';
  /** The card's count of writes when it was last saved. */
  private savedAt = 0;
  /** What the last view was made from. */
  private shown: string | undefined;
  private readonly rescue: Rescue | undefined;

  constructor(
    private readonly board: () => Board | undefined,
    private readonly emit: (event: HostEvent) => void,
    rescuePath: string | undefined,
  ) {
    this.card = Card.demo();
    try {
      const rescue = rescuePath === undefined ? undefined : new Rescue(rescuePath);
      const recovered = rescue?.recover();
      // Only now, so that a file that could not be read is never replaced or removed.
      this.rescue = rescue;
      if (!recovered) return;
      this.card = new Card('unsaved', recovered);
      this.savedAt = -1;
      this.notify('info', RECOVERED);
    } catch (error) {
      this.notify('error', explain(error));
    }
  }

  /** Gives the card to the board's controller. */
  connect(): void {
    const controller = this.board()?.tac.card;
    if (!controller) return;
    controller.insert(this.card);
    controller.onTrouble = (message): void => this.notify('error', message);
  }

  perform(order: CardOrder): unknown {
    this.shown = undefined;
    if (order.type === 'insert') return this.insert(order.source);
    if (order.type === 'close') return this.close();
    const { card } = this;
    if (!card) throw new Problem(NO_CARD);

    switch (order.type) {
      case 'protect':
        return void (card.writeProtected = order.on);
      case 'browse':
        return void (this.path = order.path);
      case 'read':
        this.requireQuiet();
        return new Volume(card).extract(order.path);
      case 'edit':
        return this.edit(card, order);
      case 'save':
        return this.save(card, order);
    }
  }

  /** Sends a new view if there is anything new to see. */
  showChanges(): void {
    const { card, inUse } = this;
    const fingerprint = `${card?.writes} ${inUse}`;
    if (fingerprint === this.shown || (this.shown !== undefined && !this.quiet)) return;
    this.shown = fingerprint;
    this.emit({ name: 'card', data: card ? this.view(card) : null });
  }

  private get inUse(): boolean {
    return this.board()?.tac.card.state.inUse ?? false;
  }

  private get quiet(): boolean {
    return (this.board()?.tac.card.secondsQuiet ?? Infinity) >= QUIET_SECONDS;
  }

  private get unsaved(): MemoryDisk | undefined {
    const { card } = this;
    return card?.disk instanceof MemoryDisk && card.writes !== this.savedAt ? card.disk : undefined;
  }

  private requireQuiet(): void {
    if (!this.quiet) throw new Problem(BUSY);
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
      unsaved: this.unsaved !== undefined,
      writeProtected,
      inUse,
      path,
      contents,
    };
  }

  private insert(source: CardSource): void {
    const { disk } = this.card ?? {};
    // The image that is in the slot holds its own lock, so it must come out before it can go in again.
    if (source.kind === 'path' && disk instanceof ImageFile && isSameFile(disk.path, source.path))
      this.replace(undefined);
    this.replace(cardFrom(source));
    this.connect();
    if (this.card?.warning) this.notify('info', this.card.warning);
  }

  private replace(card: Card | undefined): void {
    const old = this.card;
    this.card = card;
    this.path = '';
    this.markSaved();
    this.board()?.tac.card.insert(card);
    old?.close();
  }

  /** An OS keeps parts of the FAT in memory, and would write them back over the edit. So it starts afresh. */
  private edit(card: Card, { put, remove }: Extract<CardOrder, { type: 'edit' }>): void {
    this.requireQuiet();
    editCard(card, (volume) => {
      for (const path of remove) volume.remove(path, true);
      for (const item of put) volume.put(item, stampNow());
    });
    if (this.inUse) this.board()?.restartTac();
  }

  private save(
    { disk, writeProtected }: Card,
    { what, path }: Extract<CardOrder, { type: 'save' }>,
  ): ResultOf<'cardSave'> {
    if (!(disk instanceof MemoryDisk)) throw new Problem(NOT_A_COPY);
    this.requireQuiet();
    const saved = what === 'image' ? { image: toSparse(disk) } : { changes: this.changesOn(disk) };
    if (path !== undefined && saved.changes) writeFolder(path, saved.changes);
    if (path !== undefined && saved.image) {
      writeImage(path, saved.image);
      // The contents are the same, so the TaC need not know that its card is now the file.
      this.card = Object.assign(Card.open(path, 'write'), { writeProtected });
      this.board()?.tac.card.substitute(this.card);
    }
    this.markSaved();
    return path === undefined ? saved : {};
  }

  private changesOn(disk: MemoryDisk): ResultOf<'cardRead'> {
    // A recovered card has lost its original, so all of it counts as changed.
    return disk.base instanceof MemoryDisk ? changedItems(disk.base, disk) : new Volume(disk).extract('');
  }

  private markSaved(): void {
    this.savedAt = this.card?.writes ?? 0;
    this.rescue?.forget();
  }

  private close(): void {
    const { unsaved, card } = this;
    this.card = undefined;
    this.board()?.tac.card.insert(undefined);
    if (unsaved) this.rescue?.keep(unsaved);
    card?.close();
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
