import { mkdirSync, truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LIMITS } from '../../core/parts/text/limits';
import { scratch } from '../support/scratch';

test('a huge file is refused, whatever it is given as', () => {
  const folder = scratch({
    'a.t7': '',
    'ok.t7': ' HALT',
    'ok.simple': 'HLT',
    'a.img': '',
    'in/a': '',
    'cases/a.in': '',
    'cases/a.out': '',
  });
  for (const name of ['a.t7', 'a.img', 'in/a', 'cases/a.out']) truncateSync(folder.at(name), 2 ** 33);
  mkdirSync(folder.at(`deep/${'d/'.repeat(LIMITS.cardFolderDepth + 1)}`), { recursive: true });
  const refusals = [
    ['asm a.t7', /2 MiB/],
    ['run --rom a.t7', /2 MiB/],
    ['run ok.simple --data a.t7', /2 MiB/],
    ['grade cases ok.t7', /2 MiB/],
    ['card ls a.img', /4096 MiB|4 GiB/],
    ['run --card in', /128 MiB/],
    ['run --card deep', /32/],
    ['run ok.t7 --wav a.wav --seconds 601', /600/],
  ] as const;
  for (const [command, message] of refusals)
    expect(folder.tec7(command.split(' ')).stderr, command).toMatch(message);
});

test('a job that is too long, or prints without end, fails alone', () => {
  const source = 'A START\nL OUT L,=9000\n JUMP L\n END';
  const input = [
    'x'.repeat(LIMITS.jobLineBytes + 1),
    JSON.stringify({ machine: 'comet', source, script: [{ run: 1e12 }] }),
    '{"machine":"tec"}',
  ];
  const results = scratch()
    .tec7(['batch'], { input: input.join('\n') })
    .stdout.trim()
    .split('\n');
  expect(results.map((line) => JSON.parse(line).error)).toEqual([
    expect.stringContaining('16 MiB'),
    expect.stringMatching(/serial.*16 MiB/),
    undefined,
  ]);
});
