import haltSource from '../../../assets/probes/halt.t7?raw';
import monitorSource from '../../../assets/probes/monitor.t7?raw';
import retiSource from '../../../assets/probes/reti.t7?raw';
import type { Program } from '../../parts/machine/machine';
import type { Question } from './dialogue';
import { misstored } from './messages';
import { buildProbe, type ProbeProgram } from './program';
import { BadReply, launch, receiveReport, type Bench } from './reports';
import { revisionOf } from './short-probes';

/** The monitor runs at either end of RAM. The higher place ends just below the interrupt vectors. */
export const MONITOR_ORIGINS = { low: 0x00, high: 0x81 };
const ESC = 0x1b;
/** An address, a count and a return address. */
const STACK_IN_USE = 3;
const HALT_SECONDS = 0.3;

/** The PC's end of `monitor.t7`, which is running on the board. */
export class Monitor {
  private constructor(
    readonly bench: Bench,
    private readonly resident: ProbeProgram,
  ) {}

  static async start(bench: Bench, origin: number, question?: Question): Promise<Monitor> {
    const monitor = new Monitor(bench, buildProbe(monitorSource, { ORIGIN: origin }));
    const { resident } = monitor;
    return monitor.verified(await launch(bench, resident, resident.bytes.length, question));
  }

  get origin(): number {
    return this.resident.address;
  }

  /** The first address after its code and stack. */
  get end(): number {
    return this.resident.addressOf('STACK');
  }

  /** SP when a program is entered. */
  get stackPointer(): number {
    return this.end - STACK_IN_USE;
  }

  /** Hands over to a copy elsewhere, so that this one's memory can be tested. */
  async moveTo(origin: number): Promise<Monitor> {
    const copy = new Monitor(this.bench, buildProbe(monitorSource, { ORIGIN: origin }));
    await this.send(copy.resident, origin);
    return copy.verified(await receiveReport(this.bench.line, copy.resident.bytes.length));
  }

  /** Gives what the memory then holds. */
  async store(data: Program): Promise<Uint8Array> {
    await this.send(data, this.resident.addressOf('RETURN'));
    return receiveReport(this.bench.line, data.bytes.length);
  }

  /** Sends a program's first `length` bytes, calls its ENTRY, and gives what those bytes have become. */
  async run(program: ProbeProgram, length = program.bytes.length): Promise<Uint8Array> {
    await this.send({ ...program, bytes: program.bytes.subarray(0, length) }, program.addressOf('ENTRY'));
    return receiveReport(this.bench.line, length);
  }

  /** For a program that goes on until it receives a byte. It is ended even by a cancelling, since it may be sounding. */
  async runDuring<T>(program: ProbeProgram, work: () => Promise<T>): Promise<T> {
    const { line } = this.bench;
    await this.send(program, program.addressOf('ENTRY'));
    const result = await work().finally(() => line.send(Uint8Array.of(0)));
    await receiveReport(line, program.bytes.length);
    return result;
  }

  async identify(origin: number): Promise<'v2' | 'v3'> {
    const [popped] = await this.run(buildProbe(retiSource, { ORIGIN: origin }));
    return revisionOf(popped);
  }

  /** Whether the board did stop. */
  async halt(origin: number): Promise<boolean> {
    const { line } = this.bench;
    await this.send(buildProbe(haltSource, { ORIGIN: origin }), origin);
    for (const end = line.seconds + HALT_SECONDS; line.seconds < end;)
      if ((await line.receive()).length > 0) return false;
    return true;
  }

  private send({ address, bytes }: Program, entry: number): Promise<void> {
    const packet = [address, bytes.length, ...bytes, entry];
    // A packet has fewer than 255 bytes, so some key will do.
    let key = 0;
    while (key === ESC || packet.includes(key ^ ESC)) key++;
    return this.bench.line.send(Uint8Array.of(key, ...packet.map((byte) => byte ^ key)));
  }

  private verified(reported: Uint8Array): Monitor {
    const wrong = this.resident.bytes.findIndex((byte, i) => byte !== reported[i]);
    if (wrong >= 0) throw new BadReply(misstored(this.origin + wrong));
    return this;
  }
}
