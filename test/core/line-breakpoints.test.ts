import { expect, test } from 'vitest';
import { moveBreakpoints } from '../../core/tools/debug/line-breakpoints';

const moved = (lines: number[], from: string, to: string) =>
  moveBreakpoints(
    lines.map((line) => ({ line, condition: '' })),
    from.replaceAll(' ', '\n'),
    to.replaceAll(' ', '\n'),
  ).map(({ line }) => line);

test.each([
  ['lines added above', [2, 3], 'a b c', 'x y a b c', [4, 5]],
  ['edits on both sides', [2, 4], 'a RET b RET c', 'x y RET b z RET w', [3, 6]],
  ['a line reworded', [2], 'a b c', 'a B c', [2]],
  ['a line deleted', [2, 3], 'a b c', 'a c', [2]],
])('breakpoints follow %s', (_, lines, from, to, expected) => {
  expect(moved(lines, from, to)).toEqual(expected);
});
