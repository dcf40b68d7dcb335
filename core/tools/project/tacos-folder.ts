// TacOS's source folder as a project. Its own makefiles have the lists, so what a student adds there is built too.
import { withExtension } from '../../machines/languages';
import { text, type Text } from '../../parts/text/language';
import { LIMITS } from '../../parts/text/limits';
import { excerpt, Problem } from '../../parts/text/problem';
import type { Warn } from '../../parts/text/warning';
import { Makefile } from './makefile';
import { isInFolder, KERNEL_PATH, type Project, type ReadFile, type Target } from './project';

const noMakefile = (folder: string): Text =>
  text(`the folder ${folder} has no makefile`, `フォルダ ${folder} に Makefile がありません`);
const TOO_MANY = text(
  `too many folders: the limit is ${LIMITS.projectPrograms}`,
  `フォルダが多すぎます（上限は ${LIMITS.projectPrograms} 個です）`,
);
const NO_OBJECTS = text("the kernel's folders list no OBJS", 'カーネルのどのフォルダにも OBJS がありません');
const needsGenerated = (path: string, file: string): Text =>
  text(
    `${path} is left out: it needs ${file}, which only make can generate.`,
    `${path} は作りません。make で生成する ${file} が必要なためです。`,
  );

/** Nothing if the folder is not laid out as TacOS 4's is. */
export function tacosProject(read: ReadFile, warn: Warn): Project | undefined {
  const os = Makefile.in('os', read);
  const usr = os?.words('GENSUBDIRS').length ? Makefile.in('usr', read) : undefined;
  if (!os || !usr) return undefined;
  const commands = below(usr, 'SUBDIRS', read).flatMap((makefile) => commandOf(makefile, read, warn) ?? []);
  return { targets: [kernelOf(os, read), ...commands], copies: [] };
}

function below(parent: Makefile, list: string, read: ReadFile, given?: Map<string, string>): Makefile[] {
  const folders = [...new Set(parent.words(list))].map((name) => parent.pathOf(name));
  if (folders.length > LIMITS.projectPrograms) throw new Problem(TOO_MANY).at(parent.path);
  return folders.map((folder) => {
    const makefile = Makefile.in(folder, read, given);
    if (!makefile) throw new Problem(noMakefile(excerpt(folder))).at(parent.path);
    return makefile;
  });
}

function kernelOf(os: Makefile, read: ReadFile): Target {
  // DEBUG holds an assignment, which is handed to each folder's make.
  const given = new Map(os.words('DEBUG').map((word) => [word.split('=')[0], word.split('=').at(1) ?? '']));
  const parts = below(os, 'GENSUBDIRS', read, given);
  const sourceOf = (object: string): string => {
    const [compiled, assembled] = ['.cmm', '.s'].map((extension) => withExtension(object, extension));
    return isInFolder(object) && !read(compiled) && read(assembled) ? assembled : compiled;
  };
  const files = parts.flatMap((part) => part.words('OBJS').map((name) => sourceOf(part.pathOf(name))));
  if (files.length === 0) throw new Problem(NO_OBJECTS).at(os.path);
  const flags = parts.map((part) => flagsIn(part.words('CMFLAGS'), part));
  return {
    path: KERNEL_PATH,
    files,
    include: [...new Set(flags.flatMap(({ include }) => include))],
    defines: [...new Set(flags.flatMap(({ defines }) => defines))],
    isKernel: true,
    io: false,
  };
}

/** A folder whose makefile does not call the TaC's compiler has a tool for the PC. */
function commandOf(makefile: Makefile, read: ReadFile, warn: Warn): Target | undefined {
  const words = makefile.commands.find(
    (line) => (line[0] === 'cm2e' || (line[0] === 'tec7' && line[1] === 'cc')) && line.includes('-o'),
  );
  const output = words?.at(words.indexOf('-o') + 1);
  const names = words?.filter((word) => /^[^-].*\.(?:cmm|s)$/.test(word)) ?? [];
  if (!words || output === undefined || names.length === 0) return undefined;

  const path = `bin/${withExtension(output, '.exe')}`;
  const files = names.map((name) => makefile.pathOf(name));
  const generated = files.find(
    (file, i) => makefile.targets.has(names[i]) && isInFolder(file) && !read(file),
  );
  if (generated === undefined)
    return { path, files, ...flagsIn(words, makefile), isKernel: false, io: words.includes('-P') };
  warn(needsGenerated(path, generated));
  return undefined;
}

/** An include folder outside the project is where the library is installed, and ours stands in for it. */
function flagsIn(words: readonly string[], makefile: Makefile): Pick<Target, 'include' | 'defines'> {
  const valuesOf = (flag: string): string[] =>
    words.flatMap((word, i) => (word.startsWith(flag) ? word.slice(2) || (words.at(i + 1) ?? []) : []));
  return {
    include: valuesOf('-I')
      .map((folder) => makefile.pathOf(folder))
      .filter(isInFolder),
    defines: valuesOf('-D'),
  };
}
