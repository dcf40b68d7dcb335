import { SvelteMap } from 'svelte/reactivity';
import type { Design } from '../../core/machines/design';
import { isHeader, LANGUAGE_KINDS } from '../../core/machines/languages';
import { compile } from '../../core/machines/tec7/tac/cmm/compile';
import { isLibraryFile } from '../../core/machines/tec7/tac/cmm/library-files';
import { TOOLCHAINS } from '../../core/machines/toolchains';
import { assembleIn } from '../../core/machines/wrong-machine';
import { addressOfLine, type Assembly, lineAt } from '../../core/parts/asm/assembly';
import type { DocumentView, SourceProgram } from '../../core/protocol/workspace';
import { forgetWatchedVariables } from '../debug/stop-list';
import { workbench } from '../workbench.svelte';
import { project } from './project.svelte';
import { workspace } from './workspace.svelte';

/** A longer program is assembled when typing pauses, rather than at every key. */
const ASSEMBLED_AT_ONCE = 40_000;
const COMPILED_AT_ONCE = 6000;

/** The program that the editor's document is part of: what it assembles to, and how it stands to the machine's. */
class EditedProgram {
  /** The document that starts it. A file that others link with or include belongs to the one of them that was last shown. */
  readonly main = $derived.by(() => {
    const { active, shown, documents } = workspace;
    if (project.view) return project.document;
    if (!active || active.links.length > 0) return active;
    const latestFirst = [...shown.flatMap((id) => workspace.find(id) ?? []), ...documents];
    const userOf = (part: DocumentView): DocumentView | undefined =>
      latestFirst.find((other) =>
        isLibraryFile(part.name)
          ? other.language === 'cmm' && !isLibraryFile(other.name) && !isHeader(other.name)
          : !isHeader(other.name) && workspace.headersOf(other).some(({ document }) => document === part.id),
      );
    const file = userOf(active) ?? active;
    if (file.links.length > 0) return file;
    return latestFirst.find(({ links }) => links.includes(file.id)) ?? file;
  });
  readonly files = $derived(
    this.main
      ? [this.main, ...(project.view ? [] : this.main.links).flatMap((id) => workspace.find(id) ?? [])]
      : [],
  );
  readonly name = $derived(this.main?.name ?? '');
  readonly language = $derived(project.view ? 'cmm' : (this.main?.language ?? 'tasm7'));
  readonly machine = $derived(LANGUAGE_KINDS[this.language].machine);
  /** It runs under an operating system. */
  readonly hosted = $derived(LANGUAGE_KINDS[this.language].hosted === true);
  /** A real board has a way to take it. */
  readonly canBeSent = $derived(this.machine === 'tec' || (this.hosted && !project.view));

  // These two keep their identity while their contents do, so that nothing is assembled again for no reason.
  private readonly sameDesign = keepingIdentity<Design>((a, b) => JSON.stringify(a) === JSON.stringify(b));
  private readonly sameSource = keepingIdentity<SourceProgram>(
    (a, b) =>
      isSameText(a, b) &&
      a.sources.every(
        ({ name, document }, i) => name === b.sources[i].name && document === b.sources[i].document,
      ),
  );
  readonly design = $derived(
    this.sameDesign({ revision: workbench.settings.revision, comet: workbench.settings.comet }),
  );
  private readonly headers = $derived(
    this.files
      .flatMap((file) => workspace.headersOf(file))
      .filter(({ name }, i, all) => all.findIndex((other) => other.name === name) === i),
  );
  /** Nothing that is open uses it, so it can be checked but not run. */
  readonly isLonePart = $derived(!project.view && (isHeader(this.name) || isLibraryFile(this.name)));
  readonly source = $derived(
    this.sameSource({
      language: this.language,
      sources: project.view
        ? project.sources
        : [...this.files.map(({ id, name, text }) => ({ name, text, document: id })), ...this.headers],
      address: this.main?.address ?? 0,
    }),
  );

