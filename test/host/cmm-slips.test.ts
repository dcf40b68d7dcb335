// The checks of a C-- program in the window's emulator.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { buildCmm } from '../../core/machines/tec7/tac/cmm/build';
import { lineAt } from '../../core/parts/asm/assembly';
import { NO_STOPS } from '../../core/protocol/defaults';
import { emulatorWith } from '../support/emulator';
import { debugging } from '../support/source-debugging';

const HEADERS = '#include <stdlib.hmm>\n#include <string.hmm>\n#include <syslib.hmm>\n';
const PROGRAM = `${HEADERS}public int main() {
  char[] p = malloc(3);
  p[0] = 'a';
  free(p);
  char[] q = malloc(4);
  strCpy(q, "abc");
  free(q);
  p[0] = 'b';
  char[] r = malloc(3);
  strCpy(r, "abc");
  return 0;
}`;

function toldBy({ seen }) {
  return (seen.debug.slips ?? []).map(
    ({ address, message }) => `${lineAt(seen.loaded.lines, address).line}: ${message.en}`,
  );
}

function watching(text: string, options = {}) {
  const emulator = debugging(text, options);
  const watch = (slips: boolean) => emulator.call('debugger.watch', { slips, source: { everywhere: false } });
  watch(true);
  return { ...emulator, watch, told: () => toldBy(emulator) };
}

const BOTH = [
  '11: p[0]: p refers to a block that was freed at line 10. The block of 4 bytes was allocated at line 8.',
  expect.stringMatching(/^13: strCpy reaches index 3 .* 3 bytes was allocated at line 12/),
];

test('going back to a slip in the library comes to the call, and going on tells of it again', () => {
  const { seen, call, move, told, statement } = watching(PROGRAM);
  move('continue');
  expect(told()).toEqual(BOTH);
  call('tutor.goBack', { id: seen.debug.slips[1].id });
  expect([statement(), seen.debug.running, seen.debug.slips[1].canGoBack]).toEqual([
    'strCpy(r, "abc")',
    false,
    false,
  ]);
  move('continue');
  expect([told(), seen.debug.slips[1].canGoBack]).toEqual([BOTH, true]);
  call('tutor.goBack', { id: seen.debug.slips[0].id });
  expect([statement(), told()]).toEqual(["p[0] = 'b'", [BOTH[0]]]);
});

test('going back over malloc and free undoes what they taught', () => {
  const { runTo, step, move, told } = watching(PROGRAM);
  runTo(14);
  for (let line = 13; line >= 6; line--) step('back over');
  expect(told()).toEqual([]);
  runTo(11);
  expect(told()).toEqual([]);
  move('continue');
  expect(told()).toEqual(BOTH);
});

test('what happened while the checks were off is read from the headers', () => {
  const text = `${HEADERS}public int main() {
    int[] p = iMalloc(2); free(p);
    int[] q = iMalloc(5); int[] r = iMalloc(2); int[] s = iMalloc(2); free(r);
    q[4] = 0;
    s[0] = r[1];
    return q[5];
  }`;
  const { runTo, watch, move, told } = watching(text);
  runTo(6);
  watch(false);
  runTo(7);
  watch(true);
  move('continue');
  expect(told()).toEqual([
    '8: r[1]: r refers to a block that was freed earlier.',
    '9: q[5]: q has 5 elements, so an index goes from 0 to 4.',
  ]);
});

test('a breakpoint at an element still stops code that has become fast', () => {
  const text = `int[] a = array(4);
  public int main() {
    int[] p = a;
    for (int i = 0; i < 9000; i = i + 1)
      p[1] = i;
    return 0;
  }`;
  const { call, move, values } = watching(text);
  const { address } = buildCmm([{ name: 'a.cmm', text }], { plain: true })
    .debugInfo()
    .instructions.find(({ line }) => line?.risk);
  const stop = { kind: 'address', address, condition: 'G0 == 8000 || G1 == 8000' };
  call('debugger.configure', { ...NO_STOPS, documents: [], stops: [{ machine: 'tac', stop }] });
  move('continue');
  expect(values('i')).toEqual(['8000']);
});

test('each process has its own heap, and another program is left alone', () => {
  const text = `${HEADERS}char[][] args = { "/a.exe", "child", null };
  int[] status = array(1);
  public int main(int argc, char[][] argv) {
    int[] p = iMalloc(10 - 4 * argc);
    if (argc > 1) { free(p); return 0; }
    exec("/a.exe", args, args); exec("/b.exe", args, args); wait(status); wait(status);
    p[5] = 0;
    return p[6];
  }`;
  const other = text.replace('free(p);', 'free(p); free(p);');
  const { move, told } = watching(text, { programs: { 'A.EXE': text, 'B.EXE': other } });
  move('continue');
  expect(told()).toEqual([expect.stringMatching(/^11: p\[6\]: p has 6 elements/)]);
});

const { TEC7_TACOS: tacos } = process.env;

describe.skipIf(!tacos)('under TacOS (needs TEC7_TACOS)', () => {
  function onTacos(sources, typedArguments = '') {
    const emulator = emulatorWith('tac');
    const { call, pass } = emulator;
    const items = readdirSync(tacos, { recursive: true, encoding: 'utf8' })
      .filter((path) => statSync(join(tacos, path)).isFile())
      .map((path) => ({ path, bytes: readFileSync(join(tacos, path)) }));
    call('card.insert', { source: { kind: 'files', name: 'os', items } });
    call('debugger.watch', { slips: true, source: { everywhere: false } });
    call('loader.load', { program: { language: 'cmm', sources, address: 0 }, start: true, typedArguments });
    pass(4000);
    return emulator;
  }

  test('the slips are the same, and one can be gone back to', () => {
    const emulator = onTacos([{ name: 'a.cmm', text: PROGRAM }]);
    const { seen, call } = emulator;
    expect(toldBy(emulator)).toEqual(BOTH);
    call('tutor.goBack', { id: seen.debug.slips[1].id });
    expect([seen.debug.translating, seen.debug.pc]).toEqual([true, seen.debug.slips[1].address]);
  });

  test('a recursion is named before TacOS runs out of memory', () => {
    const text = 'int f(int n) {\nreturn f(n + 1); }\npublic int main() { return f(0); }';
    const emulator = onTacos([{ name: 'a.cmm', text }]);
    const { seen, call } = emulator;
    expect(toldBy(emulator)).toEqual([expect.stringMatching(/^2: Stack overflow: the recursion f → f/)]);
    call('tutor.goBack', { id: seen.debug.slips[0].id });
    expect(seen.terminal).toMatch(/\.\.\/a\r\n$/);
  });

  test.each([
    ['ls', 'bin', /SHELL/],
    ['echo', 'one two', /\none two/],
    ['env', '', /PWD=/],
    ['realpath', 'bin/../bin', /\n\/bin/i],
    ['fsize', 'kernel.bin', /\n.*\d{5}/],
  ])('its %s draws no warning', (name, args, printed) => {
    const sources = [
      { name: 'a.cmm', text: readFileSync(join(tacos, '../usr', name, `${name}.cmm`), 'utf8') },
    ];
    const emulator = onTacos(sources, args);
    expect(emulator.seen.terminal).toMatch(printed);
    expect(toldBy(emulator)).toEqual([]);
  });
});
