// The package's public face; docs/library.md describes it. Whatever is here must be kept for ever, so
// its types are spelled out, and the internal ones are free to change behind them.
import { z } from 'zod';
import { cometSchema } from './machines/comet/isa/design';
import { MACHINE_NAMES, type MachineName } from './machines/names';
import { assemblerFor } from './machines/toolchains';
import type { Diagnostic } from './parts/asm/diagnostics';
import type { ButtonName } from './parts/board/controls';
import { DEFAULT_REVISION, REVISIONS, type Jumper, type Revision } from './parts/board/setup';
import { text, type Text } from './parts/text/language';
import { LIMITS } from './parts/text/limits';
import { Problem } from './parts/text/problem';
import { validate } from './parts/text/validate';
import { runJob as runJobWithFiles } from './tools/jobs/run-job';

export { Problem };
export type { Diagnostic, MachineName, Revision, Text };

export interface Target {
  readonly machine: MachineName;
  readonly revision?: Revision;
  readonly comet?: {
    readonly registers?: number;
    readonly bits?: number;
    readonly memory?: number;
    readonly seed?: number;
    /** Makes GR8 the stack pointer. */
    readonly gr8Sp?: boolean;
  };
}

export interface AssembleOptions extends Target {
  /** The file's name, for diagnostics. */
  readonly name?: string;
  /** Where a TaC program is to be loaded. */
  readonly address?: number;
}

/** Bytes, and where in memory they go. A word takes several, the highest first. */
export interface Program {
  readonly address: number;
  readonly bytes: Uint8Array;
  /** Where a COMET program starts. */
  readonly entry?: number;
}

export interface Assembly {
  readonly diagnostics: readonly Diagnostic[];
  /** Absent if there was any error. */
  readonly output?: {
    readonly program: Program;
    /** The files that `tec7 asm` writes. */
    readonly binary: Uint8Array;
    readonly listing: string;
    readonly symbols: readonly { readonly name: string; readonly address: number }[];
  };
}

export type JobAction =
  | { readonly step: number }
  | { readonly run: number }
  | { readonly back: number }
  | { readonly wait: number }
  | { readonly data: number }
  | { readonly toggle: { readonly STEP?: boolean; readonly BREAK?: boolean } }
  | { readonly press: ButtonName }
  | { readonly down: ButtonName }
  | { readonly up: ButtonName }
  | { readonly serial: string }
  | { readonly feed: string }
  | { readonly keys: string }
  | { readonly pins: number }
  | { readonly out: readonly [port: number, value: number] }
  | { readonly in: number }
  | { readonly look: 'lamps' };

/** A job of `tec7 batch`, less the keys that name files. Strings of bytes are hexadecimal. */
export interface Job extends Target {
  readonly name?: string | number;
  readonly jumper?: Jumper;
  readonly source?: string;
  /** Of `source`, where it is not the machine's assembly language. */
  readonly language?: 'cmm';
  /** For a C-- program. */
  readonly arguments?: readonly string[];
  readonly memory?: Readonly<Record<string, string>>;
  readonly registers?: Readonly<Record<string, number>>;
  readonly script?: readonly JobAction[];
}

export interface Lamps {
  readonly address: number;
  readonly data: number;
  readonly rotary: number;
  readonly flags: number;
  readonly run: 'on' | 'off' | 'blink';
}

export interface JobResult {
  readonly name: string | number | undefined;
  readonly registers: Readonly<Record<string, number>>;
  /** The runs of bytes that changed, by their addresses. */
  readonly memory: Readonly<Record<string, string>>;
  readonly states: number;
  /** Why the CPU stopped by itself, such as `halt` or `error`. */
  readonly stop: string | null;
  /** After an `error`, its cause and place. */
  readonly fault?: string;
  /** The exit status of a C-- program that has ended. */
  readonly exit?: number;
  readonly serial: string;
  readonly pins: number;
  readonly seen: readonly (number | Lamps)[];
}

// Callers in JavaScript have no compiler to check their arguments.
const address = z.int().min(0).max(0xffff);
const targetSchema = z.object({
  machine: z.enum(MACHINE_NAMES),
  revision: z.enum(REVISIONS).default(DEFAULT_REVISION),
  comet: cometSchema.optional(),
});
const optionsSchema = targetSchema.extend({
  name: z.string().default('source'),
  address: address.multipleOf(2).optional(),
});
const sourceSchema = z.string().max(LIMITS.programFileBytes);
const programSchema = z.object({
  address,
  entry: address.optional(),
  bytes: z.instanceof(Uint8Array).refine(({ length }) => length <= LIMITS.programFileBytes),
});

/** Errors in the source come back as diagnostics. Only wrong arguments throw a `Problem`. */
export function assemble(source: string, options: AssembleOptions): Assembly {
  const { machine, name, ...rest } = validate(optionsSchema, options, 'options');
  const file = { name, text: validate(sourceSchema, source, 'source') };
  const { diagnostics, output } = assemblerFor(machine).assemble([file], rest);
  if (!output) return { diagnostics };
  const { program, binary, listing, symbols } = output;
  return { diagnostics, output: { program, binary, listing, symbols } };
}

/** Source that assembles to the same bytes. */
export function disassemble(program: Program, target: Target): string {
  const { machine, ...design } = validate(targetSchema, target, 'target');
  return assemblerFor(machine).disassemble(validate(programSchema, program, 'program'), design);
}

/** Runs a job on a freshly powered machine. One that cannot be run throws a `Problem`. */
export function runJob(job: Job): JobResult {
  return runJobWithFiles(job, { readProgram: refuseFile, openCard: refuseFile });
}

function refuseFile(path: string): never {
  throw new Problem(
    text(
      'the library opens no files; give "source" or "memory", or use tec7 batch',
      'ライブラリはファイルを開きません。"source" か "memory" を指定するか、tec7 batch を使ってください',
    ),
  ).at(path);
}
