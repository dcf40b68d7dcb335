import { z } from 'zod';
import { SOURCE_LANGUAGES } from '../machines/languages';
import { MACHINE_NAMES, type MachineName } from '../machines/names';
import type { TextFormat } from '../parts/text/decode';
import { LIMITS } from '../parts/text/limits';
import { stopSchema } from '../tools/debug/stops';
import { labelsSchema } from './debugging';

export const sourceText = z.string().max(LIMITS.programFileBytes);

/** The files of one program, the one that starts it first. */
export const sourceProgramSchema = z.strictObject({
  language: z.enum(SOURCE_LANGUAGES),
  sources: z.array(z.strictObject({ name: z.string().max(1024), text: sourceText })).min(1),
  /** Where a TaC program is loaded. */
  address: z.int().min(0).max(0xffff),
});
export type SourceProgram = z.output<typeof sourceProgramSchema>;

/** The page's work in progress, which the host keeps safe. Every line end in it is LF. */
export const draftSchema = z.object({
  text: sourceText,
  /** What was last loaded into the board. */
  loadedText: sourceText.nullable(),
  breakpoints: z.array(z.object({ line: z.int().min(1), condition: z.string() })).max(LIMITS.stops),
  /** Those not tied to a line, and the labels of a .map file. */
  stops: z.array(z.object({ machine: z.enum(MACHINE_NAMES), stop: stopSchema })).max(LIMITS.stops),
  map: z.object({ name: z.string(), labels: labelsSchema }).nullable(),
  inUserProgram: z.boolean(),
});
export type Draft = z.output<typeof draftSchema>;

export const EMPTY_DRAFT: Draft = {
  text: '',
  loadedText: null,
  breakpoints: [],
  stops: [],
  map: null,
  inUserProgram: false,
};

/** The file in the editor. */
export interface DocumentView {
  /** Changes when the editor must take `draft.text` in place of its own. */
  readonly edition: number;
  /** Empty when no file is open. */
  readonly name: string;
  readonly machine: MachineName;
  /** Where a TaC program is loaded. Only a disassembled binary has any but 0. */
  readonly address: number;
  readonly encoding: TextFormat['encoding'];
  readonly savedText: string;
  /** Another program has changed the file, and there are edits here too. */
  readonly conflict: boolean;
  readonly draft: Draft;
  /** The names of files that can be opened again. */
  readonly recent: readonly string[];
}
