// Makes a project's card, and what the debugger needs to know of it.
import { extensionOf } from '../../machines/languages';
import { distinct } from '../../machines/tec7/tac/cmm/build';
import { compile, type Compilation } from '../../machines/tec7/tac/cmm/compile';
import type { DebuggableAssembly } from '../../machines/tec7/tac/cmm/debug-info';
import { linkFiles, type Linkable } from '../../machines/tec7/tac/cmm/link-files';
import type { AssemblyOutput } from '../../parts/asm/assembly';
import type { Diagnostic } from '../../parts/asm/diagnostics';
import type { CardItem } from '../../parts/card/volume';
import { text } from '../../parts/text/language';
import { Image } from '../source-debug/image';
import type { Software } from '../source-debug/system';
import { optionsOf, readText, type Project, type ReadFile, type Target } from './project';

const MISSING = text(
  'the project lists this file, but it is not in the folder',
  'プロジェクトに書かれていますが、フォルダにこのファイルがありません',
);

export interface BuiltProject {
  readonly items: readonly CardItem[];
  readonly kernel: AssemblyOutput;
  readonly software: () => Software;
}

export interface ProjectBuild {
  /** Errors first. */
  readonly diagnostics: readonly Diagnostic[];
  /** Absent if there was any error. */
  readonly built?: BuiltProject;
}

type TextOf = (path: string) => string | undefined;

interface Translated extends Pick<Compilation, 'diagnostics'> {
  readonly file?: Linkable;
  /** Every path that it asked for, with what was there. */
  readonly seen: ReadonlyMap<string, string | undefined>;
}

interface Linked extends DebuggableAssembly {
  readonly parts: readonly Translated[];
  image?: Image;
}

/** Keeps its last build, so that the next one compiles and links only what has changed. */
export class ProjectBuilder {
  private linked = new Map<string, Linked>();

  /** `plain` is `-O0`, which the debugger needs. */
  constructor(private readonly plain: boolean) {}

  /** Throws a `Problem` if a file is there but cannot be read. */
  build({ targets, copies }: Project, read: ReadFile): ProjectBuild {
    const texts = new Map<string, string | undefined>();
    const textOf: TextOf = (path) =>
      (texts.has(path) ? texts : texts.set(path, readText(read, path))).get(path);
    const keys = targets.map((target) => JSON.stringify(target));
    const linked = targets.map((target, i) => this.link(target, textOf, this.linked.get(keys[i])));
    this.linked = new Map(keys.map((key, i) => [key, linked[i]]));

    const copied = copies.map(({ path, file }) => ({ path, file, bytes: read(file) }));
    const all = distinct([
      ...linked.flatMap(({ diagnostics }) => diagnostics),
      ...copied.flatMap(({ file, bytes }) => (bytes ? [] : missing(file))),
    ]);
    const errors = all.filter(({ severity }) => severity === 'error');
    const diagnostics = [...errors, ...all.filter(({ severity }) => severity !== 'error')];
    const outputs = linked.flatMap(({ output }) => output ?? []);
    if (errors.length > 0 || outputs.length < targets.length) return { diagnostics };

    const items = [
      ...targets.map(({ path }, i) => ({ path, bytes: outputs[i].binary })),
      ...copied.map(({ path, bytes }) => ({ path, bytes })),
    ];
    const software = (): Software => {
      const [kernel, ...programs] = linked.flatMap((one, i) => {
        const name = targets[i].isKernel ? 'kernel' : targets[i].path.replace(/.*\//, '').toLowerCase();
        return (one.image ??= one.debugInfo && new Image(name, one.debugInfo())) ?? [];
      });
      return { kernel, programs };
    };
    return { diagnostics, built: { items, kernel: outputs[0], software } };
  }

  private link(target: Target, textOf: TextOf, last: Linked | undefined): Linked {
    const parts = target.files.map((name, i) => {
      const old = last?.parts[i];
      const isCurrent = old && [...old.seen].every(([path, was]) => textOf(path) === was);
      return isCurrent ? old : this.translate(name, target, textOf);
    });
    if (last && parts.every((part, i) => part === last.parts[i])) return last;

    const diagnostics = parts.flatMap((part) => part.diagnostics);
    const files = parts.flatMap(({ file }) => file ?? []);
    if (files.length < parts.length) return { parts, diagnostics };
    const linked = linkFiles(files, target.isKernel ? {} : { exe: { io: target.io }, plain: this.plain });
    return { ...linked, parts, diagnostics: [...linked.diagnostics, ...diagnostics] };
  }

  private translate(name: string, target: Target, textOf: TextOf): Translated {
    const seen = new Map<string, string | undefined>();
    const readHeader: TextOf = (path) => seen.set(path, textOf(path)).get(path);
    const own = readHeader(name);
    if (own === undefined) return { seen, diagnostics: [missing(name)] };
    const source = { name, text: own };
    if (extensionOf(name) === '.s') return { seen, diagnostics: [], file: source };
    return { seen, ...compile(source, { ...optionsOf(target), readHeader, plain: this.plain }) };
  }
}

function missing(file: string): Diagnostic {
  return { severity: 'error', file, line: 0, start: 0, end: 0, message: MISSING };
}
