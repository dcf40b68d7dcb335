import { SvelteMap } from 'svelte/reactivity';
import type { Design } from '../../core/machines/design';
import { LANGUAGE_KINDS } from '../../core/machines/languages';
import { TOOLCHAINS } from '../../core/machines/toolchains';
import { assembleIn } from '../../core/machines/wrong-machine';
import { addressOfLine, lineAt } from '../../core/parts/asm/assembly';
import type { Diagnostic } from '../../core/parts/asm/diagnostics';
import type { SourceProgram } from '../../core/protocol/workspace';
import { workbench } from '../workbench.svelte';
import { workspace } from './workspace.svelte';

/** A longer program is assembled when typing pauses, rather than at every key. */
const ASSEMBLED_AT_ONCE = 40_000;

/** The program that the editor's document is part of: what it assembles to, and how it stands to the machine's. */
class EditedProgram {
  /** The document that starts it. A file that others link with belongs to the one of them that was last shown. */
  readonly main = $derived.by(() => {
    const { active, shown, documents } = workspace;
    if (!active || active.links.length > 0) return active;
    const latestFirst = [...shown.flatMap((id) => workspace.find(id) ?? []), ...documents];
    return latestFirst.find(({ links }) => links.includes(active.id)) ?? active;
  });
  readonly files = $derived(
    this.main ? [this.main, ...this.main.links.flatMap((id) => workspace.find(id) ?? [])] : [],
  );
  readonly name = $derived(this.main?.name ?? '');
  readonly language = $derived(this.main?.language ?? 'tasm7');
  readonly machine = $derived(LANGUAGE_KINDS[this.language].machine);
  /** It runs under an operating system. */
  readonly hosted = $derived(LANGUAGE_KINDS[this.language].hosted === true);
  /** A real board has a way to take it. */
  readonly canBeSent = $derived(this.machine === 'tec' || this.hosted);

  // These two keep their identity while their contents do, so that nothing is assembled again for no reason.
  private readonly sameDesign = keepingIdentity<Design>((a, b) => JSON.stringify(a) === JSON.stringify(b));
  private readonly sameSource = keepingIdentity<SourceProgram>(
    (a, b) => isSameText(a, b) && a.sources.every(({ name }, i) => name === b.sources[i].name),
  );
  readonly design = $derived(
    this.sameDesign({ revision: workbench.settings.revision, comet: workbench.settings.comet }),
  );
  readonly source = $derived(
    this.sameSource({
      language: this.language,
      sources: this.files.map(({ id, name, text }) => ({ name, text, document: id })),
      address: this.main?.address ?? 0,
    }),
  );

  private readonly isLong = $derived(
    this.files.reduce((sum, { text }) => sum + text.length, 0) > ASSEMBLED_AT_ONCE,
  );
  private readonly canAssemble = $derived(this.files.length > 0 && !(this.isLong && workspace.typing));
  /** Missing while it would be out of date. */
  readonly assembly = $derived.by(() => {
    const { language, sources, address } = this.source;
    return this.canAssemble ? assembleIn(language, sources, { ...this.design, address }) : undefined;
  });
  /** What the machine has, if that is the text in the editor, so that lines and addresses agree. */
  readonly loaded = $derived(
    workbench.loaded && isSameText(workbench.loaded, this.source) ? workbench.loaded : undefined,
  );
  readonly dialect = $derived(TOOLCHAINS[this.language].dialect(this.design));
  readonly labelPlaces = $derived(
    this.assembly && workspace.active && workspace.editor ? workspace.editor.labels(this.dialect) : [],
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
    return this.loading === this.source;
  }

  /** Returns false if the source has errors. */
  load(start: boolean): boolean {
    workspace.typing = false;
    if (!this.assembly?.output) return false;
    // The host must have the breakpoints before the program starts.
    void workspace.flush();
    // A file that is only opened in DEMO1 may be a tune. One that is run is a program.
    const inDemo = !start && this.machine === 'tec' && workbench.board?.powered?.jumper === 'demo1';
    this.loading = this.source;
    void workbench
      .send('emulator.load', { program: this.source, start, inDemo, typedArguments: this.typedArguments })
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

  goToDiagnostic({ file, line, start }: Diagnostic): void {
    const document = this.files.find(({ name }) => name === file) ?? this.main;
    if (document) void workspace.goTo(document.id, line, start);
  }
}

function isSameText(a: SourceProgram, b: SourceProgram): boolean {
  return (
    a.sources.length === b.sources.length &&
    a.sources.every(
      ({ text, document }, i) => text === b.sources[i].text && document === b.sources[i].document,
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
