// One process at a time owns the data folder.
//
// Each contender listens on a socket with a random name, and leaves an entry that names it in `lock/`. The
// system closes a socket with its process, so an entry whose socket takes no connection is stale, whatever
// has become of its process id. No entry is ever shared, so removing a stale one cannot race with its owner.
import { randomBytes, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { createServer, type Server } from 'node:net';
import { hostname, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { text } from '../../core/parts/text/language';
import { Problem } from '../../core/parts/text/problem';
import { readLimited } from '../files/read';
import { removeLitter } from '../files/write';
import { answerRival, askOwner, type Answer, type FolderOwner, type HandOver } from './lock-socket';

/** For an owner that is still starting, or is making its last save. */
const PATIENCE_MS = 20_000;
/** A socket cannot be reached from another computer that shares the folder, so the entry is touched too. */
const HEARTBEAT_MS = 5000;
const GREATEST_CLOCK_SKEW_MS = 5 * 60_000;
const ENTRY_BYTES = 64 * 1024;

const entrySchema = z.object({
  socket: z.string(),
  token: z.string(),
  folder: z.string(),
  computer: z.string(),
  pid: z.int(),
});
type LockEntry = z.output<typeof entrySchema>;

export class FolderLock {
  /** Set once this process is ready for others' files, and cleared when it begins to close. */
  owner: FolderOwner | undefined;
  private readonly name = randomBytes(8).toString('hex');
  private readonly path: string;
  private readonly entry: LockEntry;
  private readonly server: Server = createServer(
    (socket) => void answerRival(socket, this.entry.token, () => this.owner),
  ).unref();
  private heartbeat: NodeJS.Timeout | undefined;

  private constructor(readonly folder: string) {
    this.path = join(folder, 'lock', this.name);
    this.entry = {
      socket:
        process.platform === 'win32' ? `\\\\.\\pipe\\tec7-${this.name}` : join(tmpdir(), `tec7-${this.name}`),
      token: randomUUID(),
      folder: identityOf(folder),
      computer: hostname(),
      pid: process.pid,
    };
  }

  /** Gives the lock, or else the process that has it. Throws a `Problem` if that cannot be reached. */
  static async acquire(folder: string): Promise<FolderLock | FolderOwner> {
    const lock = new FolderLock(folder);
    await lock.listen();
    try {
      const owner = await lock.contend();
      if (owner) lock.release();
      else lock.heartbeat = setInterval(() => lock.beat(), HEARTBEAT_MS).unref();
      return owner ?? lock;
    } catch (error) {
      lock.release();
      throw error;
    }
  }

  release(): void {
    clearInterval(this.heartbeat);
    removeLitter(this.path);
    this.server.close();
  }

  private async listen(): Promise<void> {
    try {
      await once(this.server.listen(this.entry.socket), 'listening');
    } catch {
      // With no socket, others go by the heartbeat.
      this.entry.socket = '';
    }
  }

  /** Whoever finds no other live entry after writing its own has won. Two that find each other both draw back. */
  private async contend(): Promise<FolderOwner | undefined> {
    for (const deadline = performance.now() + PATIENCE_MS; ; await sleep(20 + 100 * Math.random())) {
      this.writeEntry();
      const rival = await this.findRival();
      if (!rival) return undefined;
      removeLitter(this.path);
      const { entry, answer } = rival;
      if (answer.ready) return { url: answer.url, handOver: (wanted) => this.handOverTo(entry, wanted) };
      if (performance.now() > deadline) throw unreachable(this.folder, entry);
    }
  }

  private async findRival(): Promise<{ entry: LockEntry; answer: Answer } | undefined> {
    const locks = dirname(this.path);
    const names = await fs.promises.readdir(locks).catch(() => []);
    for (const name of names.filter((other) => other !== this.name)) {
      const path = join(locks, name);
      const entry = readEntry(path);
      // An unreadable entry may be half written. If so, its process will find ours when it looks.
      if (!entry) continue;
      const isLocal = entry.computer === this.entry.computer;
      // A copy of a data folder has a copy of its lock.
      const isCopy = isLocal && entry.folder !== this.entry.folder;
      const answer = isCopy ? 'gone' : await askOwner(entry);
      if (typeof answer === 'object') return { entry, answer };
      const isOutOfReach = !isCopy && (!isLocal || entry.socket === '');
      if (answer === 'silent' || (isOutOfReach && (await isBeating(path))))
        throw unreachable(this.folder, entry);
      removeLitter(path);
      if (/tec7-[\da-f]{16}$/.test(entry.socket) && isLocal && !isCopy && process.platform !== 'win32')
        removeLitter(entry.socket);
    }
    return undefined;
  }

  private async handOverTo(entry: LockEntry, wanted: HandOver): Promise<void> {
    const answer = await askOwner(entry, wanted);
    if (typeof answer !== 'object' || !answer.ready) throw unreachable(this.folder, entry);
    if (answer.error) throw new Problem(answer.error);
  }

  /** Also keeps the socket from whatever clears out old temporary files. */
  private beat(): void {
    const now = new Date();
    fs.utimes(this.path, now, now, (error) => error && this.writeEntry());
    if (process.platform !== 'win32') fs.utimes(this.entry.socket, now, now, () => undefined);
  }

  private writeEntry(): void {
    try {
      fs.mkdirSync(dirname(this.path), { recursive: true });
      fs.writeFileSync(this.path, JSON.stringify(this.entry), { mode: 0o600 });
    } catch {
      // Nothing else can be saved in such a folder either, and the first attempt will say so.
      removeLitter(this.path);
    }
  }
}

function identityOf(folder: string): string {
  try {
    fs.mkdirSync(folder, { recursive: true });
    const { dev, ino } = fs.statSync(folder, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return '';
  }
}

function readEntry(path: string): LockEntry | undefined {
  try {
    return entrySchema.parse(JSON.parse(Buffer.from(readLimited(path, ENTRY_BYTES)).toString()));
  } catch {
    return undefined;
  }
}

async function isBeating(path: string): Promise<boolean> {
  const touchedAt = (): number => fs.statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const before = touchedAt();
  if (Date.now() - before > GREATEST_CLOCK_SKEW_MS) return false;
  await sleep(1.5 * HEARTBEAT_MS);
  return touchedAt() > before;
}

function unreachable(folder: string, { pid, computer }: LockEntry): Problem {
  return new Problem(
    text(
      `another TeC7 Workbench (process ${pid} on ${computer}) is using your work and does not answer. Close it, or set TEC7_HOME to another folder`,
      `別の TeC7 Workbench（${computer} のプロセス ${pid}）が作業データを使用中で、応答しません。そちらを終了するか、環境変数 TEC7_HOME で別のフォルダを指定してください`,
    ),
  ).at(folder);
}
