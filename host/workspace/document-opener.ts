import { randomUUID } from 'node:crypto';
import type { Design } from '../../core/machines/design';
import { isHeader, languageOfFile } from '../../core/machines/languages';
import type { LinkSetting } from '../../core/machines/linking';
import type { NamedFile } from '../../core/parts/asm/assembly';
import { notOneOf } from '../../core/parts/text/validate';
import type { Warn } from '../../core/parts/text/warning';
import { type ExerciseKey, isSameExercise } from '../../core/protocol/exercises';
import type { AnswerStore } from '../store/answer-store';
import { SourceDocument } from './document';
import type { DocumentList } from './document-list';
import { isForTac } from './folder-project';
import type { OpenFolder } from './open-folder';

const MOST_RECENT = 8;

interface Wiring {
  readonly documents: DocumentList;
  readonly folder: OpenFolder;
  readonly answers: AnswerStore;
  readonly design: () => Design;
  readonly linkSetting: () => LinkSetting<SourceDocument>;
  readonly warn: Warn;
}

/** The ways in which a document joins the open ones. One that is open already stays as it is, edits and all. */
export class DocumentOpener {
  constructor(
    private readonly wiring: Wiring,
    /** The paths that were last opened or saved to, the latest first. */
    public recent: string[],
  ) {}

  file(file: NamedFile, path: string | null, copiedFrom?: SourceDocument['copiedFrom']): SourceDocument {
    const { documents, design, warn } = this.wiring;
    const read = SourceDocument.read(file, path, design(), warn);
    const document = documents.adopt(Object.assign(read, { copiedFrom }));
    if (document.path !== null) this.remember(document.path);
    return document;
  }

  answer({ key, name, start }: { key: ExerciseKey; name: string; start: string }): SourceDocument {
    const { documents, answers } = this.wiring;
    const open = documents.all.find(({ answerTo }) => answerTo && isSameExercise(answerTo, key));
    if (open) return open;
    const kept = answers.find(key);
    const document = SourceDocument.create({
      name,
      language: languageOfFile(name) ?? 'tasm7',
      text: kept?.text ?? kept?.passed ?? start,
      answerTo: key,
    });
    documents.add(document);
    return document;
  }

  header({ of, name }: { of: string; name: string }): SourceDocument {
    const { documents } = this.wiring;
    const header = documents.get(of).headers.find((other) => other.name === name);
    if (!header) throw notOneOf(name, []);
    if (header.isOpen) return header.file;
    const { stored, copiedFrom } = header.file;
    const fresh = SourceDocument.create({ ...stored, name, id: randomUUID() });
    return documents.adopt(Object.assign(fresh, { copiedFrom }));
  }

  inFolder(name: string): SourceDocument {
    const { documents, folder, linkSetting } = this.wiring;
    const { sources, project } = folder;
    if (!sources) throw notOneOf(name, []);
    const known = documents.all;
    const open = known.find(({ inProject }) => inProject === name);
    if (open) return open;
    const { file, path } = sources.read(name);
    const document = this.file(file, path, sources.originOf(name));
    if (!known.includes(document) && !isHeader(name) && !(project && isForTac(name)))
      documents.linkNeeded(document, linkSetting(), sources.linkable(document.language));
    return document;
  }

  remember(path: string): void {
    this.recent = [path, ...this.recent.filter((other) => other !== path)].slice(0, MOST_RECENT);
  }
}
