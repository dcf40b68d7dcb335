// Which problem a file's name means: by its id, its title, or its number in the set.
import type { ExerciseSet } from '../exercises/exercise-set';

export interface Mention {
  /** An index into the set's problems. */
  readonly problem: number;
  readonly start: number;
  readonly end: number;
}

const WORDS = /[a-z]+|\d+|[^\P{L}a-z]+/giu;
const BETWEEN_WORDS = '[^\\p{L}\\d]*';
const LABELLED_NUMBER =
  /(?:(?<![a-z])(?:problem|prob|p|question|q|exercise|ex|task|kadai|mondai|toi|no)|問題|問|課題|演習)[\s_.#-]*(\d{1,3})(?!\d)/gi;
const BARE_NUMBER = /(?<![a-z\d])(\d{1,3})(?![a-z\d])/gi;

/** The names that it is given must be in NFKC, so that full-width letters and digits count. */
export class ProblemNames {
  private readonly patterns: readonly (readonly RegExp[])[];

  constructor({ problems }: ExerciseSet) {
    this.patterns = problems.map(({ id, title }) =>
      [...new Set([id, title.en, title.ja])].flatMap(patternOf),
    );
  }

  /** What any name means, if the set has just one problem. */
  get onlyProblem(): number | undefined {
    return this.patterns.length === 1 ? 0 : undefined;
  }

  /** From left to right. A number counts only if there is no id or title, and `問3` goes before a bare 3. */
  mentionsIn(name: string): Mention[] {
    const named = this.namedIn(name);
    if (named.length > 0) return named;
    // With one problem there is nothing to number, and a bare number is the student's.
    return this.patterns.length > 1 && !name.match(LABELLED_NUMBER) ? this.numbersIn(name, BARE_NUMBER) : [];
  }

  problemsIn(name: string): number[] {
    return [...new Set(this.mentionsIn(name).map(({ problem }) => problem))];
  }

  /** The problem that a folder is named for and nothing else. A bare number is more likely a student's. */
  problemCalled(name: string): number | undefined {
    if (/^\d+$/.test(name)) return undefined;
    return this.namedIn(name).find(({ start, end }) => end - start === name.length)?.problem;
  }

  private namedIn(name: string): Mention[] {
    const found = this.patterns.flatMap((patterns, problem) =>
      patterns.flatMap((pattern) => Array.from(name.matchAll(pattern), (match) => mentionOf(problem, match))),
    );
    if (found.length === 0) return this.numbersIn(name, LABELLED_NUMBER);
    // `sum-array` is no mention of `sum`.
    const isPartOf = (a: Mention, b: Mention): boolean =>
      b.start <= a.start && a.end <= b.end && b.end - b.start > a.end - a.start;
    return found.filter((a) => !found.some((b) => isPartOf(a, b))).sort((a, b) => a.start - b.start);
  }

  private numbersIn(name: string, pattern: RegExp): Mention[] {
    return Array.from(name.matchAll(pattern), (match) => mentionOf(Number(match[1]) - 1, match)).filter(
      ({ problem }) => problem >= 0 && problem < this.patterns.length,
    );
  }
}

function mentionOf(problem: number, { index, 0: words }: RegExpExecArray): Mention {
  return { problem, start: index, end: index + words.length };
}

/** The same words with any punctuation between them, but not as part of a longer word or number. */
function patternOf(name: string): RegExp[] {
  const words = name.normalize('NFKC').match(WORDS);
  if (!words) return [];
  const kindOf = (word: string): string => (/^\d/.test(word) ? '\\d' : /^[a-z]/i.test(word) ? '[a-z]' : '[]');
  const parts = words.map((word) => `(?<!${kindOf(word)})${word}(?!${kindOf(word)})`);
  // Two English words may also be run together, as in SumArray.
  const joined = words.every((word) => /^[a-z]/i.test(word)) ? `|(?<![a-z])${words.join('')}(?![a-z])` : '';
  return [new RegExp(parts.join(BETWEEN_WORDS) + joined, 'giu')];
}
