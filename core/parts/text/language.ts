export const LANGUAGES = ['en', 'ja'] as const;
export type Language = (typeof LANGUAGES)[number];

/**
 * Words for a person, in every language. They travel in this form until they are shown, so a message
 * that is already on screen follows a change of language, and a missing translation is a type error.
 */
export type Text = Readonly<Record<Language, string>>;

export function text(en: string, ja: string): Text {
  return { en, ja };
}

/** Builds a text from parts that are themselves texts. */
export function compose(build: (language: Language) => string): Text {
  return { en: build('en'), ja: build('ja') };
}

/** The language for a locale such as `ja-JP` or `ja_JP.UTF-8`. */
export function languageOf(locale: string): Language {
  return /^ja(?![a-z])/i.test(locale) ? 'ja' : 'en';
}

/** A name or a number, which reads the same in every language. */
export function verbatim(words: string): Text {
  return compose(() => words);
}
