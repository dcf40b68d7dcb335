// TacOS from its source, by our compiler, under many commands. docs/tacos-bug.md has the figures that this prints.
import { describe, expect, test } from 'vitest';
import { Board } from '../../core/machines/tec7/board';
import { cardWith } from '../../core/parts/card/contents';
import { findProject } from '../../core/tools/project/find-project';
import { ProjectBuilder } from '../../core/tools/project/project-builder';
import { readFolder } from '../../host/card/folders';
import { filesUnder, readerOf } from '../../host/files/folder-files';
import { TACOS_CARD, TACOS_SOURCE } from '../support/projects';

const ORIGINAL_KERNEL_BYTES = 27_058;
const LONG = '0123456789ab'.repeat(4);
const SHORT = { hello: 'hello,world', pwd: '/', 'echo a': 'a' };
const ROUNDS = 150;
const TICK_SECONDS = 0.011;

function build(plain: boolean, stackBytes = 150) {
  const onDisk = readerOf(filesUnder(TACOS_SOURCE));
  const read = (path: string) =>
    path === 'os/kernel/process.hmm'
      ? Buffer.from(String(Buffer.from(onDisk(path))).replace('STKSIZ 150', `STKSIZ ${stackBytes}`))
      : onDisk(path);
  const warnings = [];
  const { built } = new ProjectBuilder(plain).build(
    findProject(read, ({ en }) => warnings.push(en)),
    read,
  );
  return { items: built.items, warnings };
}

/** Counts the commands that panic or hang. After one the board is started again. */
function failuresOf(items) {
  let [board, heard] = [undefined, ''];
  const reachesPrompt = () => {
    const end = board.seconds + 3;
    while (!heard.endsWith('\n$ ') && board.seconds < end) board.advanceTo(board.seconds + 0.02);
    return heard.endsWith('\n$ ');
  };
  const boot = () => {
    [board, heard] = [new Board({ revision: 'v2', jumper: 'tac' }), ''];
    board.tac.card.insert(cardWith(items), false);
    board.tac.serial.onByte = (byte) => (heard += String.fromCharCode(byte));
    board.boot();
    expect(reachesPrompt()).toBe(true);
  };
  const fails = (round: number, line: string, answer: string) => {
    // Each round begins at another phase of the timer.
    board.advanceTo((Math.ceil(board.seconds / TICK_SECONDS) + 1 + round / ROUNDS) * TICK_SECONDS);
    heard = '';
    board.tac.serial.send(Buffer.from(`${line}\r`));
    if (!reachesPrompt()) return (boot(), 1);
    expect(heard).toBe(`${line}\r\n${answer}\r\n$ `);
    return 0;
  };

  boot();
  const failures = { short: 0, long: 0 };
  for (let round = 0; round < ROUNDS; round++) {
    failures.short += fails(round, ...Object.entries(SHORT)[round % 3]);
    failures.long += fails(round, `echo ${LONG}`, LONG);
  }
  return failures;
}

describe.skipIf(!TACOS_SOURCE)('TacOS built from its source (needs TEC7_TACOS)', { timeout: 600_000 }, () => {
  test('has every command but spitest, and a kernel no larger than the original', () => {
    const { items, warnings } = build(false);
    const names = (list) => list.flatMap(({ path, bytes }) => (bytes ? path.toLowerCase() : [])).sort();
    // TacOS's own makefile does not list twrite either.
    const expected = names(readFolder(TACOS_CARD).items).filter(
      (path) => !/kernel0|spitest|twrite/.test(path),
    );
    expect(names(items)).toEqual(expected);
    expect(warnings).toEqual([expect.stringMatching(/spitest.*font\.cmm/)]);
    expect(items[0].bytes.length).toBeLessThanOrEqual(ORIGINAL_KERNEL_BYTES);
  });

  test('optimised, it fails no more often than the original; with a larger stack, never', () => {
    const failures = {
      original: failuresOf(readFolder(TACOS_CARD).items),
      optimised: failuresOf(build(false).items),
      plain: failuresOf(build(true).items),
      'plain, 200 bytes': failuresOf(build(true, 200).items),
    };
    console.table(failures);
    const total = ({ short, long }) => short + long;
    expect(total(failures.optimised)).toBeLessThanOrEqual(total(failures.original));
    expect(total(failures['plain, 200 bytes'])).toBe(0);
  });
});
