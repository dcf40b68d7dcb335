import type { ResultOf } from '../../core/protocol/commands';
import type { DocumentView, Edit } from '../../core/protocol/workspace';

/** The host has at most this many versions to look through; the first is the one that it is known to have stored. */
const LONGEST_LINEAGE = 50;

/** A document's text as this page has it, until the host has stored it. */
interface LocalEdit {
  document: DocumentView;
  /** The version that the editing began from, and then each that has been sent. */
  lineage: string[];
  needsSending: boolean;
}

export interface ReplicaWiring {
  /** Resolves to nothing if the edit was refused, or the connection lost. */
  readonly send: (edit: Edit) => Promise<ResultOf<'workspace.edit'> | undefined>;
  readonly onChange: () => void;
  /** The host has made a new document of this page's text, since the old one had changed under it. */
  readonly onMoved: (from: string, to: string) => void;
}

/** A page's copy of the host's documents, with its own edits laid over them. It knows nothing of the DOM. */
export class DocumentReplica {
  private readonly hosted = new Map<string, DocumentView>();
  private order: readonly string[] = [];
  private edits: LocalEdit[] = [];

  constructor(private readonly wiring: ReplicaWiring) {}

  /** One that has been closed elsewhere stays for as long as it has edits here. */
  get documents(): DocumentView[] {
    const ids = new Set([...this.order, ...this.edits.map(({ document }) => document.id)]);
    return [...ids].flatMap((id) => this.find(id) ?? []);
  }

  get hasUnstoredEdits(): boolean {
    return this.edits.length > 0;
  }

  receiveDocument(document: DocumentView): void {
    this.hosted.set(document.id, document);
  }

  receiveOrder(order: readonly string[]): void {
    this.order = order;
    for (const id of this.hosted.keys()) if (!order.includes(id)) this.hosted.delete(id);
    this.wiring.onChange();
  }

  edit(id: string, changes: Pick<DocumentView, 'text' | 'breakpoints'>): void {
    const document = this.find(id);
    if (!document) return;
    let edit = this.editOf(id);
    if (!edit) {
      edit = { document, lineage: [document.version], needsSending: true };
      this.edits.push(edit);
    }
    edit.document = { ...document, ...changes, edited: document.edited || changes.text !== document.text };
    edit.needsSending = true;
    this.wiring.onChange();
  }

  /** Sends at once, so that any command sent next finds the host up to date. Resolves when the host has answered. */
  async flush(): Promise<void> {
    await Promise.all(this.edits.filter(({ needsSending }) => needsSending).map((edit) => this.send(edit)));
  }

  private editOf(id: string): LocalEdit | undefined {
    return this.edits.find(({ document }) => document.id === id);
  }

  private find(id: string): DocumentView | undefined {
    const [hosted, local] = [this.hosted.get(id), this.editOf(id)?.document];
    if (!hosted || !local) return hosted ?? local;
    const { text, breakpoints, version } = local;
    return {
      ...hosted,
      text,
      breakpoints,
      version,
      edited: text === hosted.text ? hosted.edited : local.edited,
    };
  }

  private async send(edit: LocalEdit): Promise<void> {
    const { id, name, language, address, text, breakpoints } = edit.document;
    const version = crypto.randomUUID();
    const replaces = edit.lineage;
    edit.lineage = [replaces[0], ...replaces.slice(1).slice(-LONGEST_LINEAGE), version];
    edit.document = { ...edit.document, version };
    edit.needsSending = false;
    this.wiring.onChange();

    const answer = await this.wiring.send({
      id,
      replaces,
      version,
      name,
      language,
      address,
      text,
      breakpoints,
    });
    if (answer && answer.id !== edit.document.id) {
      this.wiring.onMoved(edit.document.id, answer.id);
      edit.document = { ...edit.document, id: answer.id };
    }
    const isLatest = edit.lineage.at(-1) === version;
    if (!answer?.stored) edit.needsSending ||= isLatest;
    else if (isLatest && !edit.needsSending) this.edits = this.edits.filter((other) => other !== edit);
    else edit.lineage = edit.lineage.slice(Math.max(0, edit.lineage.indexOf(version)));
    this.wiring.onChange();
  }
}
