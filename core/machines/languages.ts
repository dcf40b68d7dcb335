// The source languages, and what a file's name says that it holds. Their tools are in `toolchains.ts`.
import { MACHINE_TITLES, type MachineName } from './names';

export const SOURCE_LANGUAGES = ['tasm7', 'as', 'cmm', 'casl2', 'simple'] as const;
export type SourceLanguage = (typeof SOURCE_LANGUAGES)[number];

interface LanguageKind {
  readonly machine: MachineName;
  /** A new file gets the first. */
  readonly extensions: readonly string[];
  /** The other languages that a program of it may have files in. */
  readonly linksWith?: readonly SourceLanguage[];
  /** Its programs need an operating system. */
  readonly hosted?: boolean;
  /** What to call it, where the machine's name would mean its assembly language. */
  readonly title?: string;
}

export const LANGUAGE_KINDS: Readonly<Record<SourceLanguage, LanguageKind>> = {
  tasm7: { machine: 'tec', extensions: ['.t7'] },
  as: { machine: 'tac', extensions: ['.s'] },
  cmm: { machine: 'tac', extensions: ['.cmm'], linksWith: ['as'], hosted: true, title: 'C--' },
  casl2: { machine: 'comet', extensions: ['.cas', '.casl2', '.casl'] },
  simple: { machine: 'group22', extensions: ['.simple'] },
};

/** What a machine's binaries are shown in, and a source is taken for when only the machine is named. */
export const ASSEMBLY_LANGUAGES: Readonly<Record<MachineName, SourceLanguage>> = {
  tec: 'tasm7',
  tac: 'as',
  comet: 'casl2',
  group22: 'simple',
};

export const MIF_EXTENSION = '.mif';
export const EXE_EXTENSION = '.exe';
export const HEADER_EXTENSION = '.hmm';
export const BOARD_EXTENSION = '.tec7';
export const SOURCE_EXTENSIONS = Object.values(LANGUAGE_KINDS).flatMap(({ extensions }) => extensions);
export const BINARY_EXTENSIONS: readonly string[] = ['.bin', MIF_EXTENSION];
export const PROGRAM_EXTENSIONS: readonly string[] = [...SOURCE_EXTENSIONS, ...BINARY_EXTENSIONS];
/** What the editor opens. */
export const DOCUMENT_EXTENSIONS: readonly string[] = [...PROGRAM_EXTENSIONS, HEADER_EXTENSION];
export const IMAGE_EXTENSIONS: readonly string[] = ['.img', '.dmg'];

/** In lower case, with the dot; empty if there is none. */
export function extensionOf(name: string): string {
  return /\.[^./\\]*$/.exec(name)?.[0].toLowerCase() ?? '';
}

export function withExtension(name: string, extension: string): string {
  return name.slice(0, name.length - extensionOf(name).length) + extension;
}

export function languageOfFile(name: string): SourceLanguage | undefined {
  return SOURCE_LANGUAGES.find((language) => LANGUAGE_KINDS[language].extensions.includes(extensionOf(name)));
}

/** It is C--, but only ever a part of the sources that include it. */
export function isHeader(name: string): boolean {
  return extensionOf(name) === HEADER_EXTENSION;
}

/** Of a source or a header. */
export function languageOfDocument(name: string): SourceLanguage | undefined {
  return isHeader(name) ? 'cmm' : languageOfFile(name);
}

/** Whether the file is a program for an operating system, or the source of one. */
export function needsKernel(name: string): boolean {
  const language = languageOfFile(name);
  return language ? LANGUAGE_KINDS[language].hosted === true : extensionOf(name) === EXE_EXTENSION;
}

/** Of a program for this machine. One file in a higher language makes the whole program that language's. */
export function languageOfProgram(names: readonly string[], machine: MachineName): SourceLanguage {
  const assembly = ASSEMBLY_LANGUAGES[machine];
  const isHigher = (language: SourceLanguage | undefined): boolean =>
    language !== undefined && language !== assembly && LANGUAGE_KINDS[language].machine === machine;
  return names.map(languageOfFile).find(isHigher) ?? assembly;
}

export function titleOfLanguage(language: SourceLanguage): string {
  const { title, machine } = LANGUAGE_KINDS[language];
  return title ?? MACHINE_TITLES[machine];
}

export function machineOfFile(name: string): MachineName | undefined {
  const language = languageOfFile(name);
  return language && LANGUAGE_KINDS[language].machine;
}
