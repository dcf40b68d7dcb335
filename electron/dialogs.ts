import { dirname, isAbsolute, join } from 'node:path';
import {
  dialog,
  type BrowserWindow,
  type DownloadItem,
  type FileFilter,
  type OpenDialogOptions,
  type SaveDialogOptions,
} from 'electron';
import { extensionOf, IMAGE_EXTENSIONS, DOCUMENT_EXTENSIONS } from '../core/machines/languages';
import { text } from '../core/parts/text/language';
import { Problem } from '../core/parts/text/problem';
import type { Dialogs } from '../host/files/dialogs';
import type { Host } from '../host/host';
import type { DialogPurpose } from '../host/store/dialog-folders';
import { translatorFor } from './language';

const NOT_SAVED = text(
  'could not be saved. Check that no other program has it open, and that the disk has room',
  '保存できませんでした。ほかのプログラムで開いていないか、ディスクに空きがあるかを確かめてください',
);

/** The system's own file dialogs: the only source of the paths that the desktop app opens. */
export class NativeDialogs implements Dialogs {
  constructor(
    private readonly window: BrowserWindow,
    private readonly host: () => Host,
  ) {
    window.webContents.session.on('will-download', (_event, item) => this.placeDownload(item));
  }

  chooseProgram(): Promise<string | undefined> {
    return this.openFile('programs', filter(this.tr('Programs', 'プログラム'), DOCUMENT_EXTENSIONS));
  }

  chooseSourceFolder(): Promise<string | undefined> {
    return this.open('programs', {
      title: this.tr('Folder of programs', 'プログラムのフォルダ'),
      properties: ['openDirectory'],
    });
  }

  chooseImage(): Promise<string | undefined> {
    return this.openFile('cards', this.imageFilter);
  }

  chooseFolder(): Promise<string | undefined> {
    return this.open('cards', {
      title: this.tr('Folder to use as a card', 'カードとして使うフォルダ'),
      properties: ['openDirectory'],
    });
  }

  chooseExportFolder(): Promise<string | undefined> {
    return this.open('cards', {
      title: this.tr('Folder to write the changed files to', '変更されたファイルを書き出すフォルダ'),
      buttonLabel: this.tr('Export here', 'ここに書き出す'),
      properties: ['openDirectory', 'createDirectory'],
    });
  }

  chooseNewSource(suggestion: string): Promise<string | undefined> {
    return this.create(
      'programs',
      suggestion,
      filter(this.tr('Source', 'ソース'), [extensionOf(suggestion)]),
    );
  }

  chooseNewImage(): Promise<string | undefined> {
    return this.create('cards', 'card.img', this.imageFilter);
  }

  /** Electron shows this dialog itself, and would title it with the page's `blob:` address. */
  private placeDownload(item: DownloadItem): void {
    const name = item.getFilename();
    const extension = extensionOf(name);
    // Without a filter, Windows drops the extension when the user types another name.
    const filters = extension === '' ? [] : [filter(extension, [extension])];
    item.setSaveDialogOptions({
      ...this.saveOptions('downloads', name, filters),
      title: this.tr(`Save ${name}`, `${name} を保存`),
    });
    item.once('done', (_event, state) => {
      const { dialogFolders, clients } = this.host();
      if (state === 'completed') dialogFolders.remember('downloads', dirname(item.getSavePath()));
      if (state === 'interrupted') clients.reportError(new Problem(NOT_SAVED).at(item.getSavePath() || name));
    });
  }

  private async create(
    purpose: DialogPurpose,
    suggestion: string,
    kind: FileFilter,
  ): Promise<string | undefined> {
    const { filePath } = await dialog.showSaveDialog(
      this.window,
      this.saveOptions(purpose, suggestion, [kind]),
    );
    if (!filePath) return undefined;
    this.host().dialogFolders.remember(purpose, dirname(filePath));
    return filePath;
  }

  /** `suggestion` is a name, or the path of a file that has a place already. */
  private saveOptions(purpose: DialogPurpose, suggestion: string, filters: FileFilter[]): SaveDialogOptions {
    const folder = isAbsolute(suggestion) ? undefined : this.host().dialogFolders.startFor(purpose);
    return {
      defaultPath: folder === undefined ? suggestion : join(folder, suggestion),
      filters,
      properties: ['showOverwriteConfirmation'],
    };
  }

  private get imageFilter(): FileFilter {
    return filter(this.tr('Card images', 'カードのイメージ'), IMAGE_EXTENSIONS);
  }

  private openFile(purpose: DialogPurpose, kind: FileFilter): Promise<string | undefined> {
    return this.open(purpose, { properties: ['openFile'], filters: [kind] });
  }

  private async open(purpose: DialogPurpose, options: OpenDialogOptions): Promise<string | undefined> {
    const { dialogFolders } = this.host();
    const defaultPath = dialogFolders.startFor(purpose);
    const path = (await dialog.showOpenDialog(this.window, { ...options, defaultPath })).filePaths.at(0);
    if (path === undefined) return undefined;
    dialogFolders.remember(purpose, options.properties?.includes('openDirectory') ? path : dirname(path));
    return path;
  }

  private tr(en: string, ja: string): string {
    return translatorFor(this.host().settings.current)(en, ja);
  }
}

/** Linux's dialogs match extensions by case. */
function filter(name: string, dotted: readonly string[]): FileFilter {
  return {
    name,
    extensions: dotted.flatMap((extension) => [extension.slice(1), extension.slice(1).toUpperCase()]),
  };
}
