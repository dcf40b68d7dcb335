import type { Text } from '../text/language';
import type { Datapath } from './datapath';
import type { StopPoints } from './stop-points';

/** Why a CPU stopped itself: it met HALT, or something that it cannot go on from. */
export type StopReason = 'halt' | 'error';

export interface Fault {
  readonly cause: Text;
  /** The instruction to blame, and failing that the one that led to it. */
  readonly addresses: readonly number[];
}

/** Keeps a hot loop's count of states a small integer. */
export const LONGEST_BURST = 1 << 28;

export type Direction = 'read' | 'write';

export interface Tracer {
  /** An instruction is about to be fetched from PC. */
  instruction(): void;
  /** Data, not the instruction's own bytes. `physical` is missing if the access was refused. */
  memory(direction: Direction, address: number, physical: number | undefined, size: number): void;
  port(direction: Direction, port: number, value: number): void;
  /** An interrupt or exception is being entered. The instruction before it has finished. */
  entering(): void;
  entered(source: number): void;
  /** If there is one, it is told every transfer too. */
  readonly datapath?: Datapath;
}

/**
 * What the runner needs of a processor. Its unit of work is the step, which ends when the CPU is next
 * about to fetch an instruction, so an interrupt entry belongs to the instruction before it.
 */
export interface Cpu {
  readonly running: boolean;
  /** `null` unless the CPU has stopped itself since it was last started. */
  readonly stopReason: StopReason | null;
  /** After an `error`, what it was. */
  readonly fault?: Fault;
  /** The address of the next instruction to be completed. */
  readonly pc: number;
  /** It is running, but can do nothing until more input comes. Meanwhile it spends no states. */
  readonly waiting?: boolean;
  /** It has begun the instruction at `pc`, by phases. */
  readonly partway?: boolean;
  /** How many of that instruction's fetch and decode are done. */
  readonly phasesDone?: number;
  /** `execute` has returned after an interrupt entry that the next instruction's step includes. */
  readonly midStep: boolean;
  /** While set, is told what each step does. The CPU then takes its slow path. */
  tracer: Tracer | undefined;

  /** Makes each step a single phase or clock, on a CPU that shows them. */
  stepByPhase?(on: boolean): void;
  start(): void;
  stop(): void;

  /**
   * Executes whole steps, at least one, and moves the clock past them. It starts none at or after
   * `limit`, and may return sooner.
   */
  execute(limit: number): void;

  /** Called before each spell of running, since meanwhile anything may have changed memory. */
  resume?(points: StopPoints): void;
  /**
   * Like `execute`, but only such steps as no monitor or tracer need see: none is at one of the points
   * given to `resume`, enters an interrupt or lets an alarm ring. False if there were none.
   */
  runUpTo?(limit: number): boolean;

  /** Remembers everything that decides what the program does next. Without it, no loop is skipped. */
  mark?(): void;
  /** Whether all of that is as it was at the mark, and no device has been disturbed meanwhile. */
  isAtMark?(): boolean;
  /** Ends any bookkeeping that `mark` began. */
  unmark?(): void;

  readRegister(name: string): number;
  writeRegister(name: string, value: number): void;
}
