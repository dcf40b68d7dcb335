import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildCmm } from '../../../core/machines/tec7/tac/cmm/build';
import { compile } from '../../../core/machines/tec7/tac/cmm/compile';
import { LIBRARY_INDEX } from '../../../core/machines/tec7/tac/cmm/library';
import { LIBRARY_FILES, STANDARD_HEADERS } from '../../../core/machines/tec7/tac/cmm/library-files';
import { LIMITS } from '../../../core/parts/text/limits';
import { inMain, messagesOf, runBare } from '../../support/cmm';
import { readRecordings } from '../../support/system';

const times = (count: number, make: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => make(i)).join('');
const DEEP = 20_000;
const HEADERS = {
  'self.hmm': '#include "self.hmm"\n',
  ...Object.fromEntries(
    Array.from({ length: 40 }, (_, i) => [`${i}.hmm`, i < 39 ? `#include "${i + 1}.hmm"\n`.repeat(2) : '']),
  ),
};

test.each([
  ['a header that includes itself', '#include "self.hmm"', 'files deep'],
  ['headers that double', '#include "0.hmm"', 'included files come to more'],
  ['macros that double', `${times(60, (i) => `#define M${i} M${i + 1} M${i + 1}\n`)}M0`, 'tokens'],
  [
    'a name that doubles',
    `#define J(a) a ## a\n#define K(a) J(a)\n${'K('.repeat(60)}x${')'.repeat(60)}`,
    'tokens',
  ],
  ['nested macros', `#define F(a) a\n${'F('.repeat(500)}1${')'.repeat(500)}`, 'nested more'],
  ['a long string in a macro', `#define S "${'a'.repeat(100_000)}"\n${'S '.repeat(DEEP)}`, 'tokens'],
  ['strings', inMain(`char[] s; ${`s = "${'a'.repeat(1000)}";`.repeat(70)}`), '64 KiB'],
  ['a nested #if', `#if ${'('.repeat(DEEP)}`, 'nested more'],
  ['brackets', inMain(`int i = ${'('.repeat(DEEP)}1;`), 'nested more'],
  ['signs', inMain(`int i = ${'~'.repeat(DEEP)}1;`), 'nested more'],
  ['a long sum', inMain(`int i = 0; i = i${' + i'.repeat(DEEP)};`), 'nested more'],
  ['blocks', inMain('{'.repeat(DEEP)), 'nested more'],
  ['else ifs', inMain('if (true) ; else '.repeat(DEEP)), 'nested more'],
  ['dimensions', `int${'[]'.repeat(DEEP)} a;`, 'nested more'],
  ['first values', `int[] a = ${'{'.repeat(DEEP)}`, 'nested more'],
  ['locals', inMain(times(600, (i) => `int v${i};`)), 'local variables'],
  ['an array', 'int[][][] a = array(30000, 30000, 30000);', '64 KiB'],
  ['code', inMain('g = g + 1;\n'.repeat(40_000), 'int g;'), '64 KiB'],
  [
    'code that is only just too large',
    inMain('f(1);\n'.repeat(7000), 'public void f(int a) { f(a); }'),
    'memory',
  ],
  ['errors', '1;\n'.repeat(DEEP), 'stopped after'],
])('too much of %s is refused', (_, text, words) => {
  const { output, diagnostics } = buildCmm([{ name: 'a.cmm', text }], {
    readHeader: (path) => HEADERS[path],
  });
  expect(output).toBeUndefined();
  expect(diagnostics.at(-1)).toMatchObject({
    file: expect.stringMatching(/\.[ch]mm$/),
    message: { en: expect.stringContaining(words) },
  });
});

test('nesting just within the limit compiles and runs', () => {
  const depth = LIMITS.cmmNesting - 5;
  const bodies = [
    `return ${'(g + '.repeat(depth)}0${')'.repeat(depth)};`,
    `return ${'id(g + '.repeat(depth / 2)}${depth - Math.floor(depth / 2)}${')'.repeat(depth / 2)};`,
    `${'if (g == 0) return 0; else '.repeat(depth)}g = ${depth}; return g;`,
    `${'while (true) {'.repeat(depth)}return ${depth};${'}'.repeat(depth)} return 0;`,
  ];
  for (const body of bodies)
    expect(
      runBare(`public int g = 1; int id(int x) { return x; } public int main() { ${body} }`).result,
    ).toBe(depth);
});

test('damaged programs get messages or code, and never an exception', () => {
  const sources = readRecordings('cmm-cases.jsonl.gz').filter(({ name }) => !name.startsWith('random'));
  const words = [
    ...'(){}[];,.=+-#"\'\\\n　',
    '##',
    '/*',
    '...',
    'int',
    'void',
    'struct',
    'return',
    'array',
    'null',
    'public',
    'main',
    'else',
    'x',
    '0',
    '\n#define ',
    '\n#if ',
  ];
  const edit = fc.record({
    at: fc.nat(),
    removes: fc.nat(2),
    puts: fc.option(fc.oneof(fc.constantFrom(...words), fc.nat())),
  });
  const property = fc.property(
    fc.constantFrom(...sources),
    fc.array(edit, { minLength: 1, maxLength: 3 }),
    ({ source }, edits) => {
      const tokens: string[] = source.match(/\w+|\s+|[^]/g);
      for (const { at, removes, puts } of edits)
        tokens.splice(
          at % tokens.length,
          removes,
          typeof puts === 'number' ? tokens[puts % tokens.length] : (puts ?? ''),
        );
      const text = tokens.join('');
      const { output, diagnostics } = buildCmm([{ name: 'a.cmm', text }]);
      expect(diagnostics.some(({ severity }) => severity === 'error')).toBe(!output);
      for (const { line, message } of diagnostics) {
        expect(line).toBeLessThanOrEqual(text.split('\n').length);
        // The assembler has nothing to say of the compiler's own code.
        expect(message.en).not.toMatch(/label|mnemonic|operand/);
      }
    },
  );
  fc.assert(property, { numRuns: 500 * Number(process.env.TEC7_FUZZ ?? 1) });
}, 600_000);

test("the library compiles without a warning, and its index has every function of the headers' and its own", () => {
  const publicFunctions = (text: string, name: string, defined: boolean) => {
    const { file, diagnostics } = compile({ name, text });
    expect(diagnostics).toEqual([]);
    const globals = [...file.program.globals.values()];
    return globals
      .filter((one) => one.kind === 'function' && one.isPublic && Boolean(one.definition) === defined)
      .map((one) => `_${one.name}`);
  };
  for (const { name, text } of LIBRARY_FILES.values()) {
    if (!name.endsWith('.cmm')) continue;
    for (const label of publicFunctions(text, name, true))
      expect(LIBRARY_INDEX.get(label)?.name, label).toBe(name);
    expect(text).not.toMatch(/^public [^(\n]*=/m);
  }
  const everyHeader = [...STANDARD_HEADERS.keys()].map((name) => `#include <${name}>\n`).join('');
  expect(publicFunctions(everyHeader, 'a.cmm', false).filter((label) => !LIBRARY_INDEX.has(label))).toEqual(
    [],
  );
  expect(messagesOf(everyHeader + everyHeader)).toEqual([]);
});

test('only what a program uses is linked', () => {
  const labels = (body: string) =>
    buildCmm([
      { name: 'a.cmm', text: inMain(body, '#include <stdio.hmm>\n#include <string.hmm>') },
    ]).output.symbols.map(({ name }) => name);
  expect(labels('strLen("a");')).toContain('_strLen');
  expect(
    labels('strLen("a");').filter((name) => ['_strCpy', '_printf', '_malloc', '_fopen'].includes(name)),
  ).toEqual([]);
});
