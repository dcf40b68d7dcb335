// Finds what C-- documents include, so that a page can compile them whether or not a header has a tab.
import * as fs from 'node:fs';
import { dirname, isAbsolute, posix, relative, resolve, sep } from 'node:path';
import { languageOfDocument } from '../../core/machines/languages';
import { isLibraryFile } from '../../core/machines/tec7/tac/cmm/library-files';
import { normalise } from '../../core/machines/tec7/tac/cmm/syntax/headers';
import { LIMITS } from '../../core/parts/text/limits';
import { readProgram } from '../files/read';
import { type Header, SourceDocument } from './document';

/** In any directive, since an `#include` may take its name from a macro. */
const QUOTED_IN_DIRECTIVE = /^[ \t]*#[^"\n]*"([^"\n]+)"/gm;

export interface HeaderPlaces {
  readonly open: readonly SourceDocument[];
  /** The path of the open folder. */
  readonly folder: string | null;
}

export class HeaderFinder {
  /** The files that have been read, each with its time and size then. */
  private readonly files = new Map<string, { stamp: string; header: SourceDocument | undefined }>();

  /** Brings their `headers` up to date, and returns those of which a page must be told. */
  update(documents: readonly SourceDocument[], places: HeaderPlaces): SourceDocument[] {
    if (this.files.size > LIMITS.folderSources) this.files.clear();
    return documents.filter((document) => {
      if (document.language !== 'cmm' || isLibraryFile(document.name)) return false;
      // A page has all of a project's files already.
      const after = document.inProject === null ? this.headersOf(document, places) : [];
      const before = document.headers;
      document.headers = after;
      const isSame = ({ name, file, isOpen }: Header, i: number): boolean =>
        name === after[i].name && file === after[i].file && isOpen === after[i].isOpen;
      return before.length !== after.length || !before.every(isSame);
    });
  }

  private headersOf(document: SourceDocument, places: HeaderPlaces): Header[] {
    const headers: Header[] = [];
    const tried = new Set<string>();
    let characters = 0;
    // The list grows as headers are found. Each is known by the way to it from the document.
    const includers = [{ way: '', text: document.text }];
    for (const includer of includers) {
      for (const [, written] of includer.text.matchAll(QUOTED_IN_DIRECTIVE)) {
        const way = beside(includer.way, written);
        if (tried.has(way) || isAbsolute(written) || languageOfDocument(way) !== 'cmm') continue;
        if (tried.add(way).size > LIMITS.cmmHeaders || characters > LIMITS.cmmCharacters) return headers;
        const file = this.find(way, document, places);
        if (!file || file === document) continue;
        headers.push({ name: beside(document.name, way), file, isOpen: places.open.includes(file) });
        includers.push({ way, text: file.text });
        characters += file.text.length;
      }
    }
    return headers;
  }

  /** A tab comes before its file. A document that has no place goes by the names of the tabs. */
  private find(
    way: string,
    from: SourceDocument,
    { open, folder }: HeaderPlaces,
  ): SourceDocument | undefined {
    const name = beside(from.name, way);
    let placed: SourceDocument | undefined;
    if (from.path !== null) {
      const path = resolve(dirname(from.path), way);
      placed = open.find((other) => other.path === path) ?? this.read(path, [dirname(from.path), folder]);
    } else if (from.copiedFrom) {
      const { source } = from.copiedFrom;
      const wanted = beside(from.copiedFrom.name, way);
      placed =
        open.find(({ copiedFrom }) => copiedFrom?.source === source && copiedFrom.name === wanted) ??
        source.unopened(wanted);
    }
    const mayBeMeant = ({ path }: SourceDocument): boolean => path === null || from.path === null;
    return placed ?? open.find((other) => other.name === name && mayBeMeant(other));
  }

  /** A page chooses the text, so that must not lead outside the folders that the user has chosen. */
  private read(path: string, roots: readonly (string | null)[]): SourceDocument | undefined {
    try {
      const real = fs.realpathSync(path);
      const status = fs.statSync(real);
      if (!status.isFile() || !roots.some((root) => root !== null && isInside(real, fs.realpathSync(root))))
        return undefined;
      const stamp = `${status.mtimeMs} ${status.size} ${status.ino}`;
      if (this.files.get(path)?.stamp !== stamp) {
        // First, so that one that cannot be read is not tried again and again.
        this.files.set(path, { stamp, header: undefined });
        this.files.set(path, { stamp, header: SourceDocument.fromSource(readProgram(path), path, 'cmm') });
      }
      return this.files.get(path)?.header;
    } catch {
      // The compiler says that it is not there.
      return undefined;
    }
  }
}

/** As the compiler names it. */
function beside(includer: string, name: string): string {
  return normalise(`${posix.dirname(includer)}/${name}`);
}

function isInside(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return !isAbsolute(way) && way.split(sep)[0] !== '..';
}
