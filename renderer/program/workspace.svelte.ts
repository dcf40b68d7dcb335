import { tick } from 'svelte';
import type { DocumentView, SourceProgram, WorkspaceView } from '../../core/protocol/workspace';
import { afterDrawing } from '../shell/after-drawing';
import { workbench } from '../workbench.svelte';
import { DocumentReplica } from './document-replica';
import type { SourceEditor } from './editor/source-editor';

const SEND_MS = 200;
const PAUSE_MS = 300;

/** The open documents, which of them this page shows, and the editor that shows it. */
class Workspace {
  documents = $state.raw<readonly DocumentView[]>([]);
  view = $state.raw<WorkspaceView>();
  /** Missing for the first moments: CodeMirror is a third of the page's code, and must not delay the panel. */
  editor = $state.raw<SourceEditor>();
  /** Keys have come within the last moments. */
  typing = $state(false);
  /** The documents that this page has shown, the latest first. */
  shown = $state.raw<readonly string[]>([]);
  readonly active = $derived(this.shown.map((id) => this.find(id)).find(Boolean) ?? this.documents.at(0));

  private readonly editorLoaded = this.loadEditor();
  private sendTimer: number | undefined;
  private pauseTimer: number | undefined;
  private readonly replica = new DocumentReplica({
    send: async (edit) => (await workbench.send('workspace.edit', edit))?.result,
    onChange: (): void => this.refresh(),
    onMoved: (from, to): void => {
      this.editor?.rename(from, to);
      this.shown = this.shown.map((id) => (id === from ? to : id));
    },
  });

  constructor() {
    workbench.workspaceEvents.listen(({ name, data }) => {
      if (name === 'document') return this.replica.receiveDocument(data);
      // Only at first: later, another page's choice of tab is its own affair.
      if (!this.view && data.selected !== null) this.shown = [data.selected];
      this.view = data;
      this.replica.receiveOrder(data.order);
    });
    workbench.onReconnect(() => void this.flush());
  }

  /** Whether closing the page would lose anything. */
  get hasUnstoredEdits(): boolean {
    return this.replica.hasUnstoredEdits;
  }

  find(id: string): DocumentView | undefined {
    return this.documents.find((document) => document.id === id);
  }

  /** With their texts as this page has them. */
  headersOf({ headers }: DocumentView): SourceProgram['sources'] {
    return headers.map((header) =>
      'text' in header ? header : { ...header, text: this.find(header.document)?.text ?? '' },
    );
  }

  select(id: string): void {
    if (id === this.shown[0]) return;
    this.shown = [id, ...this.shown.filter((other) => other !== id && this.find(other))];
    this.refresh();
    void workbench.send('workspace.select', { id });
  }

  edit(id: string, changes: Pick<DocumentView, 'text' | 'breakpoints'>): void {
    const isTyping = changes.text !== this.find(id)?.text;
    this.replica.edit(id, changes);
    if (!isTyping) {
      // A breakpoint must be in force before the next press of RUN.
      void this.flush();
      return;
    }
    this.typing = true;
    clearTimeout(this.pauseTimer);
    this.pauseTimer = window.setTimeout(() => (this.typing = false), PAUSE_MS);
    this.sendTimer ??= window.setTimeout(() => void this.flush(), SEND_MS);
  }

  /** Hands the edits to the host now. */
  async flush(): Promise<void> {
    clearTimeout(this.sendTimer);
    this.sendTimer = undefined;
    if (workbench.connected) await this.replica.flush();
  }

  async goTo(id: string, line: number, column?: number): Promise<void> {
    this.select(id);
    await this.editorLoaded;
    // The editor's pane may only now be coming into the page.
    await tick();
    this.editor?.goTo(line, column);
  }

  private refresh(): void {
    this.documents = this.replica.documents;
    this.editor?.show(this.active, this.documents);
  }

  private async loadEditor(): Promise<void> {
    await afterDrawing();
    const { SourceEditor } = await import('./editor/source-editor');
    this.editor = new SourceEditor((id, changes) => this.edit(id, changes));
    this.refresh();
  }
}

export const workspace = new Workspace();
