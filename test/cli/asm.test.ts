import { mkdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LIMITS } from '../../core/parts/text/limits';
import { SAVED_AS } from '../support/encodings';
import { scratch } from '../support/scratch';

const SOURCE = '; 足し算の練習\n\tORG 10H\n\tLD G0,#1\n\tHALT\n';

test.each(Object.keys(SAVED_AS))('a source saved as %s gives the same files', (way) => {
  const folder = scratch({ 'clean.t7': SOURCE, '第 1.回.T7': SAVED_AS[way](SOURCE) });
  for (const name of ['clean.t7', '第 1.回.T7'])
    expect(folder.tec7(['asm', name])).toMatchObject({ status: 0, stdout: '' });
  expect(folder.read('第 1.回.bin').toString('hex')).toBe('10031301ff');
  // As tasm7's does, the listing repeats a comment with any blanks that end it.
  const listing = folder.read('第 1.回.lst').toString();
  expect(way === 'trailing blanks' ? listing.replace(/練習 +/, '練習') : listing).toBe(
    folder.read('clean.lst').toString(),
  );
});

test('-o, -l and -w', () => {
  const folder = scratch({ 'a.t7': SOURCE });
  folder.tec7(['asm', '-l', '4', '-w', '9', 'a.t7', '-o', 'out.bin']);
  expect(folder.list()).toEqual(['a.t7', 'out.bin', 'out.lst']);
  expect(folder.read('out.lst').toString()).toMatch(/Page\(2\)\n\n10 {2}13 01\n/);
});

test('errors are listed as file:line:column, and the last good output is left alone', () => {
  const folder = scratch({ 'a.t7': ' LD GO,#1\n JMP X\n', 'a.bin': 'good' });
  const { status, stderr } = folder.tec7(['asm', 'a.t7']);
  expect(status).toBe(1);
  expect(stderr).toMatch(/^a\.t7:1:5: GO has the letter O.*\na\.t7:2:6: the label X is not defined\n$/);
  expect([folder.list(), folder.read('a.bin').toString()]).toEqual([['a.bin', 'a.t7'], 'good']);
  expect(folder.tec7(['asm', 'a.t7', '--lang', 'ja']).stderr).toContain(
    'a.t7:2:6: ラベル X が定義されていません',
  );
});

test('warnings follow --revision and do not fail', () => {
  const folder = scratch({ 'a.t7': ' LD SP,#0DCH\n PUSHF\n' });
  expect(folder.tec7(['asm', 'a.t7']).stderr).not.toContain('warning');
  expect(folder.tec7(['asm', 'a.t7', '--revision', 'v3'])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('a.t7:2:2: warning'),
  });
});

test('if one output cannot be written, neither is', () => {
  const folder = scratch({ 'a.t7': SOURCE });
  mkdirSync(folder.at('a.lst'));
  expect(folder.tec7(['asm', 'a.t7'])).toMatchObject({
    status: 1,
    stderr: 'tec7: a.lst: this is a folder, not a file\n',
  });
  expect(folder.list()).toEqual(['a.lst', 'a.t7']);
});

test('the source is never overwritten', () => {
  const folder = scratch({ 'a.t7': SOURCE });
  expect(folder.tec7(['asm', 'a.t7', '-o', './a.t7']).status).toBe(2);
  expect(folder.read('a.t7').toString()).toBe(SOURCE);
});

test('disasm prints source that assembles to the same file', () => {
  const binary = Buffer.from('20071305c302a42001', 'hex');
  const again = scratch({ 'b.t7': scratch({ 'a.BIN': binary }).tec7(['disasm', 'a.BIN']).stdout });
  again.tec7(['asm', 'b.t7']);
  expect(again.read('b.bin')).toEqual(binary);
});

test.each([
  ['asm', 'missing.t7', undefined, /no such file/],
  ['asm', 'notes.txt', 'x', /should end in/],
  ['asm', 'binary.t7', Buffer.from('0002000000ff', 'hex'), /binary file/],
  ['asm', 'huge.t7', ' '.repeat(LIMITS.programFileBytes + 1), /too large/],
  ['disasm', 'short.bin', Buffer.from('000513', 'hex'), /says 5 bytes, but 1 follow.*--machine/],
  ['disasm', 'empty.bin', '', /too short/],
  ['run', 'wraps.bin', Buffer.from('ff021313', 'hex'), /past FFH/],
])('%s %s names the file and the cause', (command, name, contents, cause) => {
  const { status, stderr } = scratch(contents === undefined ? {} : { [name]: contents }).tec7([
    command,
    name,
  ]);
  expect(status).toBe(1);
  expect(stderr).toMatch(new RegExp(`^tec7: ${name}: .*\n$`));
  expect(stderr).toMatch(cause);
});

test('TaC sources link into a .bin with a .lst and a .map, which runs on the bare TaC', () => {
  const folder = scratch({
    'main.S': SAVED_AS.Shift_JIS('; 主\n LD G1,#text\n LD G0,@G1\n CALL put\n HALT\ntext STRING "!"\n'),
    'lib.s': 'put OUT G0,8\n RET\n',
  });
  expect(folder.tec7(['asm', '--address', '0x1000', 'main.S', 'lib.s']).status).toBe(0);
  expect(folder.read('main.bin').toString('hex')).toBe('100000140a10100c0f01a800100eff002100b8000008d000');
  expect(folder.read('main.map').toString()).toContain('100e\tTEXT\tput\n');
  expect(folder.read('main.lst').toString()).toContain('100E  B800 0008 put OUT G0,8');
  expect(folder.tec7(['run', 'main.bin'])).toMatchObject({ status: 0, stdout: '!' });
});

test('an undefined name is reported where it is used, and nothing is written', () => {
  const folder = scratch({ 'a.s': ' NO\n', 'b.s': ' NO\n CALL _put\n' });
  expect(folder.tec7(['asm', '--exe', 'a.s', 'b.s'])).toMatchObject({
    status: 1,
    stderr: 'b.s:2:7: the label _put is not defined\n',
  });
  expect(folder.list()).toEqual(['a.s', 'b.s']);
});

test('a .bin whose header fits both machines needs --machine', () => {
  const folder = scratch({ 'a.bin': Buffer.from('00040002ff00', 'hex') });
  expect(folder.tec7(['disasm', 'a.bin'])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/fits both.*--machine/),
  });
  expect(folder.tec7(['disasm', 'a.bin', '--machine', 'tac']).stdout).toContain('HALT');
});
