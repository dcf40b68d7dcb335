// The manual's two languages stay in step, and its links work on GitHub as they do in the app.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { Marked, type MarkedToken } from 'marked';
import { describe, expect, test } from 'vitest';
import { pathOf } from '../renderer/help/book';
import { sectionsOf } from '../renderer/help/outline';

const ROOT = join(import.meta.dirname, '..');
const FOR_DEVELOPERS = ['architecture', 'cmm-compiler', 'jobs', 'library', 'testing', 'translating'];
const COMMENT = /(^|\s+)(;|# |\/\/).*$/gm;

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');
const namesIn = (folder: string) =>
  readdirSync(join(ROOT, folder))
    .flatMap((file) => /^(.+)\.md$/.exec(file)?.[1] ?? [])
    .sort();

const TWINNED = namesIn('docs').filter((name) => !FOR_DEVELOPERS.includes(name));
const PAIRS = [
  ['README.md', 'README.ja.md'],
  ...TWINNED.map((name) => [pathOf(name, 'en'), pathOf(name, 'ja')]),
];
const PAGES = [...PAIRS.flat(), ...FOR_DEVELOPERS.map((name) => pathOf(name, 'en'))];

/** At every depth: in lists, tables and links too. */
function tokensOf(markdown: string): MarkedToken[] {
  const marked = new Marked();
  const tokens: MarkedToken[] = [];
  void marked.walkTokens(marked.lexer(markdown), (token) => void tokens.push(token as MarkedToken));
  return tokens;
}

/** Each heading's level, with its section's code. Headings cannot be compared, but the code shows their order. */
function outlineOf(markdown: string) {
  const sections: { depth: number; blocks: string[]; commands: Set<string> }[] = [];
  for (const token of tokensOf(markdown)) {
    if (token.type === 'heading') sections.push({ depth: token.depth, blocks: [], commands: new Set() });
    if (token.type === 'code') sections.at(-1).blocks.push(token.text.replace(COMMENT, ''));
    if (token.type === 'codespan' && /^(tec7|npm|npx|node) |(^|[ [])--?[a-z]/.test(token.text))
      sections.at(-1).commands.add(token.text);
  }
  return sections;
}

/** The links and images that stay in the project, with paths from its root. */
function linksOf(page: string) {
  return tokensOf(read(page))
    .flatMap((token) => (token.type === 'link' || token.type === 'image' ? token.href : []))
    .filter((href) => !/^[a-z]+:/.test(href))
    .map((href) => {
      const [file, anchor] = decodeURIComponent(href).split('#');
      return { href, anchor, path: file ? posix.join(posix.dirname(page), file) : page };
    });
}

test('every page for students and teachers has a Japanese twin, and no other has', () => {
  expect(namesIn('docs/ja')).toEqual(TWINNED);
});

describe.each(PAIRS)('%s and %s', (english, japanese) => {
  test('have the same headings, with the same commands under each', () => {
    expect(outlineOf(read(japanese))).toEqual(outlineOf(read(english)));
  });

  test('the Japanese leads to Japanese pages, where there are any', () => {
    const toEnglish = linksOf(japanese).filter(({ path }) =>
      TWINNED.some((name) => path === pathOf(name, 'en')),
    );
    expect(toEnglish).toEqual([]);
  });
});

test.each(PAGES)('every link, image and anchor of %s resolves', (page) => {
  const broken = linksOf(page).filter(({ path, anchor }) => {
    if (!existsSync(join(ROOT, path))) return true;
    return anchor !== undefined && !sectionsOf(read(path)).some((section) => section.anchor === anchor);
  });
  expect(broken.map(({ href }) => href)).toEqual([]);
});

test('the npm package has the twins as well as the English pages', () => {
  expect(JSON.parse(read('package.json')).files).toEqual(
    expect.arrayContaining(['docs/*.md', 'docs/ja/*.md']),
  );
});

describe('the comparison', () => {
  const page = '# A\n\n```sh\ntec7 run a.t7 # runs\n```\n\n## B\n\n| x |\n| - |\n| `--card demo` |\n';

  test('passes over words and comments', () => {
    expect(outlineOf(page.replace('# A', '# あ').replace('runs', '実行'))).toEqual(outlineOf(page));
  });

  test.each([
    ['## B', '### B'],
    ['a.t7', 'b.t7'],
    ['--card', '--rom'],
  ])('notices %s becoming %s', (from, to) => {
    expect(outlineOf(page.replace(from, to))).not.toEqual(outlineOf(page));
  });
});
