import { type CodeReader, type Effects, illegal } from '../../../parts/machine/effects';
import type { ProgramFacts } from '../../../parts/machine/inspector';
import { addressIn, cellsPerWord, type Machine } from '../../../parts/machine/machine';
import type { Text } from '../../../parts/text/language';
import { LoadedText } from './loaded-text';
import { MemoryMap } from './memory-map';
import type { Moment, ProgramSlip, SlipKind } from './slip';

export const NOWHERE = -1;

/** What all the checks share during one unbroken stretch of watching: the machine, and its present step. */
export class Scene {
  readonly code: CodeReader;
  readonly map: MemoryMap;
  /** Counts the instructions, from 1. */
  count = 0;
  /** By address, the count of the last instruction that was finished there. */
  readonly executedCount: Float64Array;
  time = 0;
  address = NOWHERE;
  effects: Effects = illegal(1);
  /** The instruction is the student's: not the ROM's, and not data that the CPU has strayed into. */
  isOwn = false;
  /** The latest that was. It answers for what a routine in ROM does. */
  ownAddress = NOWHERE;
  /** The program has left its course, and whatever it does next is no slip of its own. */
  lost = false;

  constructor(
    readonly machine: Machine,
    readonly facts: ProgramFacts,
    /** Left out if there is none, or if memory no longer agrees with it. */
    readonly source: LoadedText | undefined,
    /** Where the run began, if it has been watched ever since. */
    readonly entry: number | undefined,
    private readonly onSlip: (slip: ProgramSlip, time: number) => void,
  ) {
    this.code = facts.code;
    this.map = new MemoryMap(facts.code, machine.memory.cells.length);
    this.executedCount = new Float64Array(this.map.size);
  }

  get moment(): Moment {
    return { address: this.ownAddress, time: this.time };
  }

  readonly placeOf = (address: number): string => `${addressIn(this.machine.memory, address)}H`;

  vectorOf(source: number): number {
    return (this.facts.interrupts?.firstVector ?? 0) + source * cellsPerWord(this.machine);
  }

  report(kind: SlipKind, message: Text, { address, time }: Moment = this.moment): void {
    if (!this.lost && address !== NOWHERE) this.onSlip({ kind, message, address }, time);
  }

  /** For a slip that sends the CPU astray, unless the source says that it is meant. */
  reportLast(kind: SlipKind, message: Text): void {
    if (this.ownAddress === NOWHERE || this.source?.isExcused(this.ownAddress)) return;
    this.report(kind, message);
    this.lost = true;
  }
}
