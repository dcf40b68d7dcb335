// What the compiler's code does, on a bare TaC.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { assemblyOf, compile } from '../../../core/machines/tec7/tac/cmm/compile';
import { runBare, STACK_TOP } from '../../support/cmm';
import { randomProgram } from '../../support/random-cmm';
import { readRecordings } from '../../support/system';

const CASES = readRecordings('cmm-cases.jsonl.gz').filter(({ returns }) => returns !== undefined);
const MODES = { optimised: {}, 'optimised for a user': { isKernel: false }, plain: { plain: true } };
const RUNS = 100 * Number(process.env.TEC7_FUZZ ?? 1);

describe.each([false, true])("with plain code %s, the original compiler's results are ours", (plain) => {
  test('in every recorded case', () => {
    const differing = CASES.filter(({ source, returns }) => runBare(source, { plain }).result !== returns);
    expect(differing.map(({ name }) => name)).toEqual([]);
  }, 120_000);
});

test("the benchmarks take at most 0.7 of the original's states, and none takes more", () => {
  const ratios = CASES.filter(({ states }) => states).map(
    ({ source, states }) => runBare(source).states / states,
  );
  expect(ratios).toHaveLength(8);
  expect(Math.max(...ratios)).toBeLessThan(1);
  expect(ratios.reduce((a, b) => a * b) ** (1 / ratios.length)).toBeLessThan(0.7);
});

test('random programs give what the reference evaluator does, and leave the stack as it was', () => {
  const property = fc.property(fc.noShrink(fc.noBias(fc.integer())), (seed) => {
    const { source, result } = randomProgram(seed);
    for (const [mode, options] of Object.entries(MODES))
      expect(runBare(source, options).registers, `${mode}\n${source}`).toMatchObject({
        G0: result,
        SSP: STACK_TOP,
      });
  });
  fc.assert(property, { numRuns: RUNS });
}, 600_000);

describe.each(Object.entries(MODES))('%s', (_, options) => {
  const result = (body: string, before = '') =>
    (runBare(`${before} public int main() { ${body} }`, options).result << 16) >> 16;

  test('division is unsigned, a shift for a power of two, and signed between constants', () => {
    expect(result('int a = -7; return a / 3;')).toBe(21843);
    expect(result('int a = -7; return a / 2;')).toBe(-4);
    expect(result('int a = -7, b = 2; return a / b;')).toBe(32764);
    expect(result('return -7 / 2;')).toBe(-3);
    expect(result('int a = -7; return a % 4;')).toBe(1);
  });

  test('arguments go from the right, a right side before its left, and a variable is read last', () => {
    const next =
      'int n; int[] a = array(4); int next() { n = n + 1; return n; } int pair(int x, int y) { return 10 * x + y; }';
    expect(result('return pair(next(), next());', next)).toBe(21);
    expect(result('a[next()] = next(); return a[2];', next)).toBe(1);
    expect(result('return n + next();', next)).toBe(2);
    expect(result('int x; return (x = 1) + (x = 2);')).toBe(3);
  });

  test('&& and || stop early, also among the arguments of a call', () => {
    const f =
      'int n; boolean count() { n = n + 1; return true; } public int f(int a, boolean b, int c) { return a + ord(b) + c; }';
    expect(
      result('int k = 20; return f(k, n > 0 && count(), f(k, n == 0 || count(), 300)) + 1000 * n;', f),
    ).toBe(341);
  });

  test('strings are UTF-8, and may be long or hold a zero', () => {
    expect(result('char[] s = "あ1"; return s[0] + s[3];')).toBe(0xe3 + 0x31);
    expect(result(`char[] s = "${'ab'.repeat(100)}"; return s[199] + s[200];`)).toBe(0x62);
    expect(result('char[] s = "a\\0b;\\"\\\\"; return s[2] + s[5];')).toBe(0x62 + 0x5c);
  });

  test('a function with ... finds its arguments, even one that it has changed', () => {
    const source =
      'public int[] _args(); int sum(int n, ...) { n = n - 1; int[] a = _args(); return a[0] + a[1] + a[2]; }';
    const args = '__args\tLD\tG0,FP\n\tADD\tG0,#4\n\tRET\n';
    expect(runBare(`${source} public int main() { return sum(3, 40, 500); }`, options, args).result).toBe(
      542,
    );
  });

  test('G3 to G11 and FP are kept', () => {
    const kept = ['G3', 'G4', 'G5', 'G6', 'G7', 'G8', 'G9', 'G10', 'G11', 'FP'];
    const probe = `_probe${kept.map((name, i) => `\tLD\t${name},#${i + 1}\n`).join('')}\tCALL\t_work\n\tHALT\n`;
    const names = Array.from({ length: 14 }, (_, i) => `v${i}`);
    const work = `public int g; public int id(int x) { if (x > 99) return id(x - 1); return x; }
      public int work() { ${names.map((name) => `int ${name} = id(g + 1);`).join(' ')} return ${names.join(' + ')}; }`;
    const { registers } = runBare(
      `${work} public int probe(); public int main() { return probe(); }`,
      options,
      probe,
    );
    expect(registers).toMatchObject({ G0: 14, ...Object.fromEntries(kept.map((name, i) => [name, i + 1])) });
  });
});

describe('the assembly', () => {
  const code = (text: string, options = {}) =>
    assemblyOf(compile({ name: 'a.cmm', text }, { isKernel: true, ...options }).file).text;
  const instructions = (text: string, options = {}) =>
    code(text, options)
      .match(/(?<=^\t).*/gm)
      .join('; ')
      .replaceAll('\t', ' ');

  test('of a leaf has no frame, and its loop is tested at the bottom', () => {
    expect(
      instructions('public int f(int n) { int s = 0; while (n > 0) { s = s + n; n = n - 1; } return s; }'),
    ).toBe('LD G1,2,SP; LD G0,#0; JMP .f.1; ADD G0,G1; SUB G1,#1; CMP G1,#0; JGT .f.2; RET');
  });

  test('with -O0 keeps every variable in the frame, under the line that it is for', () => {
    expect(code('public int f(int n) {\n  int s = n + 1;\n  return s;\n}', { plain: true })).toContain(
      '; 2: int s = n + 1;\n\tLD\tG0,4,FP\n\tADD\tG0,#1\n\tST\tG0,-2,FP\n; 3: return s;',
    );
  });

  test('of an interrupt function saves what the original does, in the same places', () => {
    expect(instructions('public int n; public interrupt tick() { n = n + 1; }')).toBe(
      'PUSH G0; PUSH G1; PUSH G2; PUSH FP; LD FP,SP; LD G0,_n; ADD G0,#1; ST G0,_n; POP FP; POP G2; POP G1; POP G0; RETI',
    );
  });

  test('reads a global afresh in each round of a wait', () => {
    expect(
      instructions('int ready = 0; interrupt done() { ready = 1; } public void f() { while (ready == 0); }'),
    ).toContain('LD G0,.ready; CMP G0,#0; JZ');
  });

  test('checks the stack only outside a kernel', () => {
    expect(code('public void f() {}', { isKernel: false })).toContain('__stkChk');
    expect(code('public void f() {}')).not.toContain('__stkChk');
  });
});
