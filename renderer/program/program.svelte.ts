import { tick } from 'svelte';
import type { Design } from '../../core/machines/design';
import { ASSEMBLY_LANGUAGES } from '../../core/machines/languages';
import type { MachineName } from '../../core/machines/names';
import { assemblerFor } from '../../core/machines/toolchains';
import { assembleIn } from '../../core/machines/wrong-machine';
import type { Assembly, AssemblyOutput } from '../../core/parts/asm/assembly';
import type { DebugSetup } from '../../core/protocol/debugging';
import { EMPTY_DRAFT, type DocumentView, type Draft, type SourceProgram } from '../../core/protocol/document';
import { afterDrawing } from '../shell/after-drawing';
import { workbench } from '../workbench.svelte';
import type { SourceEditor } from './editor/source-editor';

/** A longer source is assembled when typing pauses, rather than at every key. */
const ASSEMBLED_AT_ONCE = 40_000;
const PAUSE_MS = 300;
const KEEP_MS = 200;

/** The program in the editor: its text, what that assembles to, and how it stands to what the board has. */
class Program {
  draft = $state.raw<Draft>(EMPTY_DRAFT);
  /** Missing for the first moments: CodeMirror is a third of the page's code, and must not delay the panel. */
  editor = $state.raw<SourceEditor>();
  private readonly editorLoaded = this.loadEditor();
  private settledText = $state('');
  private edition: number | undefined;
  private settleTimer: number | undefined;
  private keepTimer: number | undefined;

  readonly name = $derived(workbench.document?.name ?? '');
  readonly machine = $derived(workbench.document?.machine ?? 'tec');
  private readonly address = $derived(workbench.document?.address ?? 0);
  private readonly revision = $derived(workbench.settings.revision);
  // As text, so that other settings can change without the program being assembled again.
  private readonly comet = $derived(JSON.stringify(workbench.settings.comet));
  readonly design = $derived<Design>({
    revision: this.revision,
    comet: JSON.parse(this.comet) as Design['comet'],
  });
  private readonly text = $derived(this.draft.text);
  private readonly loadedText = $derived(this.draft.loadedText);
  readonly source = $derived({
    name: this.name,
    machine: this.machine,
    text: this.text,
    address: this.address,
  });
  readonly whole = $derived<SourceProgram>({
    language: ASSEMBLY_LANGUAGES[this.machine],
    sources: [{ name: this.name, text: this.text }],
    address: this.address,
  });
  readonly edited = $derived(this.text !== (workbench.document?.savedText ?? ''));
  /** Missing while it would be out of date. */
  readonly assembly = $derived(this.settledText === this.text ? this.assemble(this.settledText) : undefined);
  /** What the board was given. */
  readonly loaded = $derived(this.loadedText === null ? undefined : this.assemble(this.loadedText).output);
  /** Whether the board has the text that is in the editor, so that lines and addresses agree. */
  readonly inStep = $derived(this.text === this.loadedText && workbench.board?.machine === this.machine);
  readonly dialect = $derived(assemblerFor(this.machine).dialect(this.design));
  readonly labelPlaces = $derived(this.assembly && this.editor ? this.editor.labels(this.dialect) : []);

  follow({ edition, draft }: DocumentView): void {
    if (edition === this.edition) return;
    this.edition = edition;
    this.draft = this.draft === EMPTY_DRAFT ? draft : { ...this.draft, loadedText: draft.loadedText };
    this.change({ text: draft.text, breakpoints: draft.breakpoints });
    this.editor?.replace(draft.text, draft.breakpoints);
    this.settledText = draft.text;
  }

  change(changes: Partial<Draft>): void {
    const { text } = (this.draft = { ...this.draft, ...changes });
    clearTimeout(this.settleTimer);
    if (text.length <= ASSEMBLED_AT_ONCE) this.settledText = text;
    else this.settleTimer = window.setTimeout(() => (this.settledText = text), PAUSE_MS);
    this.keepTimer ??= window.setTimeout(() => this.keep(), KEEP_MS);
  }

  async goTo(line: number, column?: number): Promise<void> {
    await this.editorLoaded;
    // The editor's pane may only now be coming into the page.
    await tick();
    this.editor?.goTo(line, column);
  }

  /** PanelInput the draft to the host now. */
  keep(): void {
    if (this.keepTimer === undefined) return;
    clearTimeout(this.keepTimer);
    this.keepTimer = undefined;
    void workbench.send('workspace.keep', this.draft);
  }

  /** Returns false if the source has errors. */
  load(start: boolean): boolean {
    const { machine, text } = this;
    this.settledText = text;
    if (!this.assembly?.output) return false;
    this.change({ loadedText: text });
    void workbench.send('debugger.configure', this.debugSetup(machine));
    // A file that is only opened in DEMO1 may be a tune. One that is run is a program.
    const inDemo = !start && machine === 'tec' && workbench.board?.powered?.jumper === 'demo1';
    void workbench.send('emulator.load', { program: this.whole, start, inDemo });
    return true;
  }

  /** A line without an instruction stands for the next one that has. */
  addressOf(line: number): number | undefined {
    return this.loaded?.lines
      .filter((placed) => placed.line >= line)
      .sort((a, b) => a.line - b.line)
      .at(0)?.address;
  }

  labelsFor(machine: MachineName): AssemblyOutput['symbols'] {
    const { map } = this.draft;
    return map && machine === 'tac'
      ? map.labels
      : machine === this.machine
        ? (this.loaded?.symbols ?? [])
        : [];
  }

  debugSetup(machine: MachineName): DebugSetup {
    const { breakpoints, stops, inUserProgram } = this.draft;
    const atLines = (machine === this.machine ? breakpoints : []).flatMap(({ line, condition }) => {
      const address = this.addressOf(line);
      return address === undefined ? [] : { kind: 'address' as const, address, condition };
    });
    return {
      machine,
      stops: [...atLines, ...stops.flatMap((entry) => (entry.machine === machine ? entry.stop : []))],
      inUserProgram: inUserProgram && machine === 'tac',
      labels: [...this.labelsFor(machine)],
    };
  }

  private async loadEditor(): Promise<void> {
    await afterDrawing();
    const { SourceEditor } = await import('./editor/source-editor');
    this.editor = new SourceEditor((text, breakpoints) => this.change({ text, breakpoints }));
    if (this.edition !== undefined) this.editor.replace(this.draft.text, this.draft.breakpoints);
  }

  private assemble(text: string): Assembly {
    const { design, address } = this;
    return assembleIn(ASSEMBLY_LANGUAGES[this.machine], [{ name: '', text }], { ...design, address });
  }
}

export const program = new Program();
workbench.onDocument = (document): void => program.follow(document);
workbench.onPowerOff = (): void => program.change({ loadedText: null });
