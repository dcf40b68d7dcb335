import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { fileAmong } from '../../electron/arguments';

const folder = resolve('class');
const path = resolve(folder, '課題 1.t7');

test('the file is the first argument that is no switch, as a path or a URL', () => {
  expect(fileAmong(['--no-sandbox', '課題 1.t7', 'other.t7'], folder)).toBe(path);
  expect(fileAmong([pathToFileURL(path).href], resolve('elsewhere'))).toBe(path);
  expect(fileAmong(['--lang=ja', ''], folder)).toBeUndefined();
});

test("a checkout's own folder is not a file to open", () => {
  expect(fileAmong(['--inspect=0', '.'], folder, 1)).toBeUndefined();
  expect(fileAmong(['--inspect=0', '.', path], folder, 1)).toBe(path);
});

test('a malformed URL is left to fail as a file', () => {
  expect(fileAmong(['file:///%E8.t7'], folder)).toContain('%E8.t7');
});
