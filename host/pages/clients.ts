import { explain } from '../../core/parts/text/problem';
import type { PageId } from '../../core/protocol/commands';
import {
  BOARD_KINDS,
  supersedes,
  type BoardKind,
  type EventName,
  type HostEvent,
} from '../../core/protocol/events';

/** Serial output kept for a page that reloads. */
const SCROLLBACK_BYTES = 64 * 1024;
/** Events that describe a state, of which a new page needs the latest. */
const STATE_EVENTS: readonly EventName[] = [
  'settings',
  'progress',
  'tunes',
  'answers',
  'sets',
  'loaded',
  'view',
  'card',
  'usb',
];

/** A page, by whichever transport. */
export interface Client {
  onEvent(event: HostEvent): void;
  onSound(samples: Float32Array): void;
}

/** The pages that are connected, and what a new one must be told to catch up with them. */
export class Clients {
  private readonly pages = new Map<PageId, Client>();
  private lastPage: PageId = 0;
  private readonly latest = new Map<EventName, HostEvent>();
  /** Notices and files from before any page was there to show them. */
  private unheard: HostEvent[] = [];
  private readonly scrollback: Record<BoardKind, Uint8Array> = {
    emulator: new Uint8Array(),
    board: new Uint8Array(),
  };

  add(client: Client): PageId {
    this.pages.set(++this.lastPage, client);
    for (const event of [...this.latest.values(), ...this.unheard.splice(0)]) client.onEvent(event);
    for (const from of BOARD_KINDS) {
      const bytes = this.scrollback[from];
      if (bytes.length > 0) client.onEvent({ name: 'serial', data: { from, bytes, isOld: true } });
    }
    return this.lastPage;
  }

  remove(page: PageId): void {
    this.pages.delete(page);
  }

  /** Tells every page, or only the one named. */
  tell(event: HostEvent, page?: PageId): void {
    if (page !== undefined) return this.pages.get(page)?.onEvent(event);
    this.remember(event);
    for (const client of this.pages.values()) client.onEvent(event);
  }

  /** For what only one page should act on. */
  tellNewest(event: HostEvent): void {
    if (this.pages.size === 0) this.unheard.push(event);
    else this.tell(event, Math.max(...this.pages.keys()));
  }

  play(samples: Float32Array): void {
    for (const client of this.pages.values()) client.onSound(samples);
  }

  reportError(error: unknown): void {
    this.tell({ name: 'notice', data: { severity: 'error', message: explain(error) } });
  }

  private remember(event: HostEvent): void {
    const { scrollback } = this;
    if (STATE_EVENTS.includes(event.name)) this.latest.set(event.name, event);
    if (event.name === 'notice' && this.pages.size === 0) {
      const isOutdated = (old: HostEvent): boolean =>
        old.name === 'notice' && supersedes(event.data, old.data);
      this.unheard = [...this.unheard.filter((old) => !isOutdated(old)), event];
    }
    if (event.name === 'serialUndone') scrollback.emulator = scrollback.emulator.subarray(0, -event.data);
    if (event.name === 'serial') {
      const { from, bytes } = event.data;
      scrollback[from] = Buffer.concat([scrollback[from], bytes]).subarray(-SCROLLBACK_BYTES);
    }
  }
}
