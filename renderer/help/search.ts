import type { Page, Place } from './book';
import { allMatches, fold, matchesOf, type Folded } from './matching';

export interface Result {
  readonly place: Place;
  readonly page: Page;
  readonly heading: string;
  readonly snippet: readonly { readonly words: string; readonly isMatch: boolean }[];
}

interface Entry {
  readonly page: Page;
  readonly index: number;
  readonly title: Folded;
  readonly heading: Folded;
  readonly passages: readonly Folded[];
}

const Score = { HEADING: 8, PASSAGE: 2, TITLE: 1, WHOLE_WORD: 2, FIRST_WORD: 2, TOGETHER: 3 } as const;
/** In characters. Japanese ones are twice as wide. */
const SNIPPET = { en: { before: 30, length: 110 }, ja: { before: 14, length: 60 } } as const;

export class SearchIndex {
  private readonly entries: readonly Entry[];

  constructor(pages: readonly Page[]) {
    this.entries = pages.flatMap((page) =>
      page.sections.map(({ heading, passages }, index) => ({
        page,
        index,
        title: fold(page.title),
        heading: fold(heading),
        passages: passages.map(fold),
      })),
    );
  }

  /** The sections that have every term, the best first, and equals in the order of the contents. */
  find(terms: readonly string[]): Result[] {
    return this.entries
      .map((entry) => ({ entry, score: scoreOf(entry, terms) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score)
      .map(({ entry }) => ({
        place: { page: entry.page.name, heading: entry.index },
        page: entry.page,
        heading: entry.heading.original,
        snippet: snippetOf(entry, terms),
      }));
  }
}

function scoreIn(text: Folded, term: string, weight: number): number {
  const matches = matchesOf(term, text);
  if (matches.length === 0) return 0;
  const whole = matches.find(({ isWhole }) => isWhole);
  // A row or a paragraph that begins with the word is likely to be about it.
  return weight + (whole ? Score.WHOLE_WORD : 0) + (whole?.start === 0 ? Score.FIRST_WORD : 0);
}

function scoreOf({ title, heading, passages }: Entry, terms: readonly string[]): number {
  let total = 0;
  for (const term of terms) {
    const inPassages = Math.max(0, ...passages.map((passage) => scoreIn(passage, term, Score.PASSAGE)));
    const own = scoreIn(heading, term, Score.HEADING) + inPassages;
    // The page's title may supply one of several terms, but does not make a result of its every section.
    if (own === 0 && matchesOf(term, title).length === 0) return 0;
    total += own;
  }
  if (total === 0) return 0;
  const together = passages.some((passage) => terms.every((term) => matchesOf(term, passage).length > 0));
  const titled = terms.filter((term) => matchesOf(term, title).length > 0).length;
  return total + (together ? Score.TOGETHER : 0) + titled * Score.TITLE;
}

function snippetOf({ page, passages }: Entry, terms: readonly string[]): Result['snippet'] {
  // A longer term says more of what is sought.
  const scores = passages.map((passage) =>
    terms.reduce((sum, term) => sum + term.length * scoreIn(passage, term, Score.PASSAGE), 0),
  );
  const best = passages[scores.indexOf(Math.max(...scores))];
  if (!best) return [];

  const { original } = best;
  const matches = allMatches(terms, best);
  const { before, length } = SNIPPET[page.language];
  const first = matches[0]?.start ?? 0;
  let from = original.length <= length ? 0 : Math.max(0, first - before);
  // Begins with a whole word, where there are spaces to tell one by.
  const space = original.indexOf(' ', from);
  if (from > 0 && space >= 0 && space < first) from = space + 1;
  const to = from + length;

  const parts = [{ words: from > 0 ? '…' : '', isMatch: false }];
  for (const { start, end } of matches) {
    if (start < from || end > to) continue;
    parts.push({ words: original.slice(from, start), isMatch: false });
    parts.push({ words: original.slice(start, end), isMatch: true });
    from = end;
  }
  parts.push({ words: original.slice(from, to) + (to < original.length ? '…' : ''), isMatch: false });
  return parts.filter(({ words }) => words !== '');
}
