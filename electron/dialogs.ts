import { dialog, type BrowserWindow, type FileFilter, type OpenDialogOptions } from 'electron';
import { extensionOf, IMAGE_EXTENSIONS, PROGRAM_EXTENSIONS } from '../core/machines/languages';
import type { Settings } from '../core/protocol/settings';
import type { Dialogs } from '../host/files/dialogs';
import { translatorFor } from './language';

/** The system's own file dialogs: the only source of the paths that the desktop app opens. */
export class NativeDialogs implements Dialogs {
  constructor(
    private readonly window: BrowserWindow,
    private readonly settings: () => Settings,
  ) {}

  chooseProgram(): Promise<string | undefined> {
    return this.open({
      properties: ['openFile'],
      filters: [filter(this.tr('Programs', 'プログラム'), PROGRAM_EXTENSIONS)],
    });
  }

  chooseSourceFolder(): Promise<string | undefined> {
    return this.open({
      title: this.tr('Folder of programs', 'プログラムのフォルダ'),
      properties: ['openDirectory'],
    });
  }

  chooseImage(): Promise<string | undefined> {
    return this.open({ properties: ['openFile'], filters: [this.imageFilter] });
  }

  chooseFolder(): Promise<string | undefined> {
    return this.open({
      title: this.tr('Folder to use as a card', 'カードとして使うフォルダ'),
      properties: ['openDirectory'],
    });
  }

  chooseExportFolder(): Promise<string | undefined> {
    return this.open({
      title: this.tr('Folder to write the changed files to', '変更されたファイルを書き出すフォルダ'),
      buttonLabel: this.tr('Export here', 'ここに書き出す'),
      properties: ['openDirectory', 'createDirectory'],
    });
  }

  chooseNewSource(suggestion: string): Promise<string | undefined> {
    return this.create(suggestion, filter(this.tr('Source', 'ソース'), [extensionOf(suggestion)]));
  }

  chooseNewImage(): Promise<string | undefined> {
    return this.create('card.img', this.imageFilter);
  }

  private async create(defaultPath: string, kind: FileFilter): Promise<string | undefined> {
    const { filePath } = await dialog.showSaveDialog(this.window, {
      defaultPath,
      filters: [kind],
      properties: ['showOverwriteConfirmation'],
    });
    return filePath || undefined;
  }

  private get imageFilter(): FileFilter {
    return filter(this.tr('Card images', 'カードのイメージ'), IMAGE_EXTENSIONS);
  }

  private async open(options: OpenDialogOptions): Promise<string | undefined> {
    return (await dialog.showOpenDialog(this.window, options)).filePaths.at(0);
  }

  private tr(en: string, ja: string): string {
    return translatorFor(this.settings())(en, ja);
  }
}

/** Linux's dialogs match extensions by case. */
function filter(name: string, dotted: readonly string[]): FileFilter {
  return {
    name,
    extensions: dotted.flatMap((extension) => [extension.slice(1), extension.slice(1).toUpperCase()]),
  };
}
