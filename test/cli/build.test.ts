import { expect, test } from 'vitest';
import { TINY_OS } from '../support/projects';
import { scratch } from '../support/scratch';

test('tec7 build makes a card that boots, and replaces it only if told to', () => {
  const folder = scratch();
  expect(folder.tec7(['build', TINY_OS, '-o', 'os.img']).status).toBe(0);
  const { stdout } = folder.tec7(['run', '--card', 'os.img', '--seconds', '3'], { input: 'hello\n' });
  expect(stdout).toContain('Hello from user mode.');
  expect(folder.tec7(['build', TINY_OS, '-o', 'os.img']).stderr).toContain('--force');
});

test('tec7 build names the place of an error, and a folder that is no project', () => {
  const project = { format: 'tec7-project', version: 1, kernel: { files: ['a.cmm'] } };
  const folder = scratch({ 'os/tec7-project.json': JSON.stringify(project), 'os/a.cmm': 'int x = ;' });
  expect(folder.tec7(['build', 'os', '-o', 'os.img'])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^os.a\.cmm:1:9: /),
  });
  expect(folder.tec7(['build', '.', '-o', 'os.img']).stderr).toContain('no project');
});
