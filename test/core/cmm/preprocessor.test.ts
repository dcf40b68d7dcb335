import { expect, test } from 'vitest';
import { preprocessOnly, type SourceOptions } from '../../../core/machines/tec7/tac/cmm/analyse';
import { formatTokens } from '../../../core/machines/tec7/tac/cmm/syntax/preprocessor';

function run(text: string, options: SourceOptions = {}, name = 'a.cmm') {
  const { report, preprocessed } = preprocessOnly({ name, text }, options);
  const faults = report.list().map(({ line, message }) => `${line}: ${message.en}`);
  return faults.length > 0
    ? faults.join('\n')
    : formatTokens(preprocessed.tokens).replace(/\s+/g, ' ').trim();
}

test.each([
  ['#define N 3\nN + N', '3 + 3'],
  ['#define F(a, b) (b - a)\nF((1, 2),\n 3) F', '(3 - (1, 2)) F'],
  ['#define F (a)\nF(1)', '(a)(1)'],
  ['#define A B + A\n#define B A\nA', 'A + A'],
  ['#define F(x) x + 1\nF(F(2))', '2 + 1 + 1'],
  ['#define F(x) [x]\n#define G F\nG(1)', '[1]'],
  ['#define S(x) #x\nS(a  + "b\\n")', '"a + \\"b\\\\n\\""'],
  ['#define N 3\n#define S(x) #x\n#define T(x) S(x)\nS(N) T(N)', '"N" "3"'],
  ['#define N 3\n#define J(a, b) a ## b\nJ(x, N) J(, y) J(z,) J(<, <)', 'xN y z <<'],
  ['#define P(f, ...) printf(f, __VA_ARGS__)\nP("a", 1, 2)', 'printf("a", 1, 2)'],
  ['#define E\n#define L <\nL E< x', '< < x'],
  ['#define A 1 \\\n + 2 // not this\nA /* nor\nthis */ A', '1 + 2 1 + 2'],
  ['#define A 1\n#undef A\nA "A" \'A\'', 'A "A" \'A\''],
  ['#define HERE __FILE__ __LINE__\n\nHERE', '"a.cmm" 3'],
  ["#if 0\nit's 日本語\n#if 1\na\n#else\nb\n#endif\n#elif 2 > 1\nc\n#else\nd\n#endif", 'c'],
  ['#define V 4\n#if defined V && defined(V) && !defined W && V * 2 == 8 && W == 0\na\n#endif', 'a'],
  ["#if (0 && 1 / 0) || (1 ? 'a' == 97 : 1 / 0) && 0x10 >> 2 == 4L\na\n#endif", 'a'],
  ['#ifndef A\na\n#endif\n#ifdef A\nb\n#endif\n#\n', 'a'],
])('%j gives %j', (text, expected) => {
  expect(run(text)).toBe(expected);
});

test.each([
  ['\n#error stop  here', '2: #error stop here'],
  ['#if 1\n', '1: this #if has no #endif'],
  ['#endif', '1: this #endif has no #if'],
  ['#if 1\n#else\n#else\n#endif', '3: #else cannot follow #else'],
  ['#if 1 +\n#endif', '1: this is not a condition'],
  ['#if 1 / 0\n#endif', '1: division by zero'],
  ['#define F(a) a\nF(1, 2)', '2: the macro F takes 1 argument, not 2'],
  ['#define F(a) a\nF(1', '2: the arguments of the macro F have no closing'],
  ['#define F(a, a) a', "1: a macro's parameters"],
  ['#define J(a) a ## +\nJ(x)', '2: ## cannot make one token of x and +'],
  ['#define A 1\n#define A 2', '2: the macro A was defined differently at a.cmm:1'],
  ['#inculde <stdio.hmm>', 'did you mean #include?'],
  ['#include <stdio.h>', 'did you mean <stdio.hmm>?'],
  ['#include　<stdio.hmm>', 'full-width space'],
  ['#include stdio', 'write #include <stdio.hmm>'],
])('%j is refused', (text, words) => {
  expect(run(text)).toContain(words);
});

test('a quoted header is looked for beside its includer, then in the folders, then in the library', () => {
  const files = {
    'src/a.hmm': 'beside\n#include "../inc/b.hmm"',
    'inc/a.hmm': 'folder',
    'inc/b.hmm': '#pragma once\nb',
  };
  const options = { readHeader: (path: string) => files[path], includeFolders: ['inc/'] };
  expect(run('#include "a.hmm"\n#include <a.hmm>\n#include "b.hmm"', options, 'src\\main.cmm')).toBe(
    'beside b folder',
  );
  expect(run('#include "ctype.hmm"', options)).toContain('isDigit');
  expect(run('#include <ctype.hmm>', { withoutStandardHeaders: true })).toContain('was not found');
});

test('-D defines a macro as 1, or as its value', () => {
  expect(run('A B C(2)', { defines: ['A', 'B="x=y z"', 'C(n)=n+1'] })).toBe('1 "x=y z" 2+1');
});
