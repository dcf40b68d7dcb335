import { extensionOf } from '../core/machines/languages';
import { TUNE_REGION } from '../core/machines/tec7/tec/firmware';
import type { Program } from '../core/parts/machine/machine';
import { compose, text } from '../core/parts/text/language';
import { Problem, within } from '../core/parts/text/problem';
import { warningsAt } from '../core/parts/text/warning';
import { parseNotes } from '../core/tools/organ/notation';
import { bytesOf, tableOf } from '../core/tools/organ/table';
import { TUNE_EXTENSION, TUNE_FORMAT } from '../core/tools/organ/tune';
import { readProgram } from '../host/files/read';
import { warn } from './language';

const NO_NOTES = text('this tune has no notes', 'この曲には音符がありません');

export function isTune(path: string): boolean {
  return extensionOf(path) === TUNE_EXTENSION;
}

/** A .tune file as the organ's table. A note that it cannot play is a `Problem`, and is never left out. */
export function readTune(path: string): Program {
  const { name, bytes } = readProgram(path);
  return within(name, () => {
    const tune = TUNE_FORMAT.read(bytes, warningsAt(name, warn));
    const written = parseNotes(tune.notes);
    const table = tableOf(written.notes, tune.tempo);
    const faults = [...written.faults, ...table.faults];
    if (faults.length > 0)
      throw new Problem(compose((language) => faults.map((fault) => fault[language]).join(' '))).at('notes');
    if (table.entries.length === 0) throw new Problem(NO_NOTES);
    return { address: TUNE_REGION.address, bytes: Uint8Array.from(bytesOf(table.entries)) };
  });
}
