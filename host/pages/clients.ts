import { explain } from '../../core/parts/text/problem';
import { BOARD_KINDS, type EventName, type HostEvent, type BoardKind } from '../../core/protocol/events';

/** Serial output kept for a page that reloads. */
const SCROLLBACK_BYTES = 64 * 1024;
/** Events that describe a state, of which a new page needs the latest. */
const STATE_EVENTS: readonly EventName[] = ['settings', 'view', 'card', 'usb', 'debug'];

/** A page, by whichever transport. */
export interface Client {
  onEvent(event: HostEvent): void;
  onSound(samples: Float32Array): void;
}

/** The pages that are connected, and what a newcomer must be told to catch up with them. */
export class Clients {
  private readonly clients = new Set<Client>();
  private readonly latest = new Map<EventName, HostEvent>();
  /** Notices and files from before any page was there to show them. */
  private readonly unheard: HostEvent[] = [];
  private readonly scrollback: Record<BoardKind, Uint8Array> = {
    emulator: new Uint8Array(),
    board: new Uint8Array(),
  };

  add(client: Client): void {
    this.clients.add(client);
    for (const event of [...this.latest.values(), ...this.unheard.splice(0)]) client.onEvent(event);
    for (const from of BOARD_KINDS) {
      const bytes = this.scrollback[from];
      if (bytes.length > 0) client.onEvent({ name: 'serial', data: { from, bytes, isOld: true } });
    }
  }

  remove(client: Client): void {
    this.clients.delete(client);
  }

  tell(event: HostEvent): void {
    const { scrollback } = this;
    if (STATE_EVENTS.includes(event.name)) this.latest.set(event.name, event);
    if (['notice', 'handed'].includes(event.name) && this.clients.size === 0) this.unheard.push(event);
    if (event.name === 'serialUndone') scrollback.emulator = scrollback.emulator.subarray(0, -event.data);
    if (event.name === 'serial') {
      const { from, bytes } = event.data;
      scrollback[from] = Buffer.concat([scrollback[from], bytes]).subarray(-SCROLLBACK_BYTES);
    }
    for (const client of this.clients) client.onEvent(event);
  }

  play(samples: Float32Array): void {
    for (const client of this.clients) client.onSound(samples);
  }

  reportError(error: unknown): void {
    this.tell({ name: 'notice', data: { severity: 'error', message: explain(error) } });
  }
}
