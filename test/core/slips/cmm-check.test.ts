import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { outputOf } from '../../../core/machines/program-file';
import { buildCmm } from '../../../core/machines/tec7/tac/cmm/build';
import { cardWith } from '../../../core/parts/card/contents';
import { checkUnderOurKernel } from '../../../core/tools/slips/cmm/cmm-check';
import { attachWhileWatching } from '../../../core/tools/slips/program/check';
import { LIBRARY_CASES } from '../../data/cmm/library';
import { comparable } from '../../support/boards';
import { runHosted } from '../../support/hosted';
import { readRecordings } from '../../support/system';

const HEADERS = ['crt0', 'stdio', 'stdlib', 'string', 'syslib'].map((name) => `#include <${name}.hmm>\n`);
const GLOBALS = `struct Node { int value; Node next; };
int[] a = array(4); int[] b = array(4); char[] s = array(4); int[][] m = array(2, 3); int g;`;

/** Line 1 is the body's first. Each `|` begins another. */
function program(body: string, functions = '') {
  const text = `${HEADERS.join('')}${GLOBALS} ${functions}\npublic int main(int argc, char[][] argv) {\n`;
  return `${text}${body.replaceAll(' | ', '\n')}\nreturn 0; }`;
}
const FIRST_LINE = HEADERS.length + 4;

function checked(text: string, setting = {}) {
  const assembly = buildCmm([{ name: 'p.cmm', text }], { plain: true });
  const exe = outputOf(assembly).binary;
  const slips = [];
  let machine;
  const prepare = (tac) => {
    machine = tac;
    attachWhileWatching(
      checkUnderOurKernel(tac, assembly.debugInfo(), (slip) => slips.push(slip)),
      tac,
    );
  };
  const run = runHosted({ exe }, { ...setting, prepare });
  return { exe, slips, run, machine };
}

function told(body: string, functions = '') {
  const relative = (line) => line - FIRST_LINE + 1;
  return checked(program(body, functions)).slips.map(
    ({ at, message }) =>
      `${relative(at.line)}: ${message.en.replace(/line (\d+)/g, (_, line) => `line ${relative(line)}`)}`,
  );
}

describe('a slip is told once, at its line, with its values', () => {
  // prettier-ignore
  test.each([
    ['Node n = null; | g = n.next.value;', '2: n.next: n is null.'],
    ['int[] p = null; | p[2] = 1;', '2: p[2]: p is null.'],
    ['Node n = calloc(1, sizeof(Node)); | g = n.next.value;', '2: n.next.value: n.next is null.'],
    ['g = strLen(null);', '1: strLen was given null'],
    ['char[] f = null; | printf(f);', '2: printf was given null'],
    ['free(null);', '1: free was given null'],
    ['for (int i = 0; i < 7; i = i + 1) | a[i] = a[i] + 1;', '2: a[4]: a has 4 elements, so an index goes from 0 to 3.'],
    ['g = -1; | g = b[g];', '2: b[-1]: b has 4 elements'],
    ['a[4] = 0;', '1: a[4]: a has 4 elements'],
    ['g = 3; | s[g + 1] = s[g];', '2: s[4]: s has 4 elements'],
    ['char[] t = "abc"; | int i = 5; | g = t[i];', '3: t[5]: t has 4 elements'],
    ['int i = 1; | m[i][i + 2] = 0;', '2: m[i][3]: m[i] has 3 elements'],
    ['char[] p = malloc(3); | g = p[3];', '2: p[3]: p has 3 elements, so an index goes from 0 to 2. The block of 3 bytes was allocated at line 1.'],
    ['int[] p = iMalloc(0); | g = p[0];', '2: p[0]: p has no elements.'],
    ['Node n = malloc(2); | n.value = 1; | g = ord(n.next == null);', '3: n.next: n has only 2 bytes, and this field is past them. It needs sizeof(Node).'],
    ['int[] p = _addrAdd(a, 4); | p[-2] = p[1]; | p[2] = 0;', '3: p[2]: p points into an array, and from there an index goes from -2 to 1.'],
    ['strCpy(s, "four");', "1: strCpy reaches index 4 of s, which has 4 elements. A string needs room for its final '\\0' too."],
    ['char[] p = cMalloc(5); | strCpy(p, "abc"); | strCat(p, "de");', '3: strCat reaches index 5 of an array that has 5 elements.'],
    ['ttyRead(s, 10);', '1: ttyRead is given a length of 10, but s has room for 4 bytes.'],
    ['Node n = malloc(4); | free(n); | g = n.value;', '3: n.value: n refers to a block that was freed at line 2. The block of 4 bytes was allocated at line 1.'],
    ['char[] p = calloc(2, 1); char[] q = malloc(2); | free(p); | puts(_addrAdd(p, 1));', '3: puts was given a block that was freed at line 2.'],
    ['FILE f = fopen("x", "w"); | fclose(f); | fputs("a", f);', '3: fputs was given a block that was freed at line 2.'],
    ['int[] p = iMalloc(2); | free(p); | free(p);', '3: This frees a block for the second time: it was freed at line 2. The block of 4 bytes was allocated at line 1.'],
    ['free(a);', '1: free was given something that malloc did not return'],
    ['free(_addrAdd(malloc(8), 2));', '1: free was given something that malloc did not return'],
    ['int x = -7; | g = x / 3;', '2: -7 / 3 gives 21843 here'],
    ['g = -2; | g = 7 % g;', '2: 7 % -2 gives 7 here'],
    ['int x = -7; | g = x / 2;', '2: -7 / 2 gives -4 here'],
    ['int x = -7; | g = x % 4;', '2: -7 % 4 gives 1 here'],
  ])('%s', (body, message) => {
    // What follows a null reference may be another slip.
    const slips = told(body).filter((slip, i) => i === 0 || !message.includes('null'));
    expect(slips.map((slip) => slip.slice(0, message.length))).toEqual([message]);
  });
});

