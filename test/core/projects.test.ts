import { describe, expect, test } from 'vitest';
import { checkFile, useOf } from '../../core/tools/project/check-file';
import { findProject } from '../../core/tools/project/find-project';
import { ProjectBuilder } from '../../core/tools/project/project-builder';

const readerOf = (files: Record<string, string>) => (path: string) =>
  Object.hasOwn(files, path) ? Buffer.from(files[path]) : undefined;
const described = (contents: object) => ({
  'tec7-project.json': JSON.stringify({ format: 'tec7-project', version: 1, ...contents }),
});
const projectOf = (files, warnings = []) => findProject(readerOf(files), ({ en }) => warnings.push(en));

const FILES = {
  ...described({
    kernel: { files: ['k/start.s', './k/main.cmm'], include: ['h'], defines: ['N=2'] },
    programs: [{ path: '/bin/a.exe', files: ['a.cmm'], io: true }],
    copies: [{ path: 'read.me', file: 'doc/notes.txt' }],
  }),
  'k/start.s': '\tCALL\t_main\n\tHALT\n',
  'k/main.cmm':
    '#include <outer.hmm>\npublic int _end();\ninterrupt f() {}\npublic int main() { return SIZE + addrof(_end); }\n',
  'h/outer.hmm': '#include "inner.hmm"\n',
  'h/inner.hmm': '#define SIZE N\n',
  'a.cmm': 'public int main() { return 0; }\n',
  'spare.cmm': '',
  'doc/notes.txt': 'hi',
};

describe('a project file', () => {
  test('gives a card, and images whose sources have their paths', () => {
    const { diagnostics, built } = new ProjectBuilder(true).build(projectOf(FILES), readerOf(FILES));
    expect(diagnostics).toEqual([]);
    expect(built.items.map(({ path }) => path)).toEqual(['kernel.bin', 'bin/a.exe', 'read.me']);
    expect([...built.items[1].bytes.subarray(0, 2)]).toEqual([1, 9]);
    const { kernel, programs } = built.software();
    expect([...kernel.info.sources.keys()]).toEqual(
      expect.arrayContaining(['k/start.s', 'k/main.cmm', 'h/outer.hmm', 'h/inner.hmm']),
    );
    expect(programs.map(({ name }) => name)).toEqual(['a.exe']);
  });

  test('is built again only where a source or a header has changed', () => {
    const builder = new ProjectBuilder(true);
    const build = (files) => builder.build(projectOf(files), readerOf(files)).built.software();
    const first = build(FILES);
    expect(build(FILES).kernel).toBe(first.kernel);
    const second = build({ ...FILES, 'h/inner.hmm': '#define SIZE 77\n' });
    expect(second.kernel.info.program).not.toEqual(first.kernel.info.program);
    expect(second.programs[0]).toBe(first.programs[0]);
  });

  test('has all its errors told at once', () => {
    const files = { ...FILES, 'h/inner.hmm': '', 'a.cmm': 'int x = ;' };
    delete files['doc/notes.txt'];
    const { diagnostics, built } = new ProjectBuilder(true).build(projectOf(files), readerOf(files));
    expect([built, diagnostics.map(({ file, line }) => `${file}:${line}`)]).toEqual([
      undefined,
      ['k/main.cmm:4', 'a.cmm:1', 'doc/notes.txt:0'],
    ]);
  });

  test("checks a header as part of a source that includes it, with that one's flags", () => {
    const texts = new Map(Object.entries({ ...FILES, 'h/inner.hmm': '#define SIZE N\nint x = ;\n' }));
    const use = useOf('h/inner.hmm', projectOf(FILES), texts);
    expect(checkFile(use, texts)).toMatchObject([{ file: 'h/inner.hmm', line: 2 }]);
    expect(useOf('spare.cmm', projectOf(FILES), texts)).toBeUndefined();
  });

  test.each([
    [{ kernel: { files: ['../a.cmm'] } }, "kernel.files[0]: must be a path inside the project's folder"],
    [{ kernel: { files: ['a.c'] } }, 'must be a .cmm or a .s'],
    [{ kernel: { files: ['a.s'], flags: [] } }, 'unknown key "flags"'],
    [{ kernel: { files: ['a.s'] }, programs: [{ path: 'much-too-long.exe', files: ['b.s'] }] }, '8.3'],
    [{ kernel: { files: ['a.s'] }, copies: [{ path: 'KERNEL.BIN', file: 'b' }] }, 'two files'],
    [{ version: 2 }, 'tec7-project.json: written by a newer'],
  ])('%j is refused', (contents, message) => {
    expect(() => projectOf(described(contents))).toThrow(message);
  });
});

describe("a folder that is laid out as TacOS's", () => {
  const FOLDER = {
    VERSION: '9.1\n',
    'os/GNUmakefile': 'GENSUBDIRS := one \\\n  two # three\n',
    'os/common':
      'ifdef DEBUG\nCMFLAGS += -DLOUD\nelse\nCMFLAGS += -DQUIET\nendif\nCMFLAGS += -I/opt/h -I../two\n',
    'os/one/Makefile': 'OBJS = a.o\nifndef OTHER\nOBJS += b.o\nendif\ninclude ../common\n',
    'os/one/a.s': '',
    'os/two/GNUmakefile': 'OBJS = c.o\n',
    'usr/GNUmakefile': 'SUBDIRS = p q pc\n',
    'usr/p/Makefile':
      'N = prog\nV = `cat ../../VERSION`\nall:\n\tcm2e -P -DV=\\""$(V)"\\" -o $(N) ${N}.cmm x.s # y.cmm\n',
    'usr/q/Makefile': 'made.cmm: tool\nall:\n\tcm2e -o q made.cmm\n',
    'usr/pc/Makefile': 'all:\n\tcc -o pc pc.c\n',
  };

  test('has its lists read from its makefiles', () => {
    const warnings = [];
    expect(projectOf(FOLDER, warnings).targets).toMatchObject([
      { files: ['os/one/a.s', 'os/one/b.cmm', 'os/two/c.cmm'], include: ['os/two'], defines: ['QUIET'] },
      { path: 'bin/prog.exe', files: ['usr/p/prog.cmm', 'usr/p/x.s'], defines: ['V="9.1"'], io: true },
    ]);
    expect(warnings).toEqual([expect.stringMatching(/bin\/q\.exe.*usr\/q\/made\.cmm/)]);
    const loud = { ...FOLDER, 'os/GNUmakefile': 'DEBUG=DEBUG=1\nGENSUBDIRS=one' };
    expect(projectOf(loud).targets[0].defines).toEqual(['LOUD']);
    expect(projectOf({ 'os/Makefile': 'all:' })).toBeUndefined();
  });

  test.each([
    ['SUBDIRS = $(SUBDIRS) p', 'usr/GNUmakefile: its variables or includes refer to themselves'],
    ['include GNUmakefile', 'refer to themselves'],
    ['SUBDIRS = ../../elsewhere', 'the folder ../elsewhere has no makefile'],
  ])('%s is refused', (line, message) => {
    expect(() => projectOf({ ...FOLDER, 'usr/GNUmakefile': line })).toThrow(message);
  });
});
