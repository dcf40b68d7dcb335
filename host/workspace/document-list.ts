import * as fs from 'node:fs';
import { basename, dirname } from 'node:path';
import { extensionOf, withExtension } from '../../core/machines/languages';
import { filesToLink, type LinkSetting } from '../../core/machines/linking';
import { text } from '../../core/parts/text/language';
import { LIMITS } from '../../core/parts/text/limits';
import { Problem } from '../../core/parts/text/problem';
import { isSameFile } from '../files/read';
import type { SourceDocument } from './document';

const TOO_MUCH = text(
  `Too much is open: the limit is ${LIMITS.openDocuments} files and ${LIMITS.openCharacters} characters. Close some first.`,
  `開いているファイルが多すぎます（上限は ${LIMITS.openDocuments} 個、${LIMITS.openCharacters} 文字です）。先にどれかを閉じてください。`,
);
const CLOSED = text('That file has been closed.', 'そのファイルは閉じられています。');

/** The open documents, in the order of their tabs. No two have the same name, or the same file. */
export class DocumentList {
  constructor(public all: readonly SourceDocument[]) {}

  find(id: string): SourceDocument | undefined {
    return this.all.find((document) => document.id === id);
  }

  get(id: string): SourceDocument {
    const document = this.find(id);
    if (!document) throw new Problem(CLOSED);
    return document;
  }

  private withFile(path: string): SourceDocument | undefined {
    const isIt = (other: string): boolean =>
      other === path || (fs.existsSync(other) && isSameFile(other, path));
    return this.all.find((document) => document.path !== null && isIt(document.path));
  }

  /** Adds a document unless it is open already, and gives whichever is then open. */
  adopt(document: SourceDocument): SourceDocument {
    const twin = this.twinOf(document);
    if (!twin) this.add(document);
    else {
      twin.look();
      twin.copiedFrom = document.copiedFrom ?? twin.copiedFrom;
    }
    return twin ?? document;
  }

  /** Links a program with those of the `others` that it needs, opening them if need be. Returns those. */
  linkNeeded(
    main: SourceDocument,
    setting: LinkSetting<SourceDocument>,
    others: readonly SourceDocument[],
  ): SourceDocument[] {
    const program = [main, ...main.links.map((id) => this.get(id))];
    const distinct = new Set(others.map((other) => this.twinOf(other) ?? other));
    const added = filesToLink(program, [...distinct], setting).map((other) => this.adopt(other));
    main.links = [...main.links, ...added.map(({ id }) => id)];
    return added;
  }

  /** The open document that is this one: itself, the same file, or an unedited copy of the same text. */
  private twinOf(document: SourceDocument): SourceDocument | undefined {
    const { path, name, text } = document;
    if (this.all.includes(document)) return document;
    if (path !== null) return this.withFile(path);
    return this.all.find(
      (open) =>
        open.path === null &&
        !open.answerTo &&
        !open.edited &&
        open.text === text &&
        withoutNumber(open.name) === name,
    );
  }

  add(document: SourceDocument): void {
    if (this.all.length >= LIMITS.openDocuments) throw new Problem(TOO_MUCH);
    this.requireRoom(document.characters);
    this.rename(document, document.name);
    this.all = [...this.all, document];
  }

  /** Returns the documents that were linked with it. */
  remove(document: SourceDocument): SourceDocument[] {
    this.all = this.all.filter((other) => other !== document);
    const linkers = this.all.filter(({ links }) => links.includes(document.id));
    for (const linker of linkers) linker.links = linker.links.filter((id) => id !== document.id);
    return linkers;
  }

  /** A name that is taken gets its folder's before it, or else a number. */
  rename(document: SourceDocument, wanted: string): void {
    const isTaken = (name: string): boolean =>
      this.all.some((other) => other !== document && other.name === name);
    let name = wanted;
    if (isTaken(name) && document.path !== null)
      name = `${basename(dirname(document.path))}/${basename(wanted)}`;
    for (let number = 2; isTaken(name); number++)
      name = withExtension(withoutNumber(wanted), ` (${number})${extensionOf(wanted)}`);
    document.name = name;
  }

  /** So that work.json never grows past what can be read again. */
  requireRoom(characters: number): void {
    const used = this.all.reduce((sum, document) => sum + document.characters, 0);
    if (characters > 0 && used + characters > LIMITS.openCharacters) throw new Problem(TOO_MUCH);
  }
}

function withoutNumber(name: string): string {
  return name.replace(/ \(\d+\)(?=\.\w+$)/, '');
}
