/** Where a term is in a text: from `start` up to, and without, `end`. */
export interface Match {
  readonly start: number;
  readonly end: number;
  /** Not merely the beginning of a longer Latin word. */
  readonly isWhole: boolean;
}

/** A text with its spelling evened out, and for each character where it came from. */
export interface Folded {
  readonly original: string;
  readonly letters: string;
  readonly origins: readonly number[];
}

const KANJI = /\p{sc=Han}/u;
const LATIN = /[a-z0-9]/;
const OPTIONAL_OKURIGANA = /[きしちびみり]/;
const KATAKANA_TO_HIRAGANA = -0x60;
/** Runs of one script, other than hiragana. Optional okurigana do not end a run of kanji. */
const WORDS =
  /\p{sc=Han}+(?:[きしちびみり]\p{sc=Han}+)*|[\p{sc=Katakana}ー]{2,}|[^\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}?!]+/gu;

/** Makes the same of either case, width and kana, of タイマ and タイマー, and of 割込み and 割り込み. */
export function fold(original: string): Folded {
  let letters = '';
  const origins: number[] = [];
  for (let i = 0; i < original.length; i++) {
    const character = original[i];
    const isOkurigana = OPTIONAL_OKURIGANA.test(character) && KANJI.test(original[i - 1] ?? '');
    if (character === 'ー' || isOkurigana) continue;
    const even = character < '\x80' ? character : toHiragana(character.normalize('NFKC'));
    letters += even.toLowerCase();
    while (origins.length < letters.length) origins.push(i);
  }
  return { original, letters, origins };
}

function toHiragana(words: string): string {
  return words.replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) + KATAKANA_TO_HIRAGANA));
}

/**
 * Japanese has no spaces, so a query is also cut where its script changes. The hiragana between are
 * particles and endings, and count only where there is nothing else.
 */
export function termsOf(query: string): string[] {
  const words = query
    .normalize('NFKC')
    .split(/\s+/)
    .flatMap((word) => word.match(WORDS) ?? [word]);
  return [...new Set(words.map((word) => fold(word).letters))].filter(Boolean);
}

/** A Latin term must begin a word, or `LD` would be found in "holds". */
export function matchesOf(term: string, { original, letters, origins }: Folded): Match[] {
  const matches: Match[] = [];
  const joins = (at: number): boolean => LATIN.test(letters[at - 1] ?? '') && LATIN.test(letters[at] ?? '');
  for (let at = letters.indexOf(term); at >= 0; at = letters.indexOf(term, at + 1)) {
    const after = at + term.length;
    if (joins(at)) continue;
    matches.push({ start: origins[at], end: origins[after] ?? original.length, isWhole: !joins(after) });
  }
  return matches;
}

/** In the order of the text. */
export function allMatches(terms: readonly string[], text: Folded): Match[] {
  return terms.flatMap((term) => matchesOf(term, text)).sort((a, b) => a.start - b.start);
}
