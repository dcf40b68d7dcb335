import { basename, resolve } from 'node:path';
import type { Design } from '../../core/machines/design';
import { canLink, type LinkSetting } from '../../core/machines/linking';
import type { Source } from '../../core/parts/asm/assembly';
import type { Diagnostic } from '../../core/parts/asm/diagnostics';
import { text, type Text } from '../../core/parts/text/language';
import type { Warn } from '../../core/parts/text/warning';
import type { Args, PageId, ResultOf, Service } from '../../core/protocol/commands';
import type { DebugSetup } from '../../core/protocol/debugging';
import type { HostEvent } from '../../core/protocol/events';
import type {
  Edit,
  ProjectFiles,
  ProjectView,
  SaveResult,
  SourceProgram,
  WorkspaceView,
} from '../../core/protocol/workspace';
import type { UserPaths } from '../files/dialogs';
import { isFolder, readProgram } from '../files/read';
import { AnswerStore } from '../store/answer-store';
import { AutosavedFile, type Storage } from '../store/autosaved-file';
import { SourceDocument } from './document';
import { DocumentList } from './document-list';
import { DocumentOpener } from './document-opener';
import { HeaderFinder } from './header-finder';
import { OpenFolder } from './open-folder';
import { saveDocument } from './save';
import { SourceFolder } from './source-folder';
import { StopService } from './stop-service';
import { NO_WORK, type Work, WORK_FORMAT } from './work-format';

/** Polling, unlike a watch, survives editors that save by replacing the file. */
const POLL_MS = 700;

const keptAsCopy = (name: string, copy: string): Text =>
  text(
    `${name} was changed somewhere else while you typed. Your text is in ${copy}.`,
    `入力している間に、${name} がほかの場所で変更されました。入力した内容は ${copy} にあります。`,
  );

export interface WorkspaceWiring {
  readonly storage: Storage;
  readonly paths: UserPaths;
  readonly answers: AnswerStore;
  readonly design: () => Design;
  /** To every page, or only to the one named. */
  readonly emit: (event: HostEvent, page?: PageId) => void;
  readonly onStops: (setup: DebugSetup) => void;
  readonly loadProject: (files: ProjectFiles, start: boolean) => Promise<readonly Diagnostic[]>;
}

/**
 * The user's open documents, kept in work.json through a crash. Pages are views of it: they send edits, which
 * name the version that they replace, and nothing is discarded here unless its version is named too.
 */
export class Workspace implements Service<'workspace'> {
  readonly stops: StopService;
  formerlyLoaded: SourceProgram | undefined;
  private readonly file: AutosavedFile;
  private readonly documents: DocumentList;
  private readonly headerFinder = new HeaderFinder();
  private readonly folder: OpenFolder;
  private readonly opener: DocumentOpener;
  private selected: string | null;
  private poller: NodeJS.Timeout | undefined;
  private stopped = false;

  constructor(private readonly wiring: WorkspaceWiring) {
    this.file = new AutosavedFile(wiring.storage, 'work.json');
    const work = this.file.read((bytes) => WORK_FORMAT.read(bytes)) ?? NO_WORK;
    this.documents = new DocumentList(work.documents.map((stored) => new SourceDocument(stored)));
    this.selected = work.selected;
    this.formerlyLoaded = work.formerlyLoaded;
    this.stops = new StopService(work.stopList, () => {
      wiring.emit({ name: 'stops', data: this.stops.list });
      return this.commit();
    });
    const onProject = (data: ProjectView | null): void => wiring.emit({ name: 'project', data });
    this.folder = new OpenFolder(work.folder, onProject, wiring.storage.onTrouble);
    const { documents, folder, warn, linkSetting } = this;
    this.opener = new DocumentOpener({ ...wiring, documents, folder, warn, linkSetting }, work.recent);
    for (const document of documents.all) document.look();
    folder.place(documents.all);
    this.findHeaders();
    this.pollLater();
  }

  /** What a page that has just connected must be told. */
  get events(): HostEvent[] {
    return [
      ...this.documents.all.map(({ view }): HostEvent => ({ name: 'document', data: view })),
      { name: 'project', data: this.folder.project },
      { name: 'workspace', data: this.view },
      { name: 'stops', data: this.stops.list },
    ];
  }

