import { REVISIONS, type Revision } from '../parts/board/setup';
import { text, type Text } from '../parts/text/language';

/**
 * An example begins with a comment that has its title: English, a slash, Japanese. One that is not for
 * every board says `; Revisions: v2 v3` next, the best first.
 */
export function describeExample(source: string): { title: Text; revisions: readonly Revision[] } {
  const [first, second] = source.split('\n', 2);
  const [en, ja] = first.replace(/^\S+ /, '').split(' / ');
  const listed = /^\S+ Revisions: (.*)/.exec(second)?.[1].split(' ');
  return {
    title: text(en, ja),
    revisions: listed?.flatMap((name) => REVISIONS.filter((revision) => revision === name)) ?? REVISIONS,
  };
}
