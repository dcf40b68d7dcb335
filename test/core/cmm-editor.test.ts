import { describe, expect, test } from 'vitest';
import { LIBRARY_FILES } from '../../core/machines/tec7/tac/cmm/library-files';
import { suggest } from '../../core/tools/cmm-editor/complete';
import { beginsFunction, indentOf, indentUnitOf } from '../../core/tools/cmm-editor/indent';
import { definitionAt, explain, functionsIn } from '../../core/tools/cmm-editor/look-up';

const OTHERS = [
  {
    name: 'shape.hmm',
    text: `#define SIDES 4 // of a square
struct Point { int x, y; Point next; };
// Twice as much.
public int twice(int n);
public int fast();
public Point origin;
`,
  },
  { name: 'shape.cmm', text: '#include "shape.hmm"\n\npublic int twice(int n) { return 2 * n; }\n' },
  { name: 'fast.s', text: '; fast\n_fast\tRET\n' },
];
const HEAD = '#include "shape.hmm"\nPoint[] all = array(3);\nPoint first() { return origin; }\n';

/** `‸` is the cursor. */
function at(marked: string, name = 'main.cmm') {
  const files = {
    source: { name, text: marked.replace('‸', '') },
    others: OTHERS,
    nearbyHeaders: ['shape.hmm'],
  };
  return [files, marked.indexOf('‸')] as const;
}
const inMain = (code: string) => `${HEAD}public int main(int argc) {\n${code}\n}\n`;
const offered = (marked: string) => suggest(...at(marked))?.options;
const labels = (marked: string) => offered(marked)?.map(({ label }) => label);

describe('completion', () => {
  test.each([
    ['int a; ‸ int b;', 'a argc'],
    ['int a; { int b; } a = ‸', 'a argc'],
    ['int a; if (a > 0) { int b; while (f(‸', 'b a argc'],
    ['for (int i = 0; i < ‸', 'i argc'],
    ['for (int i = 0; i < 3; i = i + 1) argc = ‸', 'i argc'],
    ['for (int i = 0; i < 3; i = i + 1) argc = 1; ‸', 'argc'],
    ['do { int d; ‸ } while (true);', 'd argc'],
    ['int a; a++; foo(; int b; if (true) a = 1; else ‸', 'b a argc'],
    ['int a;\n#if 0\nint b;\n#endif\n‸', 'a argc'],
  ])('the locals of %j are %s', (code, names) => {
    const locals = offered(inMain(code)).filter(({ rank }) => rank === 2);
    expect(locals.map(({ label }) => label).join(' ')).toBe(names);
  });

  test.each([
    'origin.‸',
    'origin.ne‸',
    'Point p; if (p.next.‸',
    'return all[argc + 1].‸',
    'twice(1 + first().‸)',
    'if (true) (origin).‸',
    'for (Point p = origin; p.‸',
    'while (true) { argc = origin.\n‸ }',
  ])('the fields follow %j', (code) => expect(labels(inMain(code))).toEqual(['x', 'y', 'next']));

  test('what is not a struct has no fields', () => {
    for (const code of ['argc.‸', 'origin; nothing.‸', 'origin; .‸'])
      expect(labels(inMain(code))).toEqual([]);
  });

  test('globals, macros and keywords are offered where they fit, though a header is missing', () => {
    const inside = labels(`#include "gone.hmm"\n#include <gone.hmm>\n${inMain('‸')}`);
    expect(inside).toEqual(expect.arrayContaining(['twice', 'all', 'Point', 'SIDES', 'main', 'while']));
    expect(inside).not.toContain('public');
    expect(labels(`${HEAD}pub‸`)).toEqual(expect.arrayContaining(['public', 'Point']));
    expect(labels(`${HEAD}pub‸`)).not.toContain('while');
  });

  test.each(['// tw‸', '/* tw‸ */', 'f("tw‸");', 'int tw‸', 'Point[] tw‸', 'Point tw‸', '1‸', '#define TW‸'])(
    'nothing is offered in %j',
    (code) => expect(offered(inMain(code))).toBeUndefined(),
  );

  test('directives and headers', () => {
    expect(labels('#in‸')).toContain('include');
    expect(labels('#include <st‸')).toEqual(expect.arrayContaining(['stdio.hmm', 'sys/fs.hmm']));
    expect(suggest(...at('#include "s‸"\n'))).toMatchObject({
      from: 10,
      to: 12,
      options: [{ inserts: 'shape.hmm"' }],
    });
  });

  test.each([
    ['', '#include <string.hmm>\n\n'],
    ['// Title\n\n', '// Title\n\n#include <string.hmm>\n\n'],
    ['// About f\n', '#include <string.hmm>\n\n// About f\n'],
    ['#include <stdio.hmm>\n\n', '#include <stdio.hmm>\n#include <string.hmm>\n\n'],
    ['#ifndef A\n#define A\n', '#ifndef A\n#define A\n#include <string.hmm>\n\n'],
  ])('a function of the library brings its #include after %j', (start, wanted) => {
    const { include } = offered(`${start}void f() { strL‸`).find(({ label }) => label === 'strLen');
    expect(start.slice(0, include.offset) + include.line + start.slice(include.offset)).toBe(wanted);
  });

  test('an included function needs none, and internal names wait for their underscore', () => {
    const text = '#include <stdio.hmm>\nvoid f() { ';
    expect(offered(`${text}‸`).find(({ label }) => label === 'printf').include).toBeUndefined();
    expect(labels(`${text}‸`)).not.toContain('_flushAll');
    expect(labels(`${text}_‸`)).toContain('_flushAll');
  });
});

