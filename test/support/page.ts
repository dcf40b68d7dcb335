import { once } from 'node:events';
import WebSocket from 'ws';
import { fromWire, toWire } from '../../core/protocol/wire';
import { DocumentReplica } from '../../renderer/program/document-replica';

/** A stand-in for the page: its own replica of the documents, on a real connection to `tec7 serve`. */
export class Page {
  /** The latest of each event. */
  readonly told = {};
  readonly notices: string[] = [];
  readonly replica = new DocumentReplica({
    send: async (edit) => (await this.request('workspace.edit', edit))?.result,
    onChange: () => undefined,
    onMoved: () => undefined,
  });
  private socket: WebSocket | undefined;
  private readonly waiting = new Map();
  private lastId = 0;

  static async at(url: string) {
    const page = new Page();
    await page.connect(url);
    return page;
  }

  get connected() {
    return this.socket?.readyState === WebSocket.OPEN;
  }

  get documents() {
    return this.replica.documents;
  }

  async connect(url: string) {
    const socket = new WebSocket(`${url.replace('http', 'ws')}socket`, { origin: new URL(url).origin });
    this.socket = socket;
    socket.on('error', () => undefined);
    socket.on('close', () => this.waiting.forEach((resolve) => resolve(undefined)));
    socket.on('message', (message, isSound) => isSound || this.hear(fromWire(message.toString())));
    await once(socket, 'open');
    // Its answer comes after all that a new page is told, and after the emulator's first views.
    await this.request('debugger.watch', { registers: true });
  }

  async disconnect() {
    if (!this.connected) return;
    this.socket.terminate();
    await once(this.socket, 'close');
  }

  /** The reply; nothing if the connection is lost. */
  request(name: string, args = {}) {
    if (!this.connected) return Promise.resolve(undefined);
    this.socket.send(toWire({ id: ++this.lastId, name, args }));
    return new Promise((resolve) => this.waiting.set(this.lastId, resolve));
  }

  async send(name: string, args = {}) {
    const reply = await this.request(name, args);
    if (reply?.error) throw new Error(reply.error.en);
    return reply?.result;
  }

  type(id: string, more: string) {
    const { text, breakpoints } = this.documents.find((document) => document.id === id);
    this.replica.edit(id, { text: text + more, breakpoints });
    return this.replica.flush();
  }

  save(id: string, overwrite = null) {
    return this.send('workspace.save', { id, elsewhere: false, asUtf8: false, overwrite });
  }

  putOnCard(path: string, contents: string) {
    return this.send('card.edit', { put: [{ path, bytes: Buffer.from(contents) }], remove: [] });
  }

  get cardFiles() {
    return this.told.card.contents.entries.map(({ name }) => name);
  }

  /** Leaves the TaC stopped, so that the card is never busy. */
  async powerOff() {
    await this.send('board.power', { on: false });
    return this;
  }

  private hear({ name, data }) {
    if (name === 'reply') this.waiting.get(data.id)(data);
    if (name === 'notice') this.notices.push(data.message.en);
    if (name === 'document') this.replica.receiveDocument(data);
    if (name === 'workspace') this.replica.receiveOrder(data.order);
    this.told[name] = data;
  }
}
