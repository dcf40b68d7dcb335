import { addressOfLine, type PlacedLine, type Source } from '../../parts/asm/assembly';
import { splitLines } from '../../parts/text/decode';
import type { Stop } from './stops';

export interface LineBreakpoint {
  readonly line: number;
  readonly condition: string;
}

/**
 * A source's breakpoints as stops in the program that was made from it. The source may have been edited
 * since, so each line is first looked for in the text as it was `loaded`.
 */
export function stopsAtLines(
  breakpoints: readonly LineBreakpoint[],
  present: string,
  loaded: Source,
  placed: readonly PlacedLine[],
): Stop[] {
  return moveBreakpoints(breakpoints, present, loaded.text).flatMap(({ line, condition }) => {
    const address = addressOfLine(placed, loaded.name, line);
    return address === undefined ? [] : { kind: 'address', address, condition };
  });
}

/** Follows their lines into another version of the text. Those whose lines are not in it are left out. */
export function moveBreakpoints(
  breakpoints: readonly LineBreakpoint[],
  from: string,
  to: string,
): LineBreakpoint[] {
  if (breakpoints.length === 0) return [];
  const find = lineFinder(splitLines(from), splitLines(to));
  return breakpoints.flatMap(({ line, condition }) => {
    const index = find(line - 1);
    return index === undefined ? [] : { line: index + 1, condition };
  });
}

/** Gives where a line of `from` is in `to`, if it is. Both count from 0. */
function lineFinder(from: readonly string[], to: readonly string[]): (index: number) => number | undefined {
  const shorter = Math.min(from.length, to.length);
  let head = 0;
  while (head < shorter && from[head] === to[head]) head++;
  let tail = 0;
  while (head + tail < shorter && from.at(-1 - tail) === to.at(-1 - tail)) tail++;

  return (index) => {
    if (index < head) return index;
    if (index >= from.length - tail) return index - from.length + to.length;
    // Between two edits, the third `RET`, say, is taken to be still the third.
    let earlierTwins = from.slice(head, index).filter((line) => line === from[index]).length;
    for (let other = head; other < to.length - tail; other++) {
      if (to[other] === from[index] && earlierTwins-- === 0) return other;
    }
    // A line that was only reworded is where it was.
    return from.length === to.length ? index : undefined;
  };
}
