// What each name means at the place that is being checked.
import { Speller } from '../../../../../parts/asm/suggest';
import { LIMITS } from '../../../../../parts/text/limits';
import type { Position } from '../syntax/position';
import { guessing } from '../syntax/preprocessor-messages';
import type { Report } from '../syntax/report';
import type { Declarator, Name, TypeName } from '../syntax/tree';
import { FOREIGN_NAMES, say } from './messages';
import type { Declared, Global, Local, Program, Reference, Routine } from './program';
import { BASIC_TYPES, UNKNOWN, VOID, type StructType, type Type } from './types';

export interface Surroundings {
  /** The header of the library that declares each of its names. */
  readonly libraryNames: ReadonlyMap<string, string>;
  /** Names that may have been declared in what could not be parsed. */
  readonly skippedNames: ReadonlySet<string>;
  /** Those of the whole file, for a name that is used too early. */
  readonly functionNames: ReadonlySet<string>;
}

export class Scope {
  readonly globals = new Map<string, Global | Routine | StructType>();
  readonly references: Reference[] = [];
  /** No local may hide another, so one table does for all the open blocks. */
  private readonly locals = new Map<string, Local>();
  private readonly blocks: { readonly end: Position; readonly locals: Local[] }[] = [];
  private allLocals: Local[] = [];
  private readonly missed = new Set<string>();
  private readonly speller = new Speller();

  constructor(
    readonly report: Report,
    private readonly surroundings: Surroundings,
  ) {}

  /** Returns the locals that `check` declared. */
  inFunction(end: Position, check: () => void): Local[] {
    this.allLocals = [];
    this.inBlock(end, check);
    return this.allLocals;
  }

  inBlock<T>(end: Position, check: () => T): T {
    this.blocks.push({ end, locals: [] });
    const result = check();
    for (const { name } of this.blocks.pop()?.locals ?? []) this.locals.delete(name);
    return result;
  }

  declareLocal(name: Name, type: Type, isParameter: boolean): Local {
    const block = this.blocks[this.blocks.length - 1];
    const parameters = isParameter
      ? 0
      : this.blocks[0].locals.findLastIndex((local) => local.isParameter) + 1;
    const index = this.locals.size - parameters;
    const local: Local = {
      kind: 'local',
      name: name.text,
      at: name.at,
      type,
      isParameter,
      index,
      until: block.end,
      reads: [],
    };
    if (this.locals.size === LIMITS.cmmLocals) this.report.abandon(name.at, say.tooManyLocals);
    const earlier = this.locals.get(name.text) ?? this.typeNamed(name.text);
    if (earlier) this.report.error(name.at, say.redeclared(name.text, earlier.at));
    else {
      this.locals.set(name.text, local);
      block.locals.push(local);
    }
    this.allLocals.push(local);
    return this.noteDeclaration(name, local);
  }

  /** For an expression that a debugger is asked, at a place where these are in scope. */
  assume(globals: Program['globals'], locals: readonly Local[]): void {
    for (const [name, declared] of globals) this.globals.set(name, declared);
    for (const local of locals) this.locals.set(local.name, local);
  }

  declareGlobal(name: Name, declared: Global | Routine | StructType): void {
    const earlier = this.globals.get(name.text);
    if (earlier) this.report.error(name.at, say.redeclared(name.text, earlier.at));
    else this.globals.set(name.text, this.noteDeclaration(name, declared));
  }

  noteDeclaration<D extends Declared>({ at }: Name, declared: D): D {
    this.references.push({ at, declared, isDeclaration: true });
    return declared;
  }

  noteUse<D extends Declared>({ at }: Name, declared: D): D {
    this.references.push({ at, declared, isDeclaration: false });
    return declared;
  }

  /** Reports a name that is not declared, the first time. */
  resolve(name: Name): Local | Global | Routine | StructType | undefined {
    const declared = this.locals.get(name.text) ?? this.globals.get(name.text);
    if (declared) return this.noteUse(name, declared);
    this.reportUndeclared(name);
    return undefined;
  }

  resolveType(written: TypeName): Type {
    let type = BASIC_TYPES.get(written.text);
    if (!type) {
      const declared = this.resolve(written);
      if (declared && declared.kind !== 'struct') this.report.error(written.at, say.notAType(written.text));
      if (declared?.kind !== 'struct') return UNKNOWN;
      type = declared;
    }
    for (let i = 0; i < written.dimensions; i++) type = { kind: 'array', element: type };
    return type;
  }

  /** Of a variable, a parameter or a field. */
  typeOfDeclarator({ type: written, name }: Declarator): Type {
    const type = this.resolveType(written);
    if (type === VOID) this.report.error(name.at, say.voidVariable);
    return type === VOID ? UNKNOWN : type;
  }

  typeNamed(name: string): StructType | undefined {
    const declared = this.globals.get(name);
    return declared?.kind === 'struct' ? declared : undefined;
  }

  isExcused(name: string): boolean {
    return this.surroundings.skippedNames.has(name);
  }

  private reportUndeclared({ text: name, at }: Name): void {
    if (this.missed.has(name) || this.isExcused(name)) return;
    this.missed.add(name);
    const { libraryNames, functionNames } = this.surroundings;
    if (functionNames.has(name)) return this.report.error(at, say.usedBeforeDeclared(name));
    const header = libraryNames.get(name);
    if (header) return this.report.error(at, say.needsHeader(name, header));
    const known = FOREIGN_NAMES.get(name);
    this.report.error(at, known ?? guessing(say.undeclared(name), this.speller.guess(name, this.allNames())));
  }

  private *allNames(): Generator<string> {
    yield* this.locals.keys();
    yield* this.globals.keys();
    yield* BASIC_TYPES.keys();
    yield* ['true', 'false', 'null', 'return', 'while', 'public'];
    yield* this.surroundings.libraryNames.keys();
  }
}
