// Reads the variables and rules of a makefile as data. Nothing in it is run, and its functions give nothing.
import { normalise } from '../../machines/tec7/tac/cmm/syntax/headers';
import { text } from '../../parts/text/language';
import { LIMITS } from '../../parts/text/limits';
import { Problem } from '../../parts/text/problem';
import { explainStray, halfWidthOf } from '../../parts/text/stray-character';
import { readText, type ReadFile } from './project';

/** In the order in which make looks for them. */
export const MAKEFILE_NAMES = ['GNUmakefile', 'Makefile'];

const ENDLESS = text(
  'its variables or includes refer to themselves, or grow too long',
  '変数や include が自分自身を参照しているか、長くなりすぎます',
);

export class Makefile {
  /** The files that it has a rule for. */
  readonly targets = new Set<string>();
  private readonly recipes: string[] = [];
  private readonly variables: Map<string, string>;
  private steps = 0;

  private constructor(
    private readonly read: ReadFile,
    readonly folder: string,
    readonly path: string,
    given: ReadonlyMap<string, string>,
  ) {
    this.variables = new Map(given);
    this.include(path);
  }

  /** `given` are the variables of make's command line. */
  static in(folder: string, read: ReadFile, given = new Map<string, string>()): Makefile | undefined {
    const path = MAKEFILE_NAMES.map((name) => normalise(`${folder}/${name}`)).find(
      (candidate) => readText(read, candidate) !== undefined,
    );
    return path === undefined ? undefined : new Makefile(read, folder, path, given);
  }

  /** Each line of every recipe, in words. */
  get commands(): string[][] {
    return this.recipes.map((line) => this.shellWords(this.expand(line)));
  }

  words(variable: string): string[] {
    return this.shellWords(this.expand(this.variables.get(variable) ?? ''));
  }

  /** From the project's folder. */
  pathOf(name: string): string {
    return normalise(name.startsWith('/') ? name : `${this.folder}/${name}`);
  }

  private include(path: string): void {
    this.count();
    const conditions: boolean[] = [];
    let next = 1;
    for (const continued of (readText(this.read, path) ?? '').split(/(?<!\\)\n/)) {
      const [number, parts] = [next, continued.split('\\\n')];
      next += parts.length;
      const whole = parts.join(' ');
      if (whole.length > LIMITS.lineCharacters) throw new Problem(ENDLESS).at(path);
      const line = whole.split('#', 1)[0].trim();
      const [keyword] = line.split(/\s/, 1);
      const rest = line.slice(keyword.length).trim();
      if (/^ifn?(?:def|eq)$/.test(keyword)) conditions.push(this.holds(keyword, rest));
      else if (keyword === 'else') conditions.push(!conditions.pop());
      else if (keyword === 'endif') conditions.pop();
      else if (conditions.includes(false)) continue;
      else if (whole.startsWith('\t')) this.recipes.push(whole);
      else if (keyword === 'include') this.include(this.pathOf(this.expand(rest)));
      else this.define(line, `${path}:${number}`);
    }
  }

  private holds(keyword: string, rest: string): boolean {
    const [left, right = ''] = this.expand(rest).slice(1, -1).split(',');
    const isSo = keyword.endsWith('def') ? Boolean(this.variables.get(rest)) : left.trim() === right.trim();
    return isSo !== keyword.startsWith('ifn');
  }

  private define(line: string, place: string): void {
    const stray = Array.from(line.split('=', 1)[0]).find((character) => halfWidthOf(character) !== undefined);
    if (stray !== undefined) throw new Problem(explainStray(stray)).at(place);
    const assignment = /^(\w+)\s*([:+?]?)=(.*)/.exec(line);
    if (!assignment) {
      if (line.includes(':'))
        for (const name of this.expand(line.split(':')[0]).split(/\s+/)) this.targets.add(name);
      return;
    }
    const [, name, kind, written] = assignment;
    const [old, value] = [this.variables.get(name), written.trim()];
    if (kind === '+') this.variables.set(name, `${old ?? ''} ${value}`);
    else if (kind === ':') this.variables.set(name, this.expand(value));
    else if (kind === '' || old === undefined) this.variables.set(name, value);
  }

  private expand(written: string): string {
    let length = written.length;
    return written.replace(/\$[({]([^(){}]*)[)}]/g, (_, name: string) => {
      this.count();
      const value = this.expand(this.variables.get(name) ?? '');
      if ((length += value.length) > LIMITS.lineCharacters) throw new Problem(ENDLESS).at(this.path);
      return value;
    });
  }

  private count(): void {
    if (++this.steps > LIMITS.makefileSteps) throw new Problem(ENDLESS).at(this.path);
  }

  /** Of the commands in backquotes only `cat` can be answered. */
  private shellWords(line: string): string[] {
    const answered = line.replace(/`([^`]*)`/g, (_, command: string) => {
      const file = /^cat (\S+)$/.exec(command)?.[1];
      const contents = file === undefined ? undefined : readText(this.read, this.pathOf(file));
      return contents?.slice(0, 200).split('\n', 1)[0] ?? 'unknown';
    });
    const words = answered.match(/(?:\\.|"[^"]*"|'[^']*'|[^\s"'\\])+/g) ?? [];
    const comment = words.findIndex((word) => word.startsWith('#'));
    return words
      .slice(0, comment < 0 ? undefined : comment)
      .map((word) =>
        word.replace(
          /\\(.)|"((?:\\.|[^"\\])*)"|'([^']*)'/g,
          (_, escaped?: string, double?: string, single?: string) =>
            escaped ?? double?.replace(/\\(["\\])/g, '$1') ?? single ?? '',
        ),
      );
  }
}
