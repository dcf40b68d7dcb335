import { type Text, verbatim } from '../../core/parts/text/language';
import { language } from '../language';

/** Words that are in both languages are edited in the one on screen. Any others are the same in both. */
export function rewritten(old: Text | undefined, typed: string): Text {
  return old && old.en !== old.ja ? { ...old, [language()]: typed } : verbatim(typed);
}
