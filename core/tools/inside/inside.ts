import type { Machine } from '../../parts/machine/machine';
import { applyTransfers, type Contents, type Transfer } from '../../parts/machine/transfer';
import type { Timeline } from '../debug/timeline';
import { momentOf, type Mmu, type Moment } from './moment';
import type { Parts } from './parts';
import { Recorder, type Recording } from './recorder';

/** The most words of memory that the diagram shows together. */
export const MEMORY_ROWS = 10;

type NameOf = (address: number) => string | undefined;

export interface InsideStep {
  /** The count of executed states before it. */
  readonly began: number;
  readonly instruction: string;
  readonly transfers: readonly Transfer[];
  /** How many of the transfers belong to earlier steps, which were phases of the same instruction. */
  readonly earlier: number;
  readonly mmuAfter?: Mmu;
}

export interface InsideView {
  readonly parts: Parts;
  /** The count of executed states now. */
  readonly states: number;
  /** Before the step's first transfer; without a step, now. Only the cells that may be shown are there. */
  readonly contents: Contents;
  readonly labels: Readonly<Record<number, string | undefined>>;
  readonly physicalPc: number;
  /** Registers and labels then have addresses that are not those of memory. */
  readonly translating: boolean;
  readonly mmu?: Mmu;
  /** Missing if there has been none, or the machine is running too fast, or has been changed since. */
  readonly step?: InsideStep;
}

/** Makes the diagram's views of one stretch of a machine's history. */
export class Inside {
  private latest: { readonly at: number; readonly recording: Recording | undefined } | undefined;

  constructor(
    private readonly machine: Machine,
    private readonly timeline: Timeline,
    private readonly parts: Parts,
  ) {}

  view(nameOf: NameOf, followable: boolean): InsideView {
    const now = momentOf(this.machine, this.parts);
    const recording = followable ? this.record(nameOf) : undefined;
    if (!recording) return this.viewOf(now, [], nameOf, now);

    const { before, instruction, transfers } = recording;
    const view = this.viewOf(before, transfers, nameOf, now);
    if (!this.leadsTo(applyTransfers(view.contents, transfers), now))
      return this.viewOf(now, [], nameOf, now);
    const step = {
      began: before.states,
      instruction,
      transfers,
      earlier: earlierIn(recording),
      mmuAfter: now.mmu,
    };
    return { ...view, step };
  }

  /** Found by replaying the step, so that running pays nothing for it. */
  private record(nameOf: NameOf): Recording | undefined {
    const at = this.machine.runner.state.workedUntil;
    if (this.latest?.at !== at) {
      const recorder = new Recorder(this.machine, this.parts, nameOf);
      this.timeline.reviewLastStep(recorder);
      this.latest = { at, recording: recorder.recording };
    }
    return this.latest.recording;
  }

  /** RESET, the panel or the debugger may have changed the machine since its last step. */
  private leadsTo({ registers, cells }: Contents, now: Moment): boolean {
    const { cpu, memory } = this.machine;
    const isHeld = (address: number): boolean =>
      // A write goes under the TaC's ROM, and an OUT can take the ROM away.
      [now.cells[address], memory.cells[address]].includes(cells[address]) ||
      this.latest?.recording?.before.mmu?.romAttached !== now.mmu?.romAttached;
    return (
      Object.keys(now.registers).every((name) => registers[name] === cpu.readRegister(name)) &&
      Object.keys(cells).map(Number).every(isHeld)
    );
  }

  private viewOf(start: Moment, transfers: readonly Transfer[], nameOf: NameOf, now: Moment): InsideView {
    const { parts } = this;
    const translating = start.translating || now.translating;
    const reach = MEMORY_ROWS * parts.cellsPerWord + 1;
    const cells: Record<number, number> = {};
    const labels: Record<number, string | undefined> = {};
    for (const centre of [start.physicalPc, ...transfers.flatMap(({ cell }) => cell ?? [])]) {
      const middle = Math.min(centre, parts.memorySize - 1);
      const end = Math.min(parts.memorySize, middle + reach);
      for (let address = Math.max(0, middle - reach); address < end; address++) {
        cells[address] = start.cells[address];
        if (!translating) labels[address] = nameOf(address);
      }
    }
    const { registers, physicalPc, mmu } = start;
    return {
      parts,
      states: now.states,
      contents: { registers, cells },
      labels,
      physicalPc,
      translating,
      mmu,
    };
  }
}

function earlierIn({ transfers, phasesBefore }: Recording): number {
  const done = ['fetch', 'decode'].slice(0, phasesBefore);
  return transfers.filter(({ phase }) => done.includes(phase)).length;
}
