// A model test on real processes. Every word that is typed or stored is unique, and must still be somewhere after
// any sequence of events, unless the user has chosen to give it up. TEC7_FUZZ multiplies the number of sequences.
import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { startServer } from '../support/cli';
import { Page } from '../support/page';
import { scratch } from '../support/scratch';

const scale = Number(process.env.TEC7_FUZZ ?? 1);
const FILES = ['a.t7', 'b.t7'];
const wordsIn = (text: string) => text.match(/w\d+/gi)?.map((word) => word.toLowerCase()) ?? [];

class World {
  readonly folder = scratch({ 'a.t7': '', 'b.t7': '', 'sd/old.txt': '' });
  readonly pages = [new Page(), new Page()];
  /** The words that must not be lost. */
  readonly precious = new Set<string>();
  private readonly downloads: string[] = [];
  private server;
  private words = 0;

  async start() {
    const { folder } = this;
    this.server = await startServer(folder.at('home'), {}, [folder.at('a.t7'), '--card', folder.at('sd')]);
    for (const page of this.pages) await this.reconnect(page);
    await this.pages[0].powerOff();
  }

  async end(signal) {
    this.server.child.kill(signal);
    await this.server.exited;
    for (const page of this.pages) await page.disconnect();
  }

  async reconnect(page) {
    if (!page.connected) await page.connect(this.server.url);
    await page.replica.flush();
  }

  newWord() {
    const word = `w${++this.words}`;
    this.precious.add(word);
    return word;
  }

  giveUp(text: string) {
    for (const word of wordsIn(text)) this.precious.delete(word);
  }

  /** Each is given a page, one of its documents if it has any, and a file. */
  readonly events = {
    type: (page, document) => document && page.type(document.id, `; ${this.newWord()}\n`),
    typeWithoutWaiting: (page, document) => void this.events.type(page, document),
    bothType: (_, document) =>
      Promise.all(
        this.pages.map((page) =>
          this.events.type(
            page,
            page.documents.find(({ id }) => id === document?.id),
          ),
        ),
      ),
    save: async (page, document) => {
      await page.replica.flush();
      const result =
        document &&
        (
          await page.request('workspace.save', {
            id: document.id,
            elsewhere: false,
            asUtf8: false,
            overwrite: null,
          })
        )?.result;
      if (result?.file) this.downloads.push(Buffer.from(result.file.bytes).toString());
    },
    close: (page, document) => document && page.send('workspace.close', { id: document.id, discard: null }),
    discard: async (page, document) => {
      await page.replica.flush();
      const seen = page.documents.find(({ id }) => id === document?.id);
      if (seen && (await page.send('workspace.close', { id: seen.id, discard: seen.version })))
        this.giveUp(seen.text);
    },
    openExample: (page) =>
      page.send('workspace.open', { kind: 'contents', name: 'c.t7', bytes: Buffer.from('') }),
    changeOutside: (_page, _document, file) =>
      writeFileSync(this.folder.at(file), `; ${this.newWord()}\n`, { flag: 'a' }),
    editTune: (page) => {
      const { current } = page.told.tunes;
      const replaces = this.staleTune ?? current;
      this.staleTune = this.staleTune ? undefined : current;
      return (
        page.connected &&
        page.send('tunes.edit', {
          tune: { ...replaces, notes: `${replaces.notes} ${this.newWord()}` },
          replaces,
        })
      );
    },
    finishLesson: (page) =>
      page.connected && page.send('progress.reach', { id: this.newWord(), step: 1, finished: true }),
    writeCard: (page) => page.connected && page.putOnCard(this.newWord().toUpperCase(), ''),
    powerCycle: async (page) => {
      for (const on of [true, false]) await page.send('board.power', { on });
    },
    dropConnection: (page) => page.disconnect(),
    reconnect: (page) => this.reconnect(page),
    secondProcess: async (page, _document, file) => {
      const second = await startServer(this.folder.at('home'), {}, [
        this.folder.at(file),
        '--card',
        this.folder.at('sd'),
      ]);
      expect([await second.exited, second.url]).toEqual([0, this.server.url]);
      await page.send('workspace.open', { kind: 'offered' });
    },
    restart: () => this.end('SIGINT').then(() => this.start()),
    kill: () => this.end('SIGKILL').then(() => this.start()),
  };
  private staleTune;

  /** What a user would find, with no page left open, after one more crash. */
  async survivors() {
    for (const page of this.pages) await this.reconnect(page);
    await expect
      .poll(() => this.pages.some(({ replica }) => replica.hasUnstoredEdits), { timeout: 20_000 })
      .toBe(false);
    await this.end('SIGKILL');
    const { page, kill } = await this.folder.serve();
    await kill('SIGKILL');
    const { tunes, progress } = page.told;
    const texts = [
      ...page.documents.map(({ text }) => text),
      ...FILES.map((name) => this.folder.read(name)),
      ...this.downloads,
    ];
    return new Set(wordsIn([...texts, JSON.stringify([tunes, progress, page.cardFiles])].join()));
  }
}

test.skipIf(process.platform === 'win32')(
  'nothing that was typed or stored disappears',
  { timeout: 180_000 * scale },
  async () => {
    const names = [...Object.keys(new World().events), 'type', 'type', 'save', 'changeOutside'];
    const event = fc.tuple(fc.constantFrom(...names), fc.nat(1), fc.nat(3), fc.constantFrom(...FILES));
    const run = async (events) => {
      const world = new World();
      await world.start();
      try {
        for (const [name, which, index, file] of events) {
          const page = world.pages[which];
          await world.events[name](page, page.documents[index % page.documents.length], file);
        }
        const survivors = await world.survivors();
        expect([...world.precious].filter((word) => !survivors.has(word))).toEqual([]);
      } finally {
        await world.end('SIGKILL');
      }
    };
    await fc.assert(fc.asyncProperty(fc.noBias(fc.array(event, { minLength: 40, maxLength: 40 })), run), {
      numRuns: 6 * scale,
      endOnFailure: true,
    });
  },
);
