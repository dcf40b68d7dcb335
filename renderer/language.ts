import { languageOf, type Language, type Text } from '../core/parts/text/language';
import { workbench } from './workbench.svelte';

/** Reactive, like `t` and `tr`: whatever uses it follows the setting. */
export function language(): Language {
  const chosen = workbench.settings.language;
  return chosen === 'system' ? languageOf(navigator.language) : chosen;
}

export function t(words: Text): string {
  return words[language()];
}

/** For words that only one view says. */
export function tr(en: string, ja: string): string {
  return t({ en, ja });
}

/** Each in itself, for someone who cannot read the other. */
export const LANGUAGE_NAMES: Readonly<Record<Language, string>> = { en: 'English', ja: '日本語' };
