import { z } from 'zod';
import { SOURCE_LANGUAGES } from '../machines/languages';
import type { AssemblyOutput, NamedFile, Source } from '../parts/asm/assembly';
import type { TextFormat } from '../parts/text/decode';
import type { Text } from '../parts/text/language';
import { LIMITS } from '../parts/text/limits';
import type { Project } from '../tools/project/project';
import type { ExerciseKey } from './exercises';

/** Every line end in it is LF. */
export const sourceText = z.string().max(LIMITS.programFileBytes);
export const fileName = z.string().max(1024);
/** Names a document, or one state of its text. It is random, so that it is never used twice, even after a crash. */
export const uniqueId = z.string().max(64);
export const loadAddress = z.int().min(0).max(0xffff);

export const breakpointsSchema = z
  .array(z.object({ line: z.int().min(1), condition: z.string().max(LIMITS.conditionCharacters) }))
  .max(LIMITS.stops);

/** The files of one program: first the one that starts it, and last the headers. */
export const sourceProgramSchema = z.object({
  language: z.enum(SOURCE_LANGUAGES),
  sources: z
    .array(z.object({ name: fileName, text: sourceText, document: uniqueId.optional() }))
    .min(1)
    .max(LIMITS.openDocuments + LIMITS.folderSources),
  /** Where a TaC program is loaded. */
  address: loadAddress,
});
export type SourceProgram = z.output<typeof sourceProgramSchema>;

/** The program that the running machine was last given. */
export interface LoadedProgram extends SourceProgram, Pick<AssemblyOutput, 'program' | 'lines' | 'symbols'> {
  /** The operating system, if it needs one. `program` is then what it sees, and not what memory holds. */
  readonly runsOn?: 'kernel' | 'tacos' | 'project';
}

/** The open folder's project, with all its sources and headers as they are on the disk. */
export interface ProjectView {
  readonly name: string;
  readonly project: Project;
  readonly sources: readonly Source[];
  /** Why it cannot be read. It is then empty. */
  readonly trouble?: Text;
}

/** All that building it takes. */
export interface ProjectFiles extends Omit<ProjectView, 'trouble'> {
  readonly others: readonly NamedFile[];
}

export const editSchema = z.strictObject({
  id: uniqueId,
  /** The versions that this text grew out of. If the document is at none of them, the text becomes a new document. */
  replaces: z.array(uniqueId).max(100),
  version: uniqueId,
  text: sourceText,
  breakpoints: breakpointsSchema,
  // For that new document.
  name: fileName,
  language: z.enum(SOURCE_LANGUAGES),
  address: loadAddress,
});
export type Edit = z.output<typeof editSchema>;

/** By the name that its includer knows it by. One that has a tab is that document, whose text a page has already. */
export type HeaderView =
  { readonly name: string; readonly document: string } | { readonly name: string; readonly text: string };

export interface DocumentView extends Omit<Edit, 'replaces'> {
  readonly encoding: TextFormat['encoding'];
  /** The documents that are linked after this one to make a program. */
  readonly links: readonly string[];
  /** The user's files that it includes, directly or not. */
  readonly headers: readonly HeaderView[];
  /** Its path in the open project's folder, if it is a file of that. */
  readonly inProject: string | null;
  /** The problem that it answers, which keeps its text when it is closed. */
  readonly answerTo: ExerciseKey | null;
  /** Its text is nowhere else. */
  readonly edited: boolean;
  /** Its file has been moved or deleted. */
  readonly missing: boolean;
  /** If another program has changed the file and there are edits here too, a mark of that program's version. */
  readonly conflict: number | null;
}

export interface WorkspaceView {
  /** The open documents' ids. */
  readonly order: readonly string[];
  /** The one that any page last showed. */
  readonly selected: string | null;
  readonly folder: { readonly name: string; readonly files: readonly string[] } | null;
  /** The names of files that can be opened again. */
  readonly recent: readonly string[];
}

export type SaveResult =
  | { readonly outcome: 'saved' | 'cancelled' }
  /** There is no way to a file, so the page must offer it. */
  | { readonly outcome: 'download'; readonly file: NamedFile }
  | { readonly outcome: 'unencodable'; readonly reason: Text }
  | { readonly outcome: 'conflict'; readonly conflict: number };