  private readonly isLong = $derived(
    this.source.sources.reduce((sum, { text }) => sum + text.length, 0) >
      (this.language === 'cmm' ? COMPILED_AT_ONCE : ASSEMBLED_AT_ONCE),
  );
  private readonly canAssemble = $derived(this.files.length > 0 && !(this.isLong && workspace.typing));
  /** Missing while it would be out of date. */
  readonly assembly = $derived.by((): Assembly | undefined => {
    const { language, sources, address } = this.source;
    if (!this.canAssemble) return undefined;
    if (project.view) return { diagnostics: project.diagnostics };
    if (!this.isLonePart) return assembleIn(language, sources, { ...this.design, address, plain: true });
    const readHeader = (path: string): string | undefined => sources.find(({ name }) => name === path)?.text;
    return { diagnostics: language === 'cmm' ? compile(sources[0], { readHeader }).diagnostics : [] };
  });
  /** What the machine has, if that is the text in the editor, so that lines and addresses agree. */
  readonly loaded = $derived(
    workbench.loaded &&
      (project.view ? project.isAsIn(workbench.loaded) : isSameText(workbench.loaded, this.source))
      ? workbench.loaded
      : undefined,
  );
  private readonly shownLanguage = $derived(workspace.active?.language ?? this.language);
  /** Of the document that is shown, unless that is C--. */
  readonly dialect = $derived(TOOLCHAINS[this.shownLanguage].dialect?.(this.design));
  readonly labelPlaces = $derived(
    this.assembly && this.dialect && workspace.active && workspace.editor
      ? workspace.editor.labels(this.dialect)
      : [],
  );

  /** Sent to the machine, which has yet to say that it has it. */
  private loading: SourceProgram | undefined;

  /** By the id of the document that starts the program. */
  private readonly argumentsTyped = new SvelteMap<string | undefined, string>();

  get typedArguments(): string {
    return this.argumentsTyped.get(this.main?.id) ?? '';
  }

  set typedArguments(typed: string) {
    this.argumentsTyped.set(this.main?.id, typed);
  }

  get isLoading(): boolean {
    return this.loading === this.source || project.isBuilding;
  }

  /** Returns false if the source has errors. */
  load(start: boolean): boolean {
    workspace.typing = false;
    if (!this.assembly?.output) return false;
    // The host must have the breakpoints before the program starts.
    void workspace.flush();
    forgetWatchedVariables();
    // A file that is only opened in DEMO1 may be a tune. One that is run is a program.
    const inDemo = !start && this.machine === 'tec' && workbench.board?.powered?.jumper === 'demo1';
    this.loading = this.source;
    void workbench
      .send('loader.load', { program: this.source, start, inDemo, typedArguments: this.typedArguments })
      .then(() => (this.loading = undefined));
    return true;
  }

  /** The document and line of an address in the loaded program. */
  placeOf(address: number): { document: string; line: number } | undefined {
    const placed = this.loaded && lineAt(this.loaded.lines, address);
    const document = this.loaded?.sources.find(({ name }) => name === placed?.file)?.document;
    return placed && document !== undefined ? { document, line: placed.line } : undefined;
  }

  addressOf(document: string, line: number): number | undefined {
    const file = this.loaded?.sources.find((source) => source.document === document)?.name;
    return this.loaded && file !== undefined ? addressOfLine(this.loaded.lines, file, line) : undefined;
  }

  /** What the program's messages and lines call a document. A header's tab may have another name. */
  nameOf({ id, name }: DocumentView): string | undefined {
    const own = this.source.sources.find(({ document }) => document === id)?.name;
    return own ?? (isLibraryFile(name) ? name : undefined);
  }
}

function isSameText(a: SourceProgram, b: SourceProgram): boolean {
  return (
    a.sources.length === b.sources.length &&
    a.sources.every(
      // A header is the same with or without a tab.
      ({ name, text, document }, i) =>
        text === b.sources[i].text && (isHeader(name) || document === b.sources[i].document),
    )
  );
}

function keepingIdentity<Value>(isSame: (a: Value, b: Value) => boolean): (value: Value) => Value {
  let last: Value | undefined;
  return (value) => {
    if (last === undefined || !isSame(last, value)) last = value;
    return last;
  };
}

export const program = new EditedProgram();
