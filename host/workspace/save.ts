import { basename } from 'node:path';
import { LANGUAGE_KINDS, languageOfDocument, withExtension } from '../../core/machines/languages';
import { Unencodable } from '../../core/parts/text/encode';
import type { Args } from '../../core/protocol/commands';
import type { SaveResult } from '../../core/protocol/workspace';
import type { Dialogs } from '../files/dialogs';
import { writeAtomically } from '../files/write';
import type { SourceDocument } from './document';

/** Writes a document's text, never over a change to its file that the user has not seen and chosen to lose. */
export async function saveDocument(
  document: SourceDocument,
  { elsewhere, asUtf8, overwrite }: Args<'workspace.save'>,
  dialogs: Dialogs | undefined,
): Promise<SaveResult> {
  try {
    // Before any dialog, so that nobody picks a place for what cannot be saved.
    const { bytes, format } = document.encode(asUtf8);
    const suggestion = sourceNameOf(document);
    let path = elsewhere ? null : document.path;
    if (path === null && !dialogs) {
      if (document.path === null) document.markSaved(null, format);
      return { outcome: 'download', file: { name: suggestion, bytes } };
    }

    path ??= (await dialogs?.chooseNewSource(document.path ?? suggestion)) ?? null;
    if (path === null) return { outcome: 'cancelled' };
    if (!elsewhere) document.look();
    const { conflict } = document;
    if (!elsewhere && conflict !== null && conflict !== overwrite) return { outcome: 'conflict', conflict };

    // The text may have changed while the dialog was open, or with that look.
    const latest = document.encode(asUtf8);
    writeAtomically({ path, contents: latest.bytes });
    document.markSaved(path, latest.format);
    return { outcome: 'saved' };
  } catch (error) {
    if (error instanceof Unencodable) return { outcome: 'unencodable', reason: error.text };
    throw error;
  }
}

/** A disassembled binary's name must not be offered for its source. */
function sourceNameOf({ name, language }: SourceDocument): string {
  const own = basename(name);
  return languageOfDocument(own) === language
    ? own
    : withExtension(own, LANGUAGE_KINDS[language].extensions[0]);
}
