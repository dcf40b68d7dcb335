// work.json, as it is and as it has been.
import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { ASSEMBLY_LANGUAGES, LANGUAGE_KINDS, SOURCE_LANGUAGES } from '../../core/machines/languages';
import { MACHINE_NAMES } from '../../core/machines/names';
import { ENCODINGS, LINE_ENDS } from '../../core/parts/text/decode';
import { StoredFormat } from '../../core/parts/text/stored-format';
import { validate } from '../../core/parts/text/validate';
import { stopListSchema } from '../../core/protocol/debugging';
import { NO_STOPS } from '../../core/protocol/defaults';
import { exerciseKeySchema } from '../../core/protocol/exercises';
import { sourceProgramSchema, uniqueId } from '../../core/protocol/workspace';

const textFormatSchema = z.object({
  encoding: z.enum(ENCODINGS),
  marked: z.boolean(),
  newline: z.enum(LINE_ENDS),
});

const documentSchema = z.object({
  id: uniqueId,
  version: uniqueId,
  name: z.string(),
  /** Only a file that the user chose on this computer has one. */
  path: z.string().nullable(),
  language: z.enum(SOURCE_LANGUAGES),
  /** Where a TaC program is loaded. Only a disassembled binary has any but 0. */
  address: z.int(),
  savedAs: textFormatSchema,
  text: z.string(),
  /** The text that was last read from the file or saved, if that is not `text`. */
  savedText: z.string().nullable(),
  breakpoints: z.array(z.object({ line: z.int().min(1), condition: z.string() })),
  links: z.array(uniqueId),
  answerTo: exerciseKeySchema.optional(),
});
export type StoredDocument = z.output<typeof documentSchema>;

const workSchema = z.object({
  documents: z.array(documentSchema),
  selected: uniqueId.nullable(),
  folder: z.string().nullable(),
  recent: z.array(z.string()),
  stopList: stopListSchema,
  /** Version 1 kept here what the board had been given. desk.json has it once the board has been saved again. */
  formerlyLoaded: sourceProgramSchema.optional(),
});
export type Work = z.output<typeof workSchema>;

export const NO_WORK: Work = { documents: [], selected: null, folder: null, recent: [], stopList: NO_STOPS };

const version1 = z.object({
  ...documentSchema.pick({ name: true, path: true, address: true, savedAs: true }).shape,
  machine: z.enum(MACHINE_NAMES),
  savedText: z.string(),
  draft: stopListSchema.extend({
    ...documentSchema.pick({ text: true, breakpoints: true }).shape,
    loadedText: z.string().nullable(),
  }),
  recent: z.array(z.string()),
});

/** It held one document, or with an empty name none. */
function fromVersion1(stored: unknown): Work {
  const { machine, draft, recent, ...file } = validate(version1, stored);
  const { text, breakpoints, loadedText, ...stopList } = draft;
  if (file.name === '' && text === '') return { ...NO_WORK, recent, stopList };

  const id = 'from-version-1';
  const language = ASSEMBLY_LANGUAGES[machine];
  const name = file.name || `untitled${LANGUAGE_KINDS[language].extensions[0]}`;
  const document = { ...file, id, version: randomUUID(), name, language, text, breakpoints, links: [] };
  const formerlyLoaded =
    loadedText === null
      ? undefined
      : { language, address: file.address, sources: [{ name, text: loadedText, document: id }] };
  return { documents: [document], selected: id, folder: null, recent, stopList, formerlyLoaded };
}

export const WORK_FORMAT = new StoredFormat('tec7-work', 2, workSchema, [fromVersion1]);
