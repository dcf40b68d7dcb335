import { Lexer, type MarkedToken, type Token } from 'marked';

/** A heading, and the text up to the next. */
export interface Section {
  readonly heading: string;
  readonly depth: number;
  /** As GitHub makes it, which is what the links in docs/ are written for. */
  readonly anchor: string;
  /** Plain text: a paragraph, an item or a table's row each. */
  readonly passages: string[];
}

export function sectionsOf(markdown: string): Section[] {
  const sections: Section[] = [];
  const uses = new Map<string, number>();
  for (const token of Lexer.lex(markdown) as MarkedToken[]) {
    if (token.type !== 'heading') {
      sections.at(-1)?.passages.push(...passagesOf(token));
      continue;
    }
    const heading = plainText(token.tokens);
    const slug = heading
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-');
    const earlier = uses.get(slug) ?? 0;
    uses.set(slug, earlier + 1);
    sections.push({
      heading,
      depth: token.depth,
      anchor: earlier ? `${slug}-${earlier}` : slug,
      passages: [],
    });
  }
  return sections;
}

function passagesOf(token: MarkedToken): string[] {
  switch (token.type) {
    case 'table':
      return [token.header, ...token.rows].map((row) =>
        row
          .map((cell) => plainText(cell.tokens))
          .filter(Boolean)
          .join(' · '),
      );
    case 'list':
      return token.items.flatMap(passagesOf);
    case 'list_item':
    case 'blockquote':
      return (token.tokens as MarkedToken[]).flatMap(passagesOf);
    case 'code':
      return token.text.split('\n');
    default:
      return [plainText([token])].filter(Boolean);
  }
}

function plainText(tokens: readonly Token[]): string {
  return (tokens as MarkedToken[])
    .map((token) => {
      if ('tokens' in token && token.tokens) return plainText(token.tokens);
      if (token.type === 'html') return token.text.startsWith('<br') ? ' ' : '';
      return 'text' in token ? token.text : '';
    })
    .join('');
}
