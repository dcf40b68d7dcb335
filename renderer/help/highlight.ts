import { allMatches, fold } from './matching';

/** Named in article.css. */
const NAME = 'manual-match';

/** Marks the terms without touching the elements, in a browser that can. Returns what undoes it. */
export function highlight(root: HTMLElement, terms: readonly string[]): (() => void) | undefined {
  if (terms.length === 0 || !('highlights' in CSS)) return undefined;
  const ranges: Range[] = [];
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    for (const { start, end } of allMatches(terms, fold(node.textContent ?? ''))) {
      const range = new Range();
      range.setStart(node, start);
      range.setEnd(node, end);
      ranges.push(range);
    }
  }
  CSS.highlights.set(NAME, new Highlight(...ranges));
  return () => CSS.highlights.delete(NAME);
}
