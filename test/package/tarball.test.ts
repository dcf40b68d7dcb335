// The tarball, unpacked where npm would put it. npm.install.ts has npm itself do that.
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { BOARD_EXTENSION, SOURCE_EXTENSIONS } from '../../core/machines/languages';
import { SET_EXTENSION } from '../../core/tools/exercises/exercise-set';
import { LESSON_EXTENSION } from '../../core/tools/learn/lesson';
import { TUNE_EXTENSION } from '../../core/tools/organ/tune';
import { ROOT, scratchFolder } from '../support/system';
import { compileAndRun, documentedExample, pack, shell } from './consumer';

const { path: folder, remove } = scratchFolder();
const INSTALLED = 'node_modules/tec7-workbench';

beforeAll(() => {
  mkdirSync(join(folder, INSTALLED), { recursive: true });
  shell(`tar xzf ${pack(folder)} --strip-components=1 -C ${INSTALLED}`, folder);
}, 120_000);
afterAll(remove);

test("the manual's example compiles under strict tsc, and prints what the manual says", () => {
  const { source, output } = documentedExample();
  const misuse = `
    // @ts-expect-error: the types know the machines
    void (() => runJob({ machine: 'z80' }));
    // @ts-expect-error: and the actions
    void (() => runJob({ machine: 'tec', script: [{ press: 'GO' }] }));`;
  expect(compileAndRun(folder, source + misuse)).toBe(output);
});

test('the package exports four names, and no way round them', () => {
  const names = `import('tec7-workbench').then((all) => console.log(Object.keys(all).join()))`;
  expect(shell(`node -e "${names}"`, folder).trim()).toBe('Problem,assemble,disassemble,runJob');
  const inside = `import('tec7-workbench/dist/main/cli.cjs').catch(({ code }) => console.log(code))`;
  expect(shell(`node -e "${inside}"`, folder).trim()).toBe('ERR_PACKAGE_PATH_NOT_EXPORTED');
});

test('its command needs nothing from the checkout', () => {
  expect(shell(`node ${INSTALLED}/bin/tec7.js run --card demo --seconds 2 --speed max`, folder)).toContain(
    'TaC',
  );
});

test('the desktop app claims every extension of ours, and no common one', () => {
  const config = readFileSync(join(ROOT, 'electron-builder.yml'), 'utf8');
  const claimed = [...config.matchAll(/\bext: (\w+)/g)].map(([, extension]) => `.${extension}`);
  const ours = [...SOURCE_EXTENSIONS, BOARD_EXTENSION, LESSON_EXTENSION, SET_EXTENSION, TUNE_EXTENSION];
  expect(ours.filter((extension) => !claimed.includes(extension))).toEqual(['.s']);
  expect(claimed).not.toContain('.bin');
});
