import { Lexer, walkTokens } from 'marked';
import { describe, expect, test } from 'vitest';
import { assemblerFor } from '../../core/machines/toolchains';
import { MACHINE_NAMES } from '../../core/machines/names';
import { REVISIONS, type Revision } from '../../core/parts/board/setup';
import { LANGUAGES, type Language } from '../../core/parts/text/language';
import { Book } from '../../renderer/help/book';
import { termsOf } from '../../renderer/help/matching';
import { render } from '../../renderer/help/render';
import { SearchIndex } from '../../renderer/help/search';
import { bookFor } from '../../renderer/help/sources';

const FILES = {
  'docs/tec.md':
    '# The TeC\n\nIt holds a byte.\n\n## Ports\n\nUse `LD`.\n\n## The `timer`, again\n\nIt ticks.',
  'docs/ja/tec.md':
    '# TeC\n\n![図](../images/a.png)\n\n## ポート\n\n| 番号 | 働き |\n|-|-|\n| 5 | タイマの割込みを許可します |\n\n## タイマ\n\n1 秒に 75 回進みます。',
  'docs/jobs.md': '# Jobs\n\nSee [the timer](tec.md#the-timer-again).',
  'docs/novel.md': '# Novel',
};

function bookIn(language: Language, more = {}): Book {
  return new Book({ ...FILES, ...more }, { 'docs/images/a.png': 'a-123.png' }, language);
}

function rendered(markdown: string): string {
  const book = bookIn('en', { 'docs/usb.md': markdown });
  return render(book.page('usb'), book);
}

function find(language: Language, query: string) {
  return new SearchIndex(bookIn(language).pages).find(termsOf(query));
}

describe('twins', () => {
  test('Japanese shows the twin where there is one, and English never does', () => {
    expect(bookIn('ja').pages.map(({ path }) => path)).toEqual([
      'docs/ja/tec.md',
      'docs/novel.md',
      'docs/jobs.md',
    ]);
    expect(bookIn('en').page('tec').title).toBe('The TeC');
  });

  test.each([
    ['jobs', 'tec.md#the-timer-again', { page: 'tec', heading: 2 }],
    ['tec', 'tec.md#ポート', { page: 'tec', heading: 1 }],
    ['tec', `#${encodeURIComponent('タイマ')}`, { page: 'tec', heading: 2 }],
    ['tec', '../jobs.md', { page: 'jobs', heading: 0 }],
    ['tec', '../../core/index.ts', undefined],
    ['tec', '#%', undefined],
  ])('from %s in Japanese, %s leads to %j', (from, href, place) => {
    const book = bookIn('ja');
    expect(book.follow(href, book.page(from))).toEqual(place);
  });

  test("a twin's image is found from its own folder", () => {
    const book = bookIn('ja');
    expect(render(book.page('tec'), book)).toContain('<img src="a-123.png" alt="図">');
  });
});

describe('rendering', () => {
  test.each(['../core/index.ts', '../test/data/README.md', 'javascript:void(0)', 'file:///etc/hosts'])(
    'a link to %s is plain text',
    (href) => expect(rendered(`[words](${href})`)).toBe('<p>words</p>\n'),
  );

  test('HTML is shown as it is written, except for keys', () => {
    expect(rendered('<kbd>F1</kbd> <b onclick="x">')).toBe(
      '<p><kbd>F1</kbd> &lt;b onclick=&quot;x&quot;&gt;</p>\n',
    );
  });
});

describe('search', () => {
  test.each(['タイマの割込み', 'タイマー割り込み', 'ﾀｲﾏ　割込', 'たいま 許可', 'ＴｅＣの割込み'])(
    'finds %s',
    (query) => {
      expect(find('ja', query).map(({ place }) => place)).toEqual([{ page: 'tec', heading: 1 }]);
    },
  );

  test('puts a heading before a mention, and marks the words as they are written', () => {
    expect(find('ja', 'タイマ').map(({ heading }) => heading)).toEqual(['タイマ', 'ポート']);
    expect(find('ja', '割り込み')[0].snippet).toEqual([
      { words: '5 · タイマの', isMatch: false },
      { words: '割込み', isMatch: true },
      { words: 'を許可します', isMatch: false },
    ]);
  });

  test('does not find a mnemonic inside a word, or a section that lacks a term', () => {
    expect(find('en', 'ld').map(({ heading }) => heading)).toEqual(['Ports']);
    expect(find('en', 'ld ticks')).toEqual([]);
  });
});

describe.each(LANGUAGES)('the real manual, in %s', (language) => {
  test('has no link to a missing page, heading or image', () => {
    const book = bookFor(language, { revision: 'v2' });
    const broken: string[] = [];
    let checked = 0;
    for (const page of book.pages) {
      walkTokens(Lexer.lex(page.markdown), (token) => {
        if (token.type === 'image' && !book.imageUrl(token.href, page))
          broken.push(`${page.path}: ${token.href}`);
        if (token.type !== 'link' || !/^(#|[\w-]+\.md)/.test(token.href)) return;
        checked++;
        if ((book.follow(token.href, page)?.heading ?? -1) < 0) broken.push(`${page.path}: ${token.href}`);
      });
    }
    expect(checked).toBeGreaterThan(0);
    expect(broken).toEqual([]);
  });
});

describe('the references', () => {
  function rowsOf(machine: string, revision: Revision): string[] {
    return bookFor('en', { revision })
      .page(`reference-${machine}`)
      .sections.flatMap(({ passages }) => passages);
  }

  test.each(REVISIONS)('leave out nothing that an assembler for %s knows', (revision) => {
    const missing = MACHINE_NAMES.flatMap((machine) => {
      const rows = rowsOf(machine, revision);
      const words = [...assemblerFor(machine).dialect({ revision }).help.keys()];
      return words.filter((word) => !rows.some((row) => new RegExp(`^(name )?${word}\\b`, 'i').test(row)));
    });
    expect(missing).toEqual(revision === 'v3' ? ['PUSHF', 'POPF'] : []);
  });

  test.each([
    ['tec', 'v2', 'ADD r,EA · 0011 rrxx · 30 34 38 3C · C S Z · 7 7 7 5 · '],
    ['tec', 'v3', 'ADD r,EA · 0011 rrxx · 30 34 38 3C · C S Z · 4 · '],
    ['tec', 'v2', 'JZ EA · 1010 01xx · A4 · – · 4/5 4/6 4/6 · '],
    ['tec', 'v2', 'OUT r,A · 1100 rr11 · C3 C7 CB CF · – · 8 · '],
    ['tac', 'v2', 'ST · 10d0 7 · 11dx 7 · – · 13dx 5 · – · – · 16dx 5 · 17dx 5'],
    ['tac', 'v1', 'LD Rd,FLAG · 14d0 · 4'],
    ['comet', 'v2', 'LAD r,adr[,x] · 12rx AAAA · – · 3 · '],
    ['group22', 'v2', 'ADDI Rb,d · 10001rrrdddddddd · S Z C V · 1 · '],
  ] as const)('for %s on %s have %s', (machine, revision, start) => {
    expect(rowsOf(machine, revision).filter((row) => row.startsWith(start))).toHaveLength(1);
  });
});