  get debugSetup(): DebugSetup {
    const documents = this.documents.all.filter(({ breakpoints }) => breakpoints.length > 0);
    return {
      ...this.stops.list,
      documents: documents.map(({ id, name, inProject, text, breakpoints }) => ({
        id,
        name: inProject ?? name,
        text,
        breakpoints,
      })),
    };
  }

  async open(source: Args<'workspace.open'>): Promise<string | null> {
    const { opener } = this;
    if (source.kind === 'contents') return this.show(opener.file(source, null));
    if (source.kind === 'answer') return this.show(opener.answer(source));
    if (source.kind === 'inFolder') return this.show(opener.inFolder(source.name));
    if (source.kind === 'header') return this.show(opener.header(source));
    const { paths } = this.wiring;
    let path = paths.offered;
    if (source.kind === 'recent') path = opener.recent.at(source.index);
    if (source.kind === 'chosen') path = await paths.dialogs?.chooseProgram();
    return path === undefined ? null : this.openPath(path);
  }

  async openFolder(source: Args<'workspace.openFolder'>): Promise<string | null> {
    if (source.kind === 'contents') return this.showFolder(SourceFolder.copyOf(source.name, source.files));
    const { paths } = this.wiring;
    const path = source.kind === 'chosen' ? await paths.dialogs?.chooseSourceFolder() : paths.offered;
    return path === undefined ? null : this.openPath(path);
  }

  /** A file or a folder that the user has named. */
  openPath(path: string): Promise<string> {
    if (isFolder(path)) return this.showFolder(SourceFolder.at(path));
    return this.show(this.opener.file({ ...readProgram(path), name: basename(path) }, resolve(path)));
  }

  refreshFolder(): void {
    this.folder.refresh();
    this.placeInProject();
    this.wiring.emit({ name: 'workspace', data: this.view });
  }

  runProject({ start }: Args<'workspace.runProject'>): Promise<readonly Diagnostic[]> {
    this.refreshFolder();
    return this.wiring.loadProject(this.folder.filesToBuild(this.documents.all), start);
  }

  closeFolder(): Promise<boolean> {
    this.folder.replace(undefined);
    return this.commit();
  }

  async select({ id }: Args<'workspace.select'>): Promise<void> {
    const document = this.documents.find(id);
    if (document) await this.show(document);
  }

  async edit({ id, replaces, ...edit }: Edit, page?: PageId): Promise<ResultOf<'workspace.edit'>> {
    const { documents } = this;
    const named = documents.find(id);
    // By version, since an earlier edit from the same page may have become a document of its own.
    let document = documents.all.find(({ version }) => replaces.includes(version));
    if (!document && named?.text === edit.text) document = named;

    if (document) {
      documents.requireRoom(edit.text.length - document.text.length);
      document.text = edit.text;
      document.version = edit.version;
      document.breakpoints = edit.breakpoints;
    } else {
      document = SourceDocument.create({ ...edit, savedText: '' });
      documents.add(document);
      const message = keptAsCopy(edit.name, document.name);
      if (named) this.wiring.emit({ name: 'notice', data: { severity: 'error', message } }, page);
    }
    return { id: document.id, stored: await this.commit(document) };
  }

  async save(options: Args<'workspace.save'>): Promise<SaveResult> {
    const document = this.documents.get(options.id);
    const before = document.path;
    const result = await saveDocument(document, options, this.wiring.paths.dialogs);
    const { path } = document;
    const displaced = this.documents.all.filter(
      (other) => other !== document && path !== null && other.path === path,
    );
    for (const other of displaced) other.leaveFile();
    if (result.outcome === 'download') this.documents.rename(document, result.file.name);
    if (path !== null && path !== before) {
      this.documents.rename(document, basename(path));
      this.opener.remember(path);
      this.folder.refresh();
    }
    await this.commit(document, ...displaced);
    return result;
  }

  async reload({ id, discard }: Args<'workspace.reload'>): Promise<boolean> {
    const document = this.documents.get(id);
    if (discard !== document.version) return false;
    document.reload();
    await this.commit(document);
    return true;
  }

