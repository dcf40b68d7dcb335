import { readFileSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { readMapFile } from '../../core/tools/debug/map-file';
import { DocumentService } from '../../host/workspace/document-service';
import { SAVED_AS } from '../support/encodings';
import { scratch } from '../support/scratch';

const NAME = '課題 1.T7';
const SOURCE = '; 合計を求める\n\tHALT\n';

function start(folder) {
  const troubles = [];
  const documents = new DocumentService({
    folder: folder.at('home'),
    dialogs: undefined,
    design: () => ({ revision: 'v2' }),
    onChange: () => undefined,
    onTrouble: (error) => troubles.push(error.message),
  });
  onTestFinished(() => documents.close());
  const edit = (text) => documents.keep({ ...documents.view.draft, text });
  const save = (text, asUtf8 = false) => documents.save({ text, elsewhere: false, asUtf8 });
  return { documents, troubles, edit, save };
}

function opened(contents: string | Buffer = SOURCE) {
  const folder = scratch({ [NAME]: contents });
  const started = start(folder);
  started.documents.openPath(folder.at(NAME));
  return { ...started, folder };
}

test.each(Object.keys(SAVED_AS).filter((how) => !/Ctrl-Z|blanks/.test(how)))(
  'a file that came as %s is saved back that way',
  async (how) => {
    const { documents, save, folder } = opened(SAVED_AS[how](SOURCE));
    await save(`; 追加\n${documents.view.draft.text}`);
    expect(folder.read(NAME)).toEqual(SAVED_AS[how](`; 追加\n${SOURCE}`));
  },
);

test('a character that the encoding lacks is named, and nothing is written until UTF-8 is chosen', async () => {
  const before = SAVED_AS.Shift_JIS(SOURCE);
  const { save, folder } = opened(before);
  expect((await save('; 🎵\n')).unencodable.en).toMatch(/"🎵".*Shift_JIS/u);
  expect(folder.read(NAME)).toEqual(before);
  await save('; 🎵\n', true);
  expect(folder.read(NAME).toString()).toBe('; 🎵\n');
});

test("another program's change is taken up, unless that would lose an edit", async () => {
  const { documents, edit, folder } = opened();
  writeFileSync(folder.at(NAME), '\tNO\n');
  await expect.poll(() => documents.view.draft.text, { timeout: 20_000 }).toBe('\tNO\n');

  edit('; mine\n');
  writeFileSync(folder.at(NAME), '; theirs\n');
  await expect.poll(() => documents.view.conflict, { timeout: 20_000 }).toBe(true);
  expect(documents.view.draft.text).toBe('; mine\n');
});

test('a binary is never saved over', async () => {
  const folder = scratch({ 'a.bin': Uint8Array.of(0, 1, 0xff) });
  const { documents, save } = start(folder);
  documents.openPath(folder.at('a.bin'));
  expect((await save(documents.view.draft.text)).download.name).toBe('a.t7');
  expect([...folder.read('a.bin')]).toEqual([0, 1, 0xff]);
});

test('unsaved text and the recent files are back at the next start', async () => {
  const { documents, edit, folder } = opened();
  edit('; not saved');
  await documents.close();
  expect(start(folder).documents.view).toMatchObject({
    savedText: SOURCE,
    draft: { text: '; not saved' },
    recent: [NAME],
  });
});

test.each([
  ['damaged', (stored) => stored.slice(0, 50), /JSON/],
  ['newer', (stored) => stored.replace('"version":1', '"version":2'), /newer/],
])('%s saved work is refused, and kept', async (_, spoil, message) => {
  const { documents, folder } = opened();
  await documents.close();
  const spoiled = spoil(folder.read('home/work.json').toString());
  writeFileSync(folder.at('home/work.json'), spoiled);
  const [trouble] = start(folder).troubles;
  expect(trouble).toMatch(message);
  expect(readFileSync(trouble.split('kept as ')[1], 'utf8')).toBe(spoiled);
});

test.each(Object.keys(SAVED_AS))('a .map file saved as %s gives its labels', (how) => {
  const bytes = SAVED_AS[how]('0000\tTEXT\t_start\n01a4\tTEXT\t_open\n');
  expect(readMapFile({ name: 'k.map', bytes })).toEqual([
    { name: '_start', address: 0 },
    { name: '_open', address: 0x1a4 },
  ]);
});

test('a line that does not belong in a .map file is named', () => {
  expect(() => readMapFile({ name: 'k.map', bytes: Buffer.from('0000 TEXT a\nhello\n') })).toThrow(
    /k.map: line 2/,
  );
});
