import { hasTacos } from '../../../core/machines/tec7/kernel/tacos';
import { cardWith, editCard } from '../../../core/parts/card/contents';
import { MemoryDisk } from '../../../core/parts/card/disk';
import { say } from '../../../core/parts/card/messages';
import { fromSparse, toSparse } from '../../../core/parts/card/sparse-image';
import { Volume, type CardItem } from '../../../core/parts/card/volume';
import { withoutReserved } from '../../../core/parts/card/windows-names';
import { text, type Text } from '../../../core/parts/text/language';
import { excerpt, explain, Problem, within } from '../../../core/parts/text/problem';
import type { Args, ResultOf, Service } from '../../../core/protocol/commands';
import type { CardView, HostEvent, Notice } from '../../../core/protocol/events';
import { Card } from '../../card/card';
import { changesOn, exportChanges } from '../../card/export';
import { stampNow } from '../../card/folders';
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
const isBack = (name: string): Text =>
  text(
    `The project's card has been taken out, and ${name} is back in the slot.`,
    `プロジェクトのカードを取り出して、${name} をスロットに戻しました。`,
  );
const stays = (name: string): Text =>
  text(
    `${name} is in the slot with the changes that you have not saved. To read the folder afresh, eject it first.`,
    `${name} は、保存していない変更ごとスロットに入っています。フォルダを開き直すには、先に取り出してください。`,
  );
const keptAs = (name: string, path: string): Text =>
  text(
    `The card ${name} had changes that were not saved. It is kept as ${path}`,
    `カード ${name} には保存していない変更があったので、${path} として残しました`,
  );
const keptBoth = (names: readonly string[]): Text =>
  text(
    `Some files in the folder had been changed too, and were left alone. The card's are beside them: ${excerpt(names.join(', '))}`,
    `フォルダ側でも変更されていたファイルは、上書きしませんでした。カードの内容は別の名前で書き出しました: ${excerpt(names.join('、'))}`,
  );

export type CardSource =
  | { readonly kind: 'none' | 'demo' | 'blank' }
  | { readonly kind: 'path'; readonly path: string }
  | Extract<Args<'cardFiles.insert'>['source'], { name: string }>;

/** The micro-SD slot of the window's board. It is in the emulator thread, so that edits and the TaC take turns. */
export class CardSlot implements Service<'card'> {
  /** The user's own, which alone is kept from one start of the app to the next. */
  private card: Card | undefined;
  /** A project's. While it is in the slot, the user's waits as it is. */
  private built: Card | undefined;
  private path = '';
  /** What the last view was made from. */
  private shown: string | undefined;
  private readonly rescued: Rescue | undefined;
  private rescueFailing = false;

  constructor(
    private readonly live: () => LiveBoard | undefined,
    private readonly emit: (event: HostEvent) => void,
    folder?: string,
    kept?: Autosave['card'],
  ) {
    this.rescued = folder === undefined ? undefined : new Rescue(folder);
    // A rescue image is used whatever else is known: it exists only while a card is nowhere else.
    this.card = this.attempt(() => this.rescued?.recover(kept?.from === 'kept' ? kept : undefined));
    if (this.card?.unsaved) this.notify('info', RECOVERED, 'card');
    if (kept?.from !== 'none')
      this.card ??= this.attempt(() => (kept?.path ? Card.open(kept.path, 'write') : Card.demo()));
    if (this.card) this.card.writeProtected = kept?.writeProtected ?? false;
  }

  get writes(): number | undefined {
    return this.inSlot?.writes;
  }

  get mark(): number | null {
    return this.inSlot?.mark ?? null;
  }

  get quiet(): boolean {
    return (this.live()?.board.tac.card.secondsQuiet ?? Infinity) >= QUIET_SECONDS;
  }

  get holdsTacos(): boolean {
    return this.card !== undefined && hasTacos(this.card);
  }

  get usesBuilt(): boolean {
    return this.built !== undefined && this.inUse;
  }

  /** How to get this card back at the next start. */
  get whereabouts(): Autosave['card'] {
    const { card } = this;
    if (!card) return { from: 'none', name: '', path: '', unsaved: false, writeProtected: false };
    const { name, origin, unsaved, writeProtected } = card;
    return {
      name,
      unsaved,
      writeProtected,
      path: origin?.path ?? '',
      from: origin && card.isAtOrigin ? origin.from : 'kept',
    };
  }

  /** Gives the card to the board, whose history begins afresh. */
  connect(swapped: boolean): void {
    const live = this.live();
    if (!live) return;
    live.useCard(this.inSlot, swapped);
    live.onCardTrouble = (message): unknown => this.notify('error', message);
  }

  insertBuilt(name: string, items: readonly CardItem[]): void {
    this.built = Card.copyOf(
      name,
      within(name, () => cardWith(items, undefined, stampNow())),
    );
    this.shown = undefined;
    this.connect(true);
  }

  /** The project's kernel remembers its own card's FAT, so it must not go on with another. */
  removeBuilt(tells = true): void {
    if (!this.built) return;
    this.built = undefined;
    this.shown = undefined;
    const live = this.live();
    live?.board.restartTac();
    if (live) live.program = null;
    this.connect(true);
    if (this.card && tells) this.notify('info', isBack(this.card.name), 'card');
  }

