import { compose } from '../text/language';
import { Problem } from '../text/problem';
import { formatDiagnostic, type Diagnostic } from './diagnostics';

/** Assembly failed. Its text is the errors, one a line. */
export class SourceProblem extends Problem {
  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(compose((language) => diagnostics.map((found) => formatDiagnostic(found, language)).join('\n')));
  }
}
