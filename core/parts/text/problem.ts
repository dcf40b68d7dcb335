import { compose, text, type Text } from './language';

/** A fault in the user's input or surroundings. Any other exception is a bug of ours. */
export class Problem extends Error {
  constructor(readonly text: Text) {
    super(text.en);
  }

  /** The same problem, prefixed with where it lies: a file name, say. */
  at(place: string): Problem {
    return new Problem(compose((language) => `${place}: ${this.text[language]}`));
  }

  onLine(line: number): Problem {
    return new Problem(onLine(line, this.text));
  }
}

export function onLine(line: number, message: Text): Text {
  return text(`line ${line}: ${message.en}`, `${line} 行目: ${message.ja}`);
}

/** Runs `action`, naming `place` in any problem it meets. */
export function within<T>(place: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw error instanceof Problem ? error.at(place) : error;
  }
}

/** What to tell the user about an exception. Never a stack trace. */
export function explain(error: unknown): Text {
  if (error instanceof Problem) return error.text;
  const detail = error instanceof Error ? error.message : String(error);
  return text(`Internal error in TeC7 Workbench: ${detail}`, `TeC7 Workbench の内部エラーです: ${detail}`);
}

/** Cuts the user's own words to a length fit for a message. */
export function excerpt(words: string): string {
  const longest = 40;
  return words.length > longest ? `${words.slice(0, longest)}…` : words;
}

export function tooLarge(limitBytes: number): Problem {
  const limit = `${limitBytes / 2 ** 20} MiB`;
  return new Problem(text(`too large: the limit is ${limit}`, `大きすぎます（上限は ${limit} です）`));
}