test.each([
  ['the end of an array', 'int[] end = _addrAdd(a, 8); | for (int i = -4; i < 0; i = i + 1) end[i] = 1;'],
  ['an array that counts from 1', 'int[] p = _addrAdd(b, -2); | p[1] = p[4];'],
  [
    'a block that is given again',
    'free(malloc(20)); | int[] p = iMalloc(2); int[] q = iMalloc(2); | p[1] = q[1];',
  ],
  ['an array longer than 32767', 'char[] p = calloc(1, 0x4100 * 2); | free(p);'],
  ['arguments, and a global by its address', 'g = argv[0][0]; | int[] p = _iToA(addrof(g)); p[0] = 1;'],
  ['shifts, masks and negative numbers printed', 'g = -7; | printf("%d %x", (g >> 1) + (g & 3) + g / 1, g);'],
  ['a line that is excused', 'g = -7; | g = g % 10; // nocheck'],
])('%s is no slip', (_, body) => expect(told(body)).toEqual([]));

describe('the stack', () => {
  const DOWN = 'int down(int n) { if (n == 0) return 0; return down(n - 1) + 1; }';

  test('a recursion without end is named before the kernel stops it', () => {
    const { slips, run } = checked(program('g = down(-1);', DOWN));
    expect(slips.map(({ at, message }) => [at.line, message.en])).toEqual([
      [
        FIRST_LINE - 2,
        expect.stringMatching(/^Stack overflow: the recursion down → down is \d{4} calls deep/),
      ],
    ]);
    expect(run.fault).toContain('stack overflow');
  });

  test('so is one of two functions, which meets a large heap', () => {
    const functions = 'void odd(); void even() { odd(); } void odd() { printf(""); even(); }';
    expect(told('malloc(30000); malloc(25000); | even();', functions)).toEqual([
      expect.stringContaining('the recursion even → odd → even'),
    ]);
  });

  test('with no recursion to speak of, the heap is blamed', () => {
    expect(told('_alcAddr = _iToA(_sp() - 80); | g = down(3);', DOWN)).toEqual([
      expect.stringContaining('the globals and the heap leave it no more'),
    ]);
  });

  test('a deep recursion that ends is no slip, even over a block that was freed', () => {
    const functions = 'int f(int n, ...) { if (n == 0) return _args()[0]; return f(n - 1); }';
    expect(told('g = down(6000);', DOWN)).toEqual([]);
    expect(told('malloc(30000); free(malloc(28000)); | g = f(2000);', functions)).toEqual([]);
  });
});

test('a slip is found in code that has become fast, and the run is the same to the last state', () => {
  const loop = 'for (int i = 0; i <= 20000; i = i + 1) a[i / 5000] = twice(a[i % 3]) + i;';
  const { exe, run, slips, machine } = checked(program(loop, 'int twice(int n) { return 2 * n; }'));
  let unchecked;
  expect(slips.map(({ message }) => message.en)).toEqual([expect.stringMatching(/^a\[4\]/)]);
  expect(run).toEqual(runHosted({ exe }, { prepare: (tac) => (unchecked = tac) }));
  expect(comparable(machine.state)).toBe(comparable(unchecked.state));
});

describe('correct programs draw no warning', () => {
  const messages = (text: string, setting) =>
    checked(text, setting).slips.map(({ at, message }) => `${at.line}: ${message.en}`);

  test.each(readdirSync('assets/examples').filter((name) => name.endsWith('.cmm')))('%s', (name) => {
    expect(messages(readFileSync(`assets/examples/${name}`, 'utf8'), { input: '<\n>\n=\n\n' })).toEqual([]);
  });

  test.each(LIBRARY_CASES.filter(({ status = 0 }) => status >= 0))(
    '$name',
    ({ source, input, args, files = {} }) => {
      const card = cardWith(
        Object.entries(files).map(([path, text]) => ({ path, bytes: Buffer.from(text) })),
      );
      expect(messages(source, { input, args, card })).toEqual([]);
    },
  );

  test.each(readRecordings('cmm-cases.jsonl.gz').filter(({ prints }) => prints))(
    '$name',
    ({ name, source, input }) => {
      // That one is there to show what a negative number's division gives.
      const meant = name === 'library-corners' ? [expect.stringMatching(/^13: -7 \/ 2 gives -4/)] : [];
      expect(messages(source, { input })).toEqual(meant);
    },
  );
});
