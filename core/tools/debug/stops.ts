import { z } from 'zod';
import type { Label } from '../../parts/asm/assembly';
import type { Direction, Tracer } from '../../parts/machine/cpu';
import { addressIn, cellsPerWord, type Machine } from '../../parts/machine/machine';
import type { StopPoints } from '../../parts/machine/stop-points';
import { hex } from '../../parts/text/hex';
import { text, type Text } from '../../parts/text/language';
import { LIMITS } from '../../parts/text/limits';
import { explain } from '../../parts/text/problem';
import { compileCondition } from './condition';

const address = z.int().min(0).max(0xffff);
const access = z.enum(['read', 'write', 'any']);

/** A reason for the debugger to stop the CPU. */
export const stopSchema = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('address'),
    address,
    condition: z.string().max(LIMITS.conditionCharacters),
  }),
  /** The address is physical, as in the memory view. */
  z.strictObject({
    kind: z.literal('memory'),
    address,
    access,
    /** Of C--. A local has the `call` that it belongs to, since others use its word before and after. */
    variable: z
      .strictObject({ name: z.string().max(LIMITS.conditionCharacters), call: z.string().max(64).optional() })
      .optional(),
  }),
  z.strictObject({ kind: z.literal('port'), address, access }),
  z.strictObject({ kind: z.enum(['interrupt', 'exception']) }),
]);
export type Stop = z.output<typeof stopSchema>;

export interface StopSettings {
  readonly stops: readonly Stop[];
  /** A kernel and its user programs all start at address 0. Breakpoints are in one or the other. */
  readonly inUserProgram: boolean;
  /** Which user program, where that is known: is it the one that is running? */
  readonly isTheProgram?: () => boolean;
  /** Whether a call is on the stack. */
  readonly isInCall?: (call: string) => boolean;
  readonly own?: readonly OwnBreakpoint[];
}

/** A breakpoint that knows for itself which address space it is in. */
export interface OwnBreakpoint {
  readonly address: number;
  /** Asked when PC is at the address. Nothing if the CPU is to go on. */
  reason(): Text | undefined;
  /** One in terms of registers, which must hold too. */
  readonly condition?: string;
  readonly trouble?: Text;
}

/** The stops, made ready to be checked at every step. */
export class StopSet implements Tracer {
  /** What is wrong with the conditions that cannot be understood. Their breakpoints always stop. */
  readonly troubles: Text[] = [];
  readonly needsTrace: boolean;
  readonly isEmpty: boolean;
  readonly points: StopPoints;
  private triggers: { readonly reason: Text; readonly call?: string }[] = [];
  private readonly breakpoints = new Map<number, (() => Text | undefined)[]>();

  constructor(
    private readonly settings: StopSettings,
    private readonly machine: Machine,
    labels: readonly Label[],
  ) {
    const atAddresses = settings.stops.flatMap((stop): OwnBreakpoint[] =>
      stop.kind === 'address'
        ? [{ ...stop, reason: () => (this.inChosenSpace ? this.stoppedAt(stop.address) : undefined) }]
        : [],
    );
    for (const breakpoint of [...(settings.own ?? []), ...atAddresses]) {
      const { address, condition = '', trouble } = breakpoint;
      const holds = this.compile(condition, labels);
      if (trouble) this.troubles.push(trouble);
      this.breakpoints.set(address, [
        ...(this.breakpoints.get(address) ?? []),
        () => (holds() ? breakpoint.reason() : undefined),
      ]);
    }
    this.needsTrace = settings.stops.some(({ kind }) => kind !== 'address');
    this.isEmpty = settings.stops.length === 0 && this.breakpoints.size === 0;
    const watchedFor = (direction: Direction): number[] =>
      settings.stops.flatMap((stop) =>
        stop.kind === 'memory' && (stop.access === 'any' || stop.access === direction) ? stop.address : [],
      );
    this.points = {
      breakpoints: [...this.breakpoints.keys()],
      reads: watchedFor('read'),
      writes: watchedFor('write'),
      watchesPorts: settings.stops.some(({ kind }) => kind === 'port'),
    };
  }

  /** Whether the CPU's addresses are at present those that the user means. */
  get inChosenSpace(): boolean {
    const { inspector, cpu } = this.machine;
    const { inUserProgram, isTheProgram } = this.settings;
    return inUserProgram ? inspector.translating && (isTheProgram?.() ?? true) : inspector.isPhysical(cpu.pc);
  }

  /** Why the step just traced should stop the CPU, if it should. The stack can be read only between steps. */
  get triggered(): Text | undefined {
    return this.triggers.find(({ call }) => call === undefined || this.settings.isInCall?.(call))?.reason;
  }

  beginStep(): void {
    if (this.triggers.length > 0) this.triggers = [];
  }

  /** The reason, if the next instruction has a breakpoint whose condition holds. */
  atBreakpoint(): Text | undefined {
    const { pc, partway } = this.machine.cpu;
    const here = partway ? undefined : this.breakpoints.get(pc);
    return here?.reduce<Text | undefined>((found, reason) => found ?? reason(), undefined);
  }

  instruction(): void {}

  entering(): void {}

  memory(direction: Direction, _address: number, physical: number | undefined, size: number): void {
    const watched = physical === undefined ? undefined : this.watched('memory', direction, physical, size);
    if (watched === undefined) return;
    const { name, call } = (watched.kind === 'memory' ? watched.variable : undefined) ?? {};
    const place = this.place(watched.address);
    const { en, ja } = name ? text(name, `${name} `) : text(place, `${place} 番地`);
    const reason =
      direction === 'read'
        ? text(`${en} was read.`, `${ja}が読み出されました。`)
        : text(`${en} was written.`, `${ja}に書き込まれました。`);
    this.triggers.push({ reason, call });
  }

  port(direction: Direction, port: number): void {
    if (this.watched('port', direction, port, cellsPerWord(this.machine)) === undefined) return;
    const place = `${hex(port)}H`;
    const reason =
      direction === 'read'
        ? text(`Port ${place} was read.`, `I/O の ${place} 番地が読み出されました。`)
        : text(`Port ${place} was written.`, `I/O の ${place} 番地に書き込まれました。`);
    this.triggers.push({ reason });
  }

  entered(source: number): void {
    const { name, isException } = this.machine.inspector.interrupts[source];
    if (!this.settings.stops.some(({ kind }) => kind === (isException ? 'exception' : 'interrupt'))) return;
    const reason = isException
      ? text(`Exception: ${name.en}.`, `例外（${name.ja}）が起きました。`)
      : text(`Interrupt: ${name.en}.`, `割込み（${name.ja}）が起きました。`);
    this.triggers.push({ reason });
  }

  private stoppedAt(address: number): Text {
    const place = this.place(address);
    return text(`Stopped at the breakpoint at ${place}.`, `${place} 番地のブレークポイントで止まりました。`);
  }

  private compile(condition: string, labels: readonly Label[]): () => boolean {
    try {
      if (condition.trim() !== '') return compileCondition(condition, this.machine, labels);
    } catch (error) {
      this.troubles.push(explain(error));
    }
    return () => true;
  }

  private watched(
    kind: 'memory' | 'port',
    direction: Direction,
    first: number,
    size: number,
  ): Extract<Stop, { access: string }> | undefined {
    for (const stop of this.settings.stops) {
      if (stop.kind !== kind || (stop.access !== 'any' && stop.access !== direction)) continue;
      if (stop.address >= first && stop.address < first + size) return stop;
    }
    return undefined;
  }

  private place(at: number): string {
    return `${addressIn(this.machine.memory, at)}H`;
  }
}
