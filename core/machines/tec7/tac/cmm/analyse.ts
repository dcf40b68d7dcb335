// The compiler's front end, which is all that an editor needs.
import type { Source } from '../../../../parts/asm/assembly';
import { isLibraryFile, LIBRARY_FILES, LIBRARY_NAMES, STANDARD_HEADERS } from './library-files';
import { check } from './semantics/checker';
import type { Program } from './semantics/program';
import { parse } from './syntax/parser';
import { preprocess, type Preprocessed } from './syntax/preprocessor';
import { Report } from './syntax/report';

export interface SourceOptions {
  /** A header's text, if there is such a file. May throw a `Problem`. */
  readonly readHeader?: (path: string) => string | undefined;
  /** `-I`. */
  readonly includeFolders?: readonly string[];
  /** `-nostdinc`. */
  readonly withoutStandardHeaders?: boolean;
  /** `-D`: each is `NAME` or `NAME=VALUE`. */
  readonly defines?: readonly string[];
  /** `-K`. */
  readonly isKernel?: boolean;
}

/** A stage's result is missing if it was abandoned. After lesser errors it is there. */
export interface Analysis {
  readonly report: Report;
  readonly preprocessed?: Preprocessed;
  readonly program?: Program;
}

export function preprocessOnly(source: Source, options: SourceOptions): Analysis {
  const report = new Report();
  const headers = {
    read: (path: string) =>
      isLibraryFile(path) ? LIBRARY_FILES.get(path)?.text : options.readHeader?.(path),
    folders: options.includeFolders ?? [],
    standard: options.withoutStandardHeaders ? new Map<never, never>() : STANDARD_HEADERS,
  };
  return {
    report,
    preprocessed: report.attempt(() => preprocess(source, { headers, defines: options.defines }, report)),
  };
}

export function analyse(source: Source, options: SourceOptions): Analysis {
  const { report, preprocessed } = preprocessOnly(source, options);
  const libraryNames = options.withoutStandardHeaders ? new Map<never, never>() : LIBRARY_NAMES;
  const checkerOptions = { isKernel: options.isKernel ?? false, libraryNames };
  const program =
    preprocessed && report.attempt(() => check(parse(preprocessed.tokens, report), checkerOptions, report));
  return { report, preprocessed, program };
}
