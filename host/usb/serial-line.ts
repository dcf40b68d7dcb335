import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { SerialPort } from 'serialport';
import type { Text } from '../../core/parts/text/language';
import { Problem } from '../../core/parts/text/problem';
import { Listeners, type ByteStream } from './byte-stream';
import { cannotOpen, NOT_A_PORT, STUCK, UNPLUGGED } from './port-faults';

const BAUD_RATE = 9600;
/** A write to a port that has gone never calls back, so every call has a limit. */
const PATIENCE_MS = 5000;
/** A start bit, eight of data and a stop bit. */
const FRAME_MS = 10_000 / BAUD_RATE;
/** For the last bytes to cross USB. */
const ADAPTER_DELAY_MS = 50;
/** No drained port holds more than this. A pseudo-terminal has no baud rate, and may have taken hours' worth. */
const LONGEST_BACKLOG_MS = 2000;
/** From Node 26.4, what the binding has read or written is not passed on until some timer fires. */
const WAKE_MS = 5;

type Callback = (error?: Error | null) => void;

/** A real serial port at 9,600 baud, 8N1. Only for the main thread: the binding aborts in a worker. */
export class SerialLine implements ByteStream {
  private readonly listeners = new Listeners();
  private readonly loss = new AbortController();
  readonly lost = this.loss.signal;
  private readonly waker = setInterval(() => undefined, WAKE_MS).unref();
  /** When all that was written will have left, at the line's speed. */
  private idleAt = -Infinity;

  private constructor(
    readonly path: string,
    private readonly port: SerialPort,
  ) {
    // Only a port that is being read notices that it has been unplugged.
    port.on('data', (bytes: Buffer) => this.listeners.tell(bytes));
    port.on('error', () => this.lose(UNPLUGGED));
    port.on('close', () => this.lose(UNPLUGGED));
  }

  static async open(path: string): Promise<SerialLine> {
    if (path === '' || isOrdinaryFile(path)) throw new Problem(NOT_A_PORT).at(path);
    // Loaded only now, so that nothing else depends on the native binding.
    const { SerialPort } = await import('serialport');
    const port = new SerialPort({ path, baudRate: BAUD_RATE, autoOpen: false });
    await new Promise<void>((resolve, reject) =>
      port.open((error) => (error ? reject(cannotOpen(path, error)) : resolve())),
    );
    return new SerialLine(path, port);
  }

  listen(listener: (bytes: Uint8Array) => void): () => void {
    return this.listeners.add(listener);
  }

  /** Holding back leaves a flood in the system's buffers, or with its sender. */
  setReading(on: boolean): void {
    if (on) this.port.resume();
    else this.port.pause();
  }

  write(bytes: Uint8Array): Promise<void> {
    const now = performance.now();
    this.idleAt = Math.min(Math.max(this.idleAt, now) + bytes.length * FRAME_MS, now + LONGEST_BACKLOG_MS);
    return this.call((done) => this.port.write(Buffer.from(bytes), done));
  }

  drain(): Promise<void> {
    return this.call((done) => this.port.drain(done));
  }

  /** Never fails. An FT232R on macOS stops sending at close, even after a drain, so the last byte is waited for. */
  async close(): Promise<void> {
    try {
      await this.drain();
      await sleep(Math.max(0, this.idleAt + ADAPTER_DELAY_MS - performance.now()));
      await this.call((done) => this.port.close(done));
    } catch {
      // The line is lost, and that has closed it.
    }
  }

  private call(start: (done: Callback) => void): Promise<void> {
    const { lost } = this;
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => this.lose(STUCK), PATIENCE_MS);
      const finish = (): void => {
        clearTimeout(timer);
        lost.removeEventListener('abort', finish);
        if (lost.aborted) reject(lost.reason as Problem);
        else resolve();
      };
      lost.addEventListener('abort', finish);
      if (lost.aborted) finish();
      else start((error) => (error ? this.lose(UNPLUGGED) : finish()));
    });
  }

  private lose(cause: Text): void {
    if (this.lost.aborted) return;
    clearInterval(this.waker);
    this.loss.abort(new Problem(cause).at(this.path));
    if (this.port.isOpen) this.port.close(() => undefined);
  }
}

/** A typed path must not become a way to write to files. */
function isOrdinaryFile(path: string): boolean {
  try {
    return process.platform === 'win32'
      ? !/^(\\\\\.\\)?\w+$/.test(path)
      : !statSync(path).isCharacterDevice();
  } catch {
    return false;
  }
}
