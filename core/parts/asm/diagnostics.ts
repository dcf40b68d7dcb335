import { compose, text, type Language, type Text } from '../text/language';
import { LIMITS } from '../text/limits';

/** A stretch of one source line, as offsets into the line's string. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Diagnostic extends Span {
  readonly severity: 'error' | 'warning';
  readonly file: string;
  /** From 1; 0 in a file that has no lines. */
  readonly line: number;
  readonly message: Text;
  /** The kind of slip, for a warning that the checks of a running program would give too. */
  readonly slip?: string;
}

/** Abandons the line being assembled. The assembler records it and goes on to the next. */
export class LineError extends Error {
  constructor(
    readonly span: Span,
    readonly text: Text,
  ) {
    super(text.en);
  }
}

const TOO_MANY = text(
  `stopped after ${LIMITS.diagnostics} errors; is this really a program for this machine?`,
  `エラーが ${LIMITS.diagnostics} 個を超えたので中止しました。このマシン用のプログラムか確かめてください`,
);

/** Collects one file's errors and warnings, so that a single run reports them all. */
export class Diagnostics {
  private readonly found: Diagnostic[] = [];
  private leading: Diagnostic | undefined;
  private readonly counts = { error: 0, warning: 0 };

  constructor(readonly file: string) {}

  get failed(): boolean {
    return this.counts.error > 0;
  }

  /** Errors before warnings, each in source order. */
  list(): Diagnostic[] {
    const rank = (found: Diagnostic): number =>
      found === this.leading ? 0 : found.severity === 'error' ? 1 : 2;
    return this.found.toSorted((a, b) => rank(a) - rank(b) || a.line - b.line || a.start - b.start);
  }

  warn(line: number, span: Span, message: Text, slip?: string): void {
    this.add('warning', line, span, message, slip);
  }

  error(line: number, span: Span, message: Text): void {
    this.add('error', line, span, this.counts.error === LIMITS.diagnostics ? TOO_MANY : message);
  }

  /** An error to list first: one that spoils every address after it, which the original tools also put first. */
  leadWithError(line: number, span: Span, message: Text): void {
    this.error(line, span, message);
    this.leading ??= this.found.at(-1);
  }

  /** Does one line's work. A `LineError` is recorded, and gives `undefined`. */
  attempt<T>(line: number, work: () => T): T | undefined {
    if (this.counts.error > LIMITS.diagnostics) return undefined;
    try {
      return work();
    } catch (error) {
      if (!(error instanceof LineError)) throw error;
      this.error(line, error.span, error.text);
      return undefined;
    }
  }

  private add(
    severity: Diagnostic['severity'],
    line: number,
    { start, end }: Span,
    message: Text,
    slip?: string,
  ): void {
    if (this.counts[severity]++ > LIMITS.diagnostics) return;
    this.found.push({ severity, file: this.file, line, start, end, message, ...(slip && { slip }) });
  }
}

const WARNING = text('warning: ', '警告: ');

/** `file:line:column: message`, which editors know how to follow. */
export function formatDiagnostic(
  { file, line, start, severity, message }: Diagnostic,
  language: Language,
): string {
  const place = line === 0 ? file : `${file}:${line}:${start + 1}`;
  return `${place}: ${severity === 'warning' ? WARNING[language] : ''}${message[language]}`;
}

export function diagnosticText(diagnostic: Diagnostic): Text {
  return compose((language) => formatDiagnostic(diagnostic, language));
}