  /** An unsaved card leaves only if `discard` names it as it now is. Returns what became of one that was not named. */
  insert({ source, discard }: { source: CardSource; discard?: string }): Text | undefined {
    if (this.built && source.kind === 'none') return void this.removeBuilt();
    this.removeBuilt(false);
    const old = this.card;
    const isSame =
      source.kind === 'path' && old?.origin?.from === 'path' && isSameFile(old.origin.path, source.path);
    const mustKeep = old?.unsaved && discard !== old.version;
    if (mustKeep && isSame) return this.notify('info', stays(old.name), 'card');
    // The image that is in the slot holds its own lock, so it must come out before it can go in again.
    if (isSame && old.disk instanceof ImageFile) this.replace(undefined, true);

    const card = cardFrom(source);
    let keptPath: string | undefined;
    try {
      if (mustKeep) keptPath = this.rescued?.setAside(old);
      this.replace(card, true);
    } catch (error) {
      if (card !== this.card) card?.close();
      throw error;
    }
    if (card?.warning) this.notify('info', card.warning);
    return old && keptPath ? this.notify('error', keptAs(old.name, keptPath), 'card') : undefined;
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

  /** An OS keeps parts of the FAT in memory, and would write them back over the edit. So it starts afresh. */
  edit({ put, remove }: Args<'card.edit'>): void {
    editCard(this.requireQuietCard(), (volume) => {
      for (const path of remove) volume.remove(path, true);
      for (const item of put) volume.put(item, stampNow());
    });
    if (this.inUse) this.live()?.board.restartTac();
    this.connect(false);
    this.tryRescue();
  }

  /** Without a path, what is saved is the result. */
  save({ what, path }: Args<'cardFiles.save'> & { path?: string }): ResultOf<'cardFiles.save'> {
    const card = this.requireQuietCard();
    if (!(card.disk instanceof MemoryDisk)) throw new Problem(NOT_A_COPY);
    const { items: changes, reserved } = withoutReserved(what === 'image' ? [] : changesOn(card));
    const saved = what === 'image' ? { image: toSparse(card.disk) } : { changes };
    if (path !== undefined && saved.image) writeImage(path, saved.image);
    if (path !== undefined && saved.image && card !== this.built) {
      const image = Card.open(path, 'write');
      image.writeProtected = card.writeProtected;
      // The contents are the same, so the TaC need not know that its card is now the file.
      this.replace(image, false);
    }
    const besides = path !== undefined && saved.changes ? exportChanges(card, saved.changes, path) : [];
    if (besides.length > 0) this.notify('error', keptBoth(besides));
    // What was left out is still only on the card.
    if (reserved.length > 0) this.notify('error', say.reserved(reserved));
    else card.savedAt = card.writes;
    this.tryRescue();
    return path === undefined ? saved : {};
  }

  /** Copies the card out if it is nowhere else. */
  rescue(): void {
    if (this.card && !this.card.isAtOrigin) this.rescued?.keep(this.card);
  }

  /** A failure is reported once, and made good by a later try. */
  tryRescue(): void {
    try {
      this.rescue();
      this.rescueFailing = false;
    } catch (error) {
      if (!this.rescueFailing) this.notify('error', explain(error));
      this.rescueFailing = true;
    }
  }

  /** The TaC may have written since the last save, so the card is rescued once more, and then written to no longer. */
  close(): void {
    this.tryRescue();
    const { card } = this;
    this.card = undefined;
    this.built = undefined;
    this.connect(true);
    card?.close();
  }

  /** Sends a new view if there is anything new to see. */
  showChanges(): void {
    const { inSlot: card, inUse } = this;
    const fingerprint = `${card?.writes} ${inUse}`;
    if (fingerprint === this.shown || (this.shown !== undefined && !this.quiet)) return;
    this.shown = fingerprint;
    this.emit({ name: 'card', data: card ? this.view(card) : null });
  }

  private get inSlot(): Card | undefined {
    return this.built ?? this.card;
  }

  private get inUse(): boolean {
    return this.live()?.board.tac.card.state.inUse ?? false;
  }

  private requireCard(): Card {
    const { inSlot } = this;
    if (!inSlot) throw new Problem(NO_CARD);
    this.shown = undefined;
    return inSlot;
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
    const { name, disk, unsaved, version, writeProtected } = card;
    const { inUse, path } = this;
    return {
      name,
      isCopy: disk instanceof MemoryDisk,
      unsaved,
      version,
      writeProtected,
      inUse,
      path,
      contents,
    };
  }

  private replace(card: Card | undefined, swapped: boolean): void {
    // First, or a failure would leave an image that the next start takes for this card.
    this.rescued?.forget();
    const old = this.card;
    this.card = card;
    this.shown = undefined;
    if (swapped) this.path = '';
    this.connect(swapped);
    old?.close();
  }

  private attempt(open: () => Card | undefined): Card | undefined {
    try {
      return open();
    } catch (error) {
      this.notify('error', explain(error));
      return undefined;
    }
  }

  private notify(severity: Notice['severity'], message: Text, topic?: 'card'): Text {
    this.emit({ name: 'notice', data: { severity, message, topic } });
    return message;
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
