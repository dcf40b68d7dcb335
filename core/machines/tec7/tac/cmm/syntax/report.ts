import { Diagnostics, type Diagnostic } from '../../../../../parts/asm/diagnostics';
import { text, type Text } from '../../../../../parts/text/language';
import { LIMITS } from '../../../../../parts/text/limits';
import { placeOf, type Position } from './position';

/** Ends a file's compilation. Its reason is in the `Report` already. */
export class Abandoned extends Error {}

/** The errors and warnings of a source and all that it includes. */
export class Report {
  private readonly files = new Map<string, Diagnostics>();
  private errors = 0;

  get failed(): boolean {
    return this.errors > 0;
  }

  error(at: Position, message: Text): void {
    this.of(at.file).error(at.line, at, withOrigin(at, message));
    if (++this.errors > LIMITS.diagnostics) throw new Abandoned();
  }

  warn(at: Position, message: Text): void {
    this.of(at.file).warn(at.line, at, withOrigin(at, message));
  }

  /** For an error after which all others would be its echoes, or would take too long to find. */
  abandon(at: Position, message: Text): never {
    this.error(at, message);
    throw new Abandoned();
  }

  /** Does a stage's work, and gives `undefined` if that was abandoned. */
  attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (error instanceof Abandoned) return undefined;
      throw error;
    }
  }

  list(): Diagnostic[] {
    return [...this.files.values()].flatMap((file) => file.list());
  }

  private of(file: string): Diagnostics {
    const diagnostics = this.files.get(file) ?? new Diagnostics(file);
    this.files.set(file, diagnostics);
    return diagnostics;
  }
}

function withOrigin({ macro, includedAt }: Position, message: Text): Text {
  let { en, ja } = message;
  if (macro) {
    en += ` (in the macro ${macro.name}, defined at ${placeOf(macro.definedAt)})`;
    ja += `（${placeOf(macro.definedAt)} で定義されたマクロ ${macro.name} の中）`;
  }
  if (includedAt) {
    en += ` (included at ${placeOf(includedAt)})`;
    ja += `（${placeOf(includedAt)} でインクルード）`;
  }
  return text(en, ja);
}
