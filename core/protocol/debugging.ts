import { z } from 'zod';
import type { MachinePicture } from '../machines/catalog';
import { MACHINE_NAMES, type MachineName } from '../machines/names';
import type { Screen } from '../machines/tec7/tac/devices/screen';
import type { Label } from '../parts/asm/assembly';
import type { Text } from '../parts/text/language';
import { LIMITS } from '../parts/text/limits';
import type { Trace } from '../tools/debug/analyser';
import type { LastStep } from '../tools/debug/last-step';
import { type Stop, stopSchema } from '../tools/debug/stops';
import type { InsideView } from '../tools/inside/inside';
import type { SourceView } from '../tools/source-debug/source-view';
import type { SystemView } from '../tools/system-view/system-watch';
import { type TutorView, tutorWatches } from './tutor';
import type { DocumentView, LoadedProgram } from './workspace';

/** Of the System view's timeline. */
export const MOST_COLUMNS = 500;

const address = z.int().min(0).max(0xffff);

export const labelsSchema = z.array(z.strictObject({ name: z.string(), address: z.int() }));

export const machineStopSchema = z.object({ machine: z.enum(MACHINE_NAMES), stop: stopSchema });
export type MachineStop = z.output<typeof machineStopSchema>;

/** What the debugger is told that belongs to no document. */
export const stopListSchema = z.object({
  stops: z.array(machineStopSchema).max(LIMITS.stops),
  /** The TaC's labels, from a .map file. */
  map: z.object({ name: z.string(), labels: labelsSchema }).nullable(),
  inUserProgram: z.boolean(),
});
export type StopList = z.output<typeof stopListSchema>;

/** A machine has one stop of a kind at a place. */
export function isSameStop(a: MachineStop, b: MachineStop): boolean {
  const placeOf = (stop: Stop): number | undefined => ('address' in stop ? stop.address : undefined);
  return a.machine === b.machine && a.stop.kind === b.stop.kind && placeOf(a.stop) === placeOf(b.stop);
}

export function withStop(list: StopList, entry: MachineStop): StopList {
  const index = list.stops.findIndex((other) => isSameStop(entry, other));
  return { ...list, stops: index < 0 ? [...list.stops, entry] : list.stops.with(index, entry) };
}

export function withoutStop(list: StopList, entry: MachineStop): StopList {
  return { ...list, stops: list.stops.filter((other) => !isSameStop(entry, other)) };
}

export function labelsOf(
  machine: MachineName,
  { map }: StopList,
  loaded: LoadedProgram | null,
): readonly Label[] {
  return (machine === 'tac' && map ? map.labels : loaded?.symbols) ?? [];
}

/** The views that are on screen. The host works out no others. */
export const watchedSchema = z
  .strictObject({
    registers: z.boolean(),
    lastStep: z.boolean(),
    inside: z.boolean(),
    picture: z.boolean(),
    screen: z.boolean(),
    /** Where memory no longer holds what the loaded program put there. */
    overwritten: z.boolean(),
    memory: z.strictObject({ start: address, length: z.int().min(0).max(0x2000) }),
    /** The bytes of a worksheet or a tune. */
    table: z.strictObject({ start: address, length: z.int().min(0).max(LIMITS.coachedBytes) }),
    ...tutorWatches,
    /** See `SourceQuestion`. */
    source: z
      .strictObject({
        frame: z.int().min(0),
        states: z.number(),
        everywhere: z.boolean(),
        unfolded: z.array(z.string().max(LIMITS.lineCharacters)).max(LIMITS.stops),
        expressions: z.array(z.string().max(LIMITS.conditionCharacters)).max(LIMITS.stops),
      })
      .partial(),
    /** Without `start`, around PC. */
    code: z.strictObject({ start: address.optional() }),
    io: z.strictObject({ seconds: z.number().positive() }),
    /** See `ActivityQuestion`. */
    system: z.strictObject({
      columns: z.int().min(1).max(MOST_COLUMNS),
      states: z.int().min(1).optional(),
      end: z.int().min(0).optional(),
    }),
  })
  .partial();
export type Watched = z.output<typeof watchedSchema>;

export interface NamedValue {
  readonly name: string;
  readonly value: number;
  readonly bits: number;
  /** Since the stop before this one. */
  readonly changed: boolean;
}

export interface CodeLine {
  readonly address: number;
  readonly label: string;
  readonly cells: readonly number[];
  readonly text: string;
}

export interface DebugView extends TutorView {
  readonly running: boolean;
  /** While looking through the past for where to run back to: how much of it is done, from 0 to 1. */
  readonly searched?: number;
  /** The CPU has stopped itself. */
  readonly ended: boolean;
  readonly hasPast: boolean;
  readonly reason?: Text;
  /** Of a program that has ended under our kernel. */
  readonly exitStatus?: number;
  readonly wordBits: number;
  readonly cellBits: number;
  readonly memorySize: number;
  readonly pc: number;
  /** What to mark in the memory view, where they point into it. */
  readonly marks: {
    readonly instruction: readonly number[];
    readonly sp?: number;
    readonly operand?: number;
  };
  /** Whether the CPU's addresses are those that the labels and breakpoints are for. */
  readonly inChosenSpace: boolean;
  readonly translating: boolean;
  /** States executed since power-on, and since the stopwatch was zeroed or a program loaded. */
  readonly states: number;
  readonly stopwatch: number;
  readonly hertz: number;
  readonly registers?: {
    readonly words: readonly NamedValue[];
    readonly flags: readonly (NamedValue & { readonly mask: number })[];
    readonly flagRegister: string;
    readonly flagWord: number;
  };
  /** The running software has sources, so it can be stepped by statement. */
  readonly hasSource: boolean;
  /** Only while the CPU is stopped, or slow enough to be followed. */
  readonly source?: SourceView;
  readonly lastStep?: LastStep;
  readonly inside?: InsideView;
  readonly memory?: {
    readonly start: number;
    readonly cells: readonly number[];
    readonly changed: readonly number[];
  };
  readonly overwritten?: readonly (readonly [address: number, value: number])[];
  readonly table?: { readonly start: number; readonly bytes: readonly number[] };

  readonly code?: {
    readonly lines: readonly CodeLine[];
    /** Missing on a machine that keeps none in memory. */
    readonly stack?: readonly { readonly address: number; readonly value: number; readonly label: string }[];
  };
  readonly io?: {
    readonly outputs: number;
    readonly inputs: number;
    readonly levels: readonly number[];
    readonly trace: Trace;
  };
  readonly picture?: MachinePicture;
  /** The latest of what a machine with a console has written, and the input that it has yet to read. */
  readonly console?: { readonly output: string; readonly input: string; readonly waiting: boolean };
  readonly screen?: Screen;
  readonly system?: SystemView;
}

/** All that the debugger stops at. */
export interface DebugSetup extends StopList {
  readonly documents: readonly Pick<DocumentView, 'id' | 'name' | 'text' | 'breakpoints'>[];
}
