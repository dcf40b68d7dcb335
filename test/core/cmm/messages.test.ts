import { describe, expect, test } from 'vitest';
import { buildCmm } from '../../../core/machines/tec7/tac/cmm/build';
import { compile } from '../../../core/machines/tec7/tac/cmm/compile';
import { formatDiagnostic } from '../../../core/parts/asm/diagnostics';
import { inMain, messagesOf } from '../../support/cmm';
import { readRecordings } from '../../support/system';

const CASES = readRecordings('cmm-cases.jsonl.gz');
const STDIO = '#include <stdio.hmm>';
/** The original names the line where it noticed. */
const BETTER_LINES = { 'rule-divide-by-zero': 2, 'rule-no-last-return': 1 };

test.each(CASES.filter(({ compiles }) => compiles))('$name compiles, as with the original', ({ source }) => {
  expect(compile({ name: 'a.cmm', text: source }).file).toBeDefined();
});

test.each(CASES.filter(({ errorLine }) => errorLine))(
  '$name is refused, as by the original',
  ({ name, source, errorLine }) => {
    const { file, diagnostics } = compile({ name: 'a.cmm', text: source });
    expect(file).toBeUndefined();
    expect(diagnostics.map(({ line }) => line)).toEqual([BETTER_LINES[name] ?? errorLine]);
  },
);

describe('a habit or a slip gets one message, at its place, in both languages', () => {
  test.each([
    ['int i = 0; i++;', 13, 'write i = i + 1'],
    ['for (int k = 9; k > 0; k--) {}', 25, 'write k = k - 1'],
    ['int i = 0; ++i;', 12, 'warning: in C-- ++ is only two signs'],
    ['int i = 0; i += 2;', 14, 'write i = i + …'],
    ['int a[3]; a[0] = 1;', 5, 'int[] a = iMalloc(3);'],
    ['char *words[]; words = null;', 7, 'write char[][] words'],
    ['int n = 0; scanf("%d", &n);', 12, 'no scanf'],
    ['int[] a; a[0] = 1;', 10, 'warning: a may be used here before it refers to anything'],
    ['int n = 1; if (n) n = 2;', 16, 'write n != 0'],
    ['int n = 1; while (n = 2) {}', 19, 'to compare, write =='],
    ['char c = (char) 65;', 10, 'write chr(x)'],
    ['int *p; p[0] = 1;', 5, 'no pointers'],
    ['int　i;', 4, 'full-width space'],
    ['int i；', 6, 'half-width ;'],
    ['int 合計 = 0;', 5, 'only in a string or a comment'],
    ['char[] s = "abc”;', 12, 'curly quote'],
    ['printf("hi");', 1, '#include <stdio.hmm>'],
    ['int n = strlen("hi");', 9, 'did you mean strLen?'],
    ['int count = 0; cuont = 1;', 16, 'did you mean count?'],
    ['System.out.println("hi");', 1, 'no methods'],
    ['int[] a = new int[3]; a[0] = 1;', 11, 'no new'],
    ['int[] a = null; int n = a.length;', 27, 'does not know its length'],
    ['float x; x = 1;', 1, 'only type of number'],
    ['bool b = true;', 1, 'spelled boolean'],
    ['int x = 1.5;', 9, 'only whole numbers'],
    ['const int n = 3;', 1, 'no const'],
    ['switch (1) { case 1: break; }', 1, 'no switch'],
    ['int m = 1 > 2 ? 1 : 2; m = 3;', 15, 'use if and else'],
    ['char c = "a";', 10, "goes in ' '"],
    ['int i = 1', 9, 'a ";" is missing'],
    ['for (int i = 0, i < 3; i = i + 1) { main(); }', 19, 'expected ";"'],
    ['if (true) main(); main(); else main();', 27, 'need { }'],
    ['char[] s = "a"; if (s == "a") main();', 21, 'warning: this compares where the strings are'],
    ['int n = 3; n = -7 / n;', 16, 'warning: at run time / takes both sides as unsigned'],
    [
      'int sum; for (int i = 0; i < 3; i = i + 1) sum = sum + i;',
      50,
      'warning: sum may be read here before it is set',
    ],
    ['int x; if (main() > 0) x = 1; main(); int y = x;', 47, 'warning: x may be read'],
  ])('%s', (body, column, words) => {
    const [message, ...more] = messagesOf(inMain(body));
    expect(message).toContain(`a.cmm:3:${column}: `);
    expect(message).toContain(words);
    expect(more).toEqual([]);
    expect(messagesOf(inMain(body), {}, 'ja')[0]).toMatch(/[ぁ-ん]/);
  });

  test.each([
    ['int x; if (main() > 0) x = 1; else x = 2; int y = x;'],
    ['int x; while (true) { x = 1; if (main() > 0) break; } int y = x;'],
    ['int a = 1, b = 2; a = a--b; a = a++b;'],
  ])('but nothing is said of %s', (body) => {
    expect(messagesOf(inMain(body))).toEqual([]);
  });
});

