import { randomUUID } from 'node:crypto';
import { chmodSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { LIMITS } from '../../core/parts/text/limits';
import { Workspace } from '../../host/workspace/workspace';
import { SAVED_AS } from '../support/encodings';
import { scratch } from '../support/scratch';

const NAME = '課題 1.T7';
const SOURCE = '; 合計を求める\n\tHALT\n';

function start(folder, dialogs?) {
  const troubles = [];
  const workspace = new Workspace({
    storage: { folder: folder.at('home'), onTrouble: (error) => troubles.push(error.message) },
    paths: { dialogs, offered: undefined },
    design: () => ({ revision: 'v2' }),
    emit: () => undefined,
    onStops: () => undefined,
    loadProject: (files) => Promise.resolve(files),
  });
  onTestFinished(() => (workspace.stopPolling(), workspace.flush()));
  const all = () => workspace.events.flatMap(({ name, data }) => (name === 'document' ? data : []));
  const edit = (text, document = all()[0]) => {
    const { id, version, name, language, address, breakpoints } = document;
    return workspace.edit({
      id,
      replaces: [version],
      version: randomUUID(),
      name,
      language,
      address,
      breakpoints,
      text,
    });
  };
  const save = (manner = {}) =>
    workspace.save({ id: all()[0].id, elsewhere: false, asUtf8: false, overwrite: null, ...manner });
  return { workspace, troubles, all, edit, save };
}

async function opened(contents: string | Buffer = SOURCE, dialogs?) {
  const folder = scratch({ [NAME]: contents });
  const started = start(folder, dialogs);
  await started.workspace.openPath(folder.at(NAME));
  return { ...started, folder };
}

test.each(Object.keys(SAVED_AS).filter((how) => !/Ctrl-Z|blanks/.test(how)))(
  'a file that came as %s is saved back that way',
  async (how) => {
    const { all, edit, save, folder } = await opened(SAVED_AS[how](SOURCE));
    await edit(`; 追加\n${all()[0].text}`);
    await save();
    expect(folder.read(NAME)).toEqual(SAVED_AS[how](`; 追加\n${SOURCE}`));
  },
);

test('a character that the encoding lacks is named, and nothing is written until UTF-8 is chosen', async () => {
  const before = SAVED_AS.Shift_JIS(SOURCE);
  const { edit, save, folder } = await opened(before);
  await edit('; 🎵\n');
  expect((await save()).reason.en).toMatch(/"🎵".*Shift_JIS/u);
  expect(folder.read(NAME)).toEqual(before);
  await save({ asUtf8: true });
  expect(folder.read(NAME).toString()).toBe('; 🎵\n');
});

test("another program's change is taken up, unless that would lose an edit", async () => {
  const { all, edit, folder } = await opened();
  writeFileSync(folder.at(NAME), '\tNO\n');
  await expect.poll(() => all()[0].text, { timeout: 20_000 }).toBe('\tNO\n');

  await edit('; mine\n');
  writeFileSync(folder.at(NAME), '; theirs\n');
  await expect.poll(() => all()[0].conflict, { timeout: 20_000 }).not.toBeNull();
  expect(all()[0].text).toBe('; mine\n');
});

test('a conflict outlasts a restart, and Save overwrites only the version that the user was told of', async () => {
  const { workspace, edit, folder } = await opened();
  await edit('; mine\n');
  writeFileSync(folder.at(NAME), '; theirs\n');
  await expect.poll(() => workspace.events[0].data.conflict, { timeout: 20_000 }).not.toBeNull();
  workspace.stopPolling();
  await workspace.flush();

  const { save } = start(folder);
  const { outcome, conflict } = await save();
  expect([outcome, folder.read(NAME).toString()]).toEqual(['conflict', '; theirs\n']);
  writeFileSync(folder.at(NAME), '; theirs again\n');
  const later = await save({ overwrite: conflict });
  expect([later.outcome, folder.read(NAME).toString()]).toEqual(['conflict', '; theirs again\n']);
  await save({ overwrite: later.conflict });
  expect(folder.read(NAME).toString()).toBe('; mine\n');
});

test('an edit to a version that is out of date becomes a document of its own', async () => {
  const { all, edit, save, folder } = await opened();
  const stale = all()[0];
  await edit('; first page\n');
  await edit('; second page\n', stale);
  await save();
  expect(all().map(({ name, text }) => [name, text])).toEqual([
    [NAME, '; first page\n'],
    ['課題 1 (2).t7', '; second page\n'],
  ]);
  expect(folder.read(NAME).toString()).toBe('; first page\n');
});

test('edits are closed or reloaded away only by naming their version', async () => {
  const { workspace, all, edit } = await opened();
  await edit('; seen\n');
  const { id, version } = all()[0];
  await edit('; typed since\n');
  const attempts = [
    workspace.close({ id, discard: null }),
    workspace.close({ id, discard: version }),
    workspace.reload({ id, discard: version }),
  ];
  expect([await Promise.all(attempts), all()[0].text]).toEqual([[false, false, false], '; typed since\n']);
  expect([await workspace.close({ id, discard: all()[0].version }), all()]).toEqual([true, []]);
});

test('a file that has gone leaves its text unsaved, and Save brings it back', async () => {
  const { workspace, all, save, folder } = await opened();
  rmSync(folder.at(NAME));
  expect(await workspace.close({ id: all()[0].id, discard: null })).toBe(false);
  await save();
  expect(folder.read(NAME).toString()).toBe(SOURCE);
});

test("saving over another open document's file leaves that one its text", async () => {
  const { workspace, all, save, folder } = await opened(SOURCE, {
    chooseNewSource: async () => folder.at('b.t7'),
  });
  writeFileSync(folder.at('b.t7'), '; b\n');
  await workspace.openPath(folder.at('b.t7'));
  await save({ elsewhere: true });
  expect(all().map(({ text, edited }) => [text, edited])).toEqual([
    [SOURCE, false],
    ['; b\n', true],
  ]);
});

test('a binary is never saved over', async () => {
  const folder = scratch({ 'a.bin': Uint8Array.of(0, 1, 0xff) });
  const { workspace, save } = start(folder);
  await workspace.openPath(folder.at('a.bin'));
  expect((await save()).file.name).toBe('a.t7');
  expect([...folder.read('a.bin')]).toEqual([0, 1, 0xff]);
});

test('every document, and the recent files, are back at the next start', async () => {
  const { workspace, all, edit, folder } = await opened();
  await workspace.open({ kind: 'contents', name: 'b.s', bytes: Buffer.from(' NO') });
  await edit('; not saved', { ...all()[0], breakpoints: [{ line: 1, condition: 'Z' }] });
  const again = start(folder);
  expect(again.all()).toEqual(all());
  expect(again.all().map(({ edited }) => edited)).toEqual([true, false]);
  expect(again.workspace.events.at(-2).data.recent).toEqual([NAME]);
});

test('a folder opens at its program, with the files that it needs and no others', async () => {
  const folder = scratch({
    'src/a-lib.s': 'twice\tCALL\tplus\n\tRET\n',
    'src/deep/b.S': SAVED_AS.Shift_JIS('; 足す\nplus\tADD\tG0,G0\n\tRET\n'),
    'src/prog.s': '\tCALL\ttwice\n\tHALT\n',
    'src/unused.s': 'other\tRET\n',
    'src/.hidden.s': 'plus\tRET\n',
    'outside.s': '\tNO\n',
  });
  const { workspace, all } = start(folder);
  await workspace.openPath(folder.at('src'));
  expect(all().map(({ name }) => name)).toEqual(['prog.s', 'a-lib.s', 'deep/b.S']);
  expect(all()[0].links).toEqual([all()[1].id, all()[2].id]);
  await expect(workspace.open({ kind: 'inFolder', name: '../outside.s' })).rejects.toThrow(/not one of/);

  await workspace.close({ id: all()[2].id, discard: null });
  expect(await start(folder).workspace.linkNeeded({ id: all()[0].id })).toBe(1);
});

test('more documents than the limit are refused', async () => {
  const { workspace } = start(scratch());
  const open = (i) => workspace.open({ kind: 'contents', name: `${i}.t7`, bytes: Buffer.from(' NO') });
  await Promise.all(Array.from({ length: LIMITS.openDocuments }, (_, i) => open(i)));
  await expect(open('one more')).rejects.toThrow(/limit is 200 files/);
});

test.each([
  ['damaged', (stored) => stored.slice(0, 50), /JSON/],
  ['newer', (stored) => stored.replace('"version":2', '"version":3'), /newer/],
])('%s saved work is refused, and kept', async (_, spoil, message) => {
  const { workspace, folder } = await opened();
  workspace.stopPolling();
  const spoiled = spoil(folder.read('home/work.json').toString());
  writeFileSync(folder.at('home/work.json'), spoiled);
  const [trouble] = start(folder).troubles;
  expect(trouble).toMatch(message);
  expect(readFileSync(trouble.split('kept as ')[1], 'utf8')).toBe(spoiled);
});

test.skipIf(process.platform === 'win32')("saving keeps a file's mode, whatever the umask", async () => {
  const { edit, save, folder } = await opened();
  chmodSync(folder.at(NAME), 0o666);
  chmodSync(folder.at('home/work.json'), 0o600);
  await edit('; new');
  await save();
  expect([NAME, 'home/work.json'].map((name) => statSync(folder.at(name)).mode & 0o777)).toEqual([
    0o666, 0o600,
  ]);
});

const CMM_PROJECT = {
  'app/game.cmm': '#include "../lib/dice.hmm"\npublic int main() { return roll() + fast(); }\n',
  'app/game.s': '_main\tRET\n',
  'lib/dice.hmm': '#include "sides.hmm"\npublic int roll();\npublic int fast();\n',
  'lib/sides.hmm': '#define SIDES 6\n',
  'lib/dice.cmm': '#include "dice.hmm"\npublic int roll() { return SIDES; }\n',
  'lib/dice.s': '_roll\tRET\n',
  'a-fast.s': '_fast\tRET\n',
};

test.each(['on disk', "a browser's copy"])(
  'a folder of C--, %s, is linked and its headers found',
  async (how) => {
    const folder = scratch(CMM_PROJECT);
    const { workspace, all, edit } = start(scratch({}));
    const files = Object.entries(CMM_PROJECT).map(([name, text]) => ({ name, bytes: Buffer.from(text) }));
    if (how === 'on disk') await workspace.openPath(folder.at('.'));
    else await workspace.openFolder({ kind: 'contents', name: 'project', files });
    expect(all().map(({ name }) => name)).toEqual(['app/game.cmm', 'lib/dice.cmm', 'a-fast.s']);
    const sides = { name: 'lib/sides.hmm', text: CMM_PROJECT['lib/sides.hmm'] };
    expect(all()[0].headers).toEqual([{ name: 'lib/dice.hmm', text: CMM_PROJECT['lib/dice.hmm'] }, sides]);

    const id = await workspace.open({ kind: 'header', of: all()[0].id, name: 'lib/dice.hmm' });
    expect(all()[1].headers).toEqual([{ name: 'lib/dice.hmm', document: id }, sides]);
    await edit('', all()[3]);
    expect(all()[0].headers).toHaveLength(1);
    await workspace.close({ id, discard: all()[3].version });
    expect(all()[0].headers).toHaveLength(2);
  },
);

test('a header beside a lone file is followed as it changes, and saved under its own name', async () => {
  const folder = scratch({ 'a.cmm': '#include "a.hmm"\n' });
  const { workspace, all } = start(folder);
  await workspace.openPath(folder.at('a.cmm'));
  expect(all()[0].headers).toEqual([]);
  writeFileSync(folder.at('a.hmm'), SAVED_AS.Shift_JIS('// 合計\n'));
  await expect
    .poll(() => all()[0].headers, { timeout: 5000 })
    .toEqual([{ name: 'a.hmm', text: '// 合計\n' }]);

  const id = await workspace.open({ kind: 'contents', name: 'b.hmm', bytes: Buffer.from('') });
  const saved = await workspace.save({ id, elsewhere: false, asUtf8: false, overwrite: null });
  expect([all()[1].language, saved.file.name]).toEqual(['cmm', 'b.hmm']);
});

test("an #include reads only C--, and nothing outside the file's folder or the open one", async () => {
  const folder = scratch({
    'outside.hmm': '',
    'work/a.cmm': '',
    'work/diary.txt': '',
    'work/loop.hmm': '#include "loop.hmm"',
  });
  const { workspace, all, edit } = start(folder);
  await workspace.openPath(folder.at('work/a.cmm'));
  const names = ['../outside.hmm', folder.at('outside.hmm'), 'diary.txt', 'loop.hmm'];
  await edit(names.map((name) => `#include "${name}"\n`).join(''));
  expect(all()[0].headers.map(({ name }) => name)).toEqual(['loop.hmm']);
  await expect(workspace.open({ kind: 'header', of: all()[0].id, name: names[0] })).rejects.toThrow();
});

const PROJECT = {
  'tec7-project.json': JSON.stringify({
    format: 'tec7-project',
    version: 1,
    kernel: { files: ['k/start.s', 'k/main.cmm'] },
    copies: [{ path: 'a.txt', file: 'a.txt' }],
  }),
  'k/start.s': '\tCALL\t_main\r\n',
  'k/main.cmm': 'public void main() {}\n',
  'a.txt': 'a',
};

test('a project is built from its tabs and from its other files as they now are, after a restart too', async () => {
  const folder = scratch(
    Object.fromEntries(Object.entries(PROJECT).map(([name, text]) => [`os/${name}`, text])),
  );
  const first = start(folder);
  await first.workspace.openPath(folder.at('os'));
  await first.edit('edited');
  await first.workspace.flush();
  const { workspace, all } = start(folder);
  writeFileSync(folder.at('os/k/start.s'), '\tHALT\r\n');
  expect(all()).toMatchObject([{ inProject: 'k/main.cmm', links: [] }]);
  expect(await workspace.runProject({ start: true })).toMatchObject({
    sources: [{ text: 'edited' }, { text: '\tHALT\n' }],
    others: [{ name: 'a.txt' }],
  });
  writeFileSync(folder.at('os/tec7-project.json'), '{,}');
  expect(() => workspace.runProject({ start: true })).toThrow('tec7-project.json: line 1');
  await workspace.closeFolder();
  expect(all()[0].inProject).toBeNull();
});

test("a browser's copy of a project, opened again, takes back its edited tabs", async () => {
  const folder = scratch();
  const files = Object.entries(PROJECT).map(([name, text]) => ({ name, bytes: Buffer.from(text) }));
  const first = start(folder);
  await first.workspace.openFolder({ kind: 'contents', name: 'os', files });
  await first.edit('edited');
  await first.workspace.flush();
  const { workspace, all } = start(folder);
  await workspace.openFolder({ kind: 'contents', name: 'os', files });
  expect(all()).toMatchObject([{ inProject: 'k/main.cmm', text: 'edited' }]);
});