describe('hover', () => {
  test.each([
    ['tw‸ice(1);', 'int twice(int n)', 'Twice as much.'],
    ['twice(SI‸DES);', '#define SIDES 4', 'of a square'],
    ['origin.ne‸xt = null;', 'Point next', undefined],
    ['/* How many. */\nint n;\n‸n++;', 'int n', 'How many.'],
    ['char[] s = "//"; s‸ = null;', 'char[] s', undefined],
    ['#if SID‸ES\n#endif', '#define SIDES 4', 'of a square'],
    ['ch‸r(1);', 'char chr(int code)', 'The character with that code.'],
  ])('%j', (code, declaration, comment) => {
    const found = explain(...at(inMain(code)));
    expect([found.declaration, found.comment?.en]).toEqual([declaration, comment]);
  });

  test("the library's comment is in one language at a time", () => {
    const { comment } = explain(...at('#include <stdio.hmm>\nvoid f() { put‸char('));
    expect(comment).toEqual({
      en: expect.stringMatching(/^Prints[ -~]+$/),
      ja: expect.stringMatching(/^1 文字/),
    });
  });

  test('a comment, a string and an unknown name have none', () => {
    for (const code of ['// tw‸ice', '"tw‸ice";', 'noth‸ing;'])
      expect(explain(...at(inMain(code)))).toBeUndefined();
  });
});

describe('definitions', () => {
  test.each([
    ['ar‸gc = 1;', 'main.cmm:4:20'],
    ['tw‸ice(1);', 'shape.cmm:3:11'],
    ['fa‸st();', 'fast.s:2:0'],
    ['ori‸gin.x = 1;', 'shape.hmm:6:13'],
    ['origin.‸y = 1;', 'shape.hmm:2:22'],
    ['argc = SI‸DES;', 'shape.hmm:1:8'],
    ['#include <cty‸pe.hmm>', 'tec7:include/ctype.hmm:1:0'],
  ])('%j leads to %s', (code, place) => {
    const { file, line, start } = definitionAt(...at(inMain(code)));
    expect(`${file}:${line}:${start}`).toBe(place);
  });

  test("a library function leads to its header, and from there to the library's source", () => {
    const { file } = definitionAt(...at('#include <string.hmm>\nint f() { return str‸Len(""); }'));
    const header = LIBRARY_FILES.get(file).text.replace('int strLen', 'int ‸strLen');
    expect([file, definitionAt(...at(header, file)).file]).toEqual([
      'tec7:include/string.hmm',
      'tec7:lib/string.cmm',
    ]);
  });

  test('a missing header leads nowhere', () =>
    expect(definitionAt(...at('#include "go‸ne.hmm"'))).toBeUndefined());

  test("a file's own functions are listed", () =>
    expect(functionsIn(at(inMain('‸'))[0])).toEqual([
      { name: 'first', line: 3 },
      { name: 'main', line: 4 },
    ]));
});

const INDENTED = `struct Pair {
  int a, b;
};
int[] table = {
  1, 2,
  3
};
int f(int a,
      int b) {
#ifdef A
  for (int i = 0; i < 3; i = i + 1)
    if (a > b) // {
      a = '}';
  if (a > 0) {
    a = a +
      b;
  } else if (b > 0)
  {
    g(
      1);
  } else
    b = 1;
  do {
    a = 1;
  } while (false);
#endif
  return a;
}
`;

test('each line is indented as it stands', () => {
  const lines = INDENTED.split('\n');
  const indented = lines.map((line, i) => {
    const before = lines.slice(0, i).join('\n') + '\n';
    return ' '.repeat(indentOf(before, line, 2, 8)) + line.trimStart();
  });
  expect(indented.join('\n')).toBe(INDENTED);
  expect(lines.map((line) => line.trim()).filter(beginsFunction)).toEqual(['int f(int a,']);
  expect(['', 'f() {\n\tx;', 'f() {\n    x;'].map(indentUnitOf)).toEqual(['  ', '\t', '    ']);
});

test('no place in a text that breaks off there is too much for any of them', () => {
  const text = HEAD + INDENTED;
  for (let offset = 0; offset <= text.length; offset++) {
    const [files] = at(text.slice(0, offset));
    for (const ask of [suggest, explain, definitionAt]) ask(files, offset);
    indentOf(`${files.source.text}\n`, '}', 2, 8);
  }
});