  async close({ id, discard }: Args<'workspace.close'>): Promise<boolean> {
    const document = this.documents.find(id);
    if (!document) return true;
    const { answerTo, text: typed } = document;
    // An answer leaves here only once its problem has it on the disk.
    if (answerTo && !((await this.wiring.answers.keep(answerTo, typed)) && typed === document.text)) {
      if (discard !== document.version) return false;
    }
    document.look();
    const mayClose = !document.edited || discard === document.version;
    // Its file stands for it from now on, and may have been saved since it was read.
    if (document.inProject !== null) this.folder.readProject();
    await this.commit(...(mayClose ? this.documents.remove(document) : [document]));
    return mayClose;
  }

  link({ id, other, linked }: Args<'workspace.link'>): Promise<boolean> {
    const document = this.documents.get(id);
    const others = document.links.filter((link) => link !== other);
    const fits = linked && other !== id && canLink(document.language, this.documents.get(other));
    document.links = fits ? [...others, other] : others;
    return this.commit(document);
  }

  async linkNeeded({ id }: Args<'workspace.linkNeeded'>): Promise<number> {
    const document = this.documents.get(id);
    this.folder.refresh();
    const added = this.documents.linkNeeded(document, this.linkSetting(), [
      ...this.documents.all,
      ...(this.folder.sources?.linkable(document.language) ?? []),
    ]);
    await this.commit(document, ...added);
    return added.length;
  }

  flush(): Promise<void> {
    return this.file.flush();
  }

  stopPolling(): void {
    this.stopped = true;
    clearTimeout(this.poller);
  }

  private get view(): WorkspaceView {
    const { documents, selected, opener } = this;
    const { sources } = this.folder;
    return {
      order: documents.all.map(({ id }) => id),
      selected,
      folder: sources ? { name: sources.name, files: sources.files } : null,
      recent: opener.recent.map((path) => basename(path)),
    };
  }

  private readonly linkSetting = (): LinkSetting<SourceDocument> => {
    const looked = new Set<SourceDocument>();
    const headersOf = (document: SourceDocument): Source[] => {
      if (!looked.has(document)) this.findHeaders([document]);
      looked.add(document);
      return document.headerSources;
    };
    return { ...this.wiring.design(), headersOf };
  };

  private get stored(): Work {
    const { documents, selected, folder, opener, stops, formerlyLoaded } = this;
    return {
      documents: documents.all.map(({ stored }) => stored),
      selected,
      folder: folder.path,
      recent: opener.recent,
      stopList: stops.list,
      formerlyLoaded,
    };
  }

  /** Tells everyone of a change. Resolves to whether it has reached the disk. */
  private commit(...changed: SourceDocument[]): Promise<boolean> {
    const { emit, onStops } = this.wiring;
    const moved = this.folder.place(this.documents.all);
    for (const { view } of new Set([...changed, ...moved, ...this.findHeaders()]))
      emit({ name: 'document', data: view });
    emit({ name: 'workspace', data: this.view });
    onStops(this.debugSetup);
    return this.file.write(() => WORK_FORMAT.write(this.stored));
  }

  private placeInProject(): void {
    for (const { view } of this.folder.place(this.documents.all))
      this.wiring.emit({ name: 'document', data: view });
  }

  private readonly warn: Warn = (message) =>
    this.wiring.emit({ name: 'notice', data: { severity: 'info', message } });

  /** Returns the documents whose headers have changed. */
  private findHeaders(documents = this.documents.all): SourceDocument[] {
    return this.headerFinder.update(documents, { open: this.documents.all, folder: this.folder.path });
  }

  private async show(document: SourceDocument): Promise<string> {
    this.selected = document.id;
    await this.commit(document, ...document.links.flatMap((id) => this.documents.find(id) ?? []));
    return document.id;
  }

  private showFolder(sources: SourceFolder): Promise<string> {
    const { folder } = this;
    folder.replace(sources, this.warn);
    if (folder.project) for (const document of this.documents.all) sources.reclaim(document);
    this.placeInProject();
    return this.show(this.opener.inFolder(folder.mainFile(sources, this.linkSetting())));
  }

  private pollLater(): void {
    if (!this.stopped) this.poller = setTimeout(() => void this.poll(), POLL_MS).unref();
  }

  private async poll(): Promise<void> {
    for (const document of this.documents.all) {
      if ((await document.poll()) && !this.stopped && this.documents.find(document.id))
        await this.commit(document);
    }
    const includers = this.stopped ? [] : this.findHeaders();
    if (includers.length > 0) await this.commit(...includers);
    this.pollLater();
  }
}
