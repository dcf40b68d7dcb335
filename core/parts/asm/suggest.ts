/** The first of `known` that `word` is one slip of the finger away from. */
export function nearest(word: string, known: Iterable<string>): string | undefined {
  if (word.length < 3) return undefined;
  const lower = word.toLowerCase();
  for (const candidate of known)
    if (candidate.toLowerCase() === lower || oneEditApart(word, candidate)) return candidate;
  return undefined;
}

const MOST_GUESSES = 50;

/** Guesses at undefined names. Each costs a pass over all names, so only the first few get one. */
export class Speller {
  private guesses = 0;

  guess(word: string, known: Iterable<string>): string | undefined {
    return this.guesses++ < MOST_GUESSES ? nearest(word, known) : undefined;
  }
}

/** One character changed, added or dropped, or two neighbours swapped. */
function oneEditApart(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1) return false;
  const shorter = Math.min(a.length, b.length);
  let head = 0;
  while (head < shorter && a[head] === b[head]) head++;
  let tail = 0;
  while (tail < shorter - head && a.at(-1 - tail) === b.at(-1 - tail)) tail++;

  const differing = Math.max(a.length, b.length) - head - tail;
  const swapped = a.length === b.length && a[head] === b[head + 1] && a[head + 1] === b[head];
  return differing === 1 || (differing === 2 && swapped);
}