test.each([
  ['"%d %s", 1, 2', '%s cannot print this, which is int'],
  ['"%d", "a"', '%d cannot print this, which is char[]'],
  ['"%ld", 1', '%ld cannot print this'],
  ['"%d %5d", 1', 'no argument for %5d'],
  ['"a", 1', 'no % for this argument'],
  ['"%f", 1', 'printf has no %f'],
  ['"%-5d%% %04x %c %s", \'a\', "b", 65, "c"', undefined],
])('printf(%s)', (given, words) => {
  expect(messagesOf(inMain(`printf(${given});`, STDIO))).toEqual(
    words ? [expect.stringContaining(words)] : [],
  );
});

test('a missing brace is blamed on the block whose indentation does not close', () => {
  expect(messagesOf(inMain('  while (true) {\n    if (true) {\n    }\n  main();'))).toEqual([
    expect.stringMatching(/^a\.cmm:3:16: this "\{"/),
  ]);
});

test('errors of every stage are reported together', () => {
  const source =
    '#defin A\nint f( {\n}\nint g() {\n  int i = ;\n  i = true;\n  h();\n  return 0;\n}\nchar c = 1;\n';
  expect(messagesOf(source).map((message) => message.split(':')[1])).toEqual(['1', '2', '5', '7', '10']);
});

test('an error in a macro is placed at its use, and one in a header names who included it', () => {
  const readHeader = (path: string) =>
    path === 'my.hmm' ? '#define TWICE(x) ((x) + flag)\nboolean flag = 1;\n' : undefined;
  expect(messagesOf(inMain('  int n = TWICE(missing);', '#include "my.hmm"'), { readHeader })).toEqual([
    expect.stringMatching(/^my\.hmm:2:16: this is int.* \(included at a\.cmm:1\)$/),
    'a.cmm:3:11: + works on numbers, and this is boolean (in the macro TWICE, defined at my.hmm:1)',
    'a.cmm:3:17: missing is not declared',
  ]);
});

describe('linking', () => {
  const linked = (...texts: string[]) =>
    buildCmm(texts.map((text, i) => ({ name: `${'ab'[i]}.cmm`, text }))).diagnostics.map((found) =>
      formatDiagnostic(found, 'en'),
    );

  test('main must be there, and public', () => {
    expect(linked('int main() { return 0; }')).toEqual([
      expect.stringMatching(/^a\.cmm:1:5: main must be public/),
    ]);
    expect(linked('')).toEqual([expect.stringMatching(/^a\.cmm:1:1: the program has no main/)]);
  });

  test('a function that is never defined is named where it is called', () => {
    expect(linked(inMain('f();', 'public void f();'))).toEqual([
      expect.stringMatching(/^a\.cmm:3:1: f is declared, but none/),
    ]);
    expect(linked(inMain('f();', 'void f();'), 'public void f() {}')).toEqual([
      expect.stringContaining('must be declared public'),
    ]);
  });

  test('a second definition is named at its line of C--', () => {
    expect(linked(inMain('', 'public void f() {}'), '\n\npublic void f() {}')).toEqual([
      expect.stringMatching(/^b\.cmm:3:13: .*_f.*a\.cmm/),
    ]);
  });

  test("a program's own function stands in for the library's", () => {
    expect(
      linked(inMain('printf("%s", "a");', `${STDIO}\npublic int strLen(char[] s) { return 0; }`)),
    ).toEqual([]);
  });
});
