import { Marked, Renderer } from 'marked';
import type { Book, Page } from './book';

const KEPT_HTML = /^<(\/?kbd|br ?\/?)>$/;
const ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escape(words: string): string {
  return words.replace(/[&<>"]/g, (character) => ESCAPES[character]);
}

/** Headings say their number in `data-heading`, and links within the manual their `Place` likewise. */
export function render(page: Page, book: Book): string {
  let headings = 0;
  const marked = new Marked({
    renderer: {
      // The dialog's own title is above the page's, so each heading goes down a level.
      heading({ tokens, depth }): string {
        const tag = `h${Math.min(depth + 1, 6)}`;
        return `<${tag} data-heading="${headings++}" tabindex="-1">${this.parser.parseInline(tokens)}</${tag}>`;
      },
      link({ href, tokens }): string {
        const label = this.parser.parseInline(tokens);
        if (href.startsWith('https://'))
          return `<a href="${escape(href)}" target="_blank" rel="noopener noreferrer">${label}</a>`;
        const place = book.follow(href, page);
        if (!place) return label;
        const name = escape(place.page);
        return `<a href="#/${name}" data-page="${name}" data-to="${Math.max(place.heading, 0)}">${label}</a>`;
      },
      image({ href, text }): string {
        const url = book.imageUrl(href, page);
        return url ? `<img src="${escape(url)}" alt="${escape(text)}">` : escape(text);
      },
      html({ text }): string {
        if (text.startsWith('<!--')) return '';
        return KEPT_HTML.test(text) ? text : escape(text);
      },
      // Both may scroll sideways, which the keyboard can do only to what it can focus.
      table(token): string {
        return `<div class="table" tabindex="0">${Renderer.prototype.table.call(this, token)}</div>`;
      },
      code({ text }): string {
        return `<pre tabindex="0"><code>${escape(text)}</code></pre>`;
      },
      // An empty corner is no header to a screen reader.
      tablecell(cell): string {
        const tag = cell.header && cell.text !== '' ? 'th' : 'td';
        const align = cell.align ? ` align="${cell.align}"` : '';
        return `<${tag}${align}>${this.parser.parseInline(cell.tokens)}</${tag}>`;
      },
    },
  });
  return marked.parse(page.markdown, { async: false });
}
