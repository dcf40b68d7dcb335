// Debugging C-- in the window's emulator, under our own kernel.
import { describe, expect, test } from 'vitest';
import { expressionsAt } from '../../core/tools/cmm-editor/expressions-at';
import { statementEnd } from '../../core/tools/source-debug/statement-end';
import { stackRows } from '../../renderer/debug/source/stack-rows';
import { debugging } from '../support/source-debugging';

const PROGRAM = `#include <stdio.hmm>
#include <stdlib.hmm>
#define LAST 3
struct Node { int value; Node next; };
int[] squares = array(4);
char[] title = "a\\tb";
int total;
int factorial(int n) {
  if (n < 2) return 1;
  int smaller = factorial(n - 1);
  return n * smaller;
}
public int main() {
  Node list = null;
  for (int i = 0; i <= LAST; i = i + 1) {
    squares[i] = i * i;
    Node node = malloc(sizeof(Node));
    node.value = -i;
    node.next = list;
    list = node;
  }
  total = factorial(3);
  printf("%d\\n", total);
  boolean[] flags = bMalloc(2);
  flags[0] = true; flags[1] = false;
  return 0;
}
`;

describe('stepping by statement', () => {
  test('begins at the first of main, and goes through the parts of a for', () => {
    const { step, statement } = debugging(PROGRAM);
    const passed = [statement()];
    for (let i = 0; i < 9; i++) passed.push(step('into'));
    expect(passed).toEqual([
      'list',
      'i',
      'i <= LAST',
      'squares[i] = i * i',
      'node',
      'node.value = -i',
      'node.next = list',
      'list = node',
      'i = i + 1',
      'i <= LAST',
    ]);
  });

  test('goes into, over and out of a recursion', () => {
    const { runTo, step, stack } = debugging(PROGRAM);
    runTo(22);
    expect([step('into'), step('into'), step('over'), stack()]).toEqual([
      'n < 2',
      'smaller',
      'return',
      ['factorial(3):11', 'main():22'],
    ]);
    expect([step('back over'), step('into'), stack()]).toEqual([
      'smaller',
      'n < 2',
      ['factorial(2):9', 'factorial(3):10', 'main():22'],
    ]);
    expect([step('out'), stack()]).toEqual(['smaller', ['factorial(3):10', 'main():22']]);
    expect([step('back out'), stack()]).toEqual(['total = factorial(3)', ['main():22']]);
  });

  test('backwards passes the same statements as forwards, and undoes what they printed', () => {
    const { step, statement, seen, values } = debugging(PROGRAM);
    const now = () => [statement(), seen.debug.pc, values('total')[0], seen.terminal];
    const forwards = [now()];
    while (statement() !== 'flags') forwards.push((step('into'), now()));
    expect(forwards.at(-1)[3]).toMatch(/6\r\n$/);
    for (const earlier of forwards.slice(0, -1).reverse())
      expect((step('back into'), now())).toEqual(earlier);
  });

  test('goes through the library and SVC into the kernel if asked to, and back out', () => {
    const { runTo, step, seen, stack, call } = debugging(PROGRAM, { everywhere: true });
    runTo(23);
    step('into');
    expect(stack()[0]).toMatch(/^printf\("%d\\n"\)/);
    const file = 'tec7:lib/system-call.s';
    const line =
      call('debugger.sourceText', { file })
        .split('\n')
        .findIndex((text) => /^\s+SVC/.test(text)) + 1;
    call('debugger.runToLine', { file, line });
    const outside = stack();
    step('into');
    expect(seen.debug.source.frames[0]).toMatchObject({
      isUser: false,
      image: 'kernel',
      entry: { en: expect.stringMatching(/SVC/) },
    });
    for (let i = 0; i < 30; i++) step('into');
    expect(stack().slice(-outside.length)).toEqual(outside);
    while (!seen.debug.source.frames[0].isUser) step('out');
    expect(stack().slice(1)).toEqual(outside.slice(1));
  });
});

describe('variables', () => {
  test('are those in scope, shown by their types', () => {
    const { runTo, seen, values } = debugging(PROGRAM);
    runTo(26);
    const shown = (list) => list.map(({ name, type, value }) => `${type} ${name} = ${value}`);
    expect(shown(seen.debug.source.locals)).toEqual([
      expect.stringMatching(/^Node list = \{value: -3, next: 0x[\da-f]{4}\}$/),
      'boolean[] flags = {true, false}',
    ]);
    expect(shown(seen.debug.source.globals)).toEqual([
      'int[] squares = {0, 1, 4, 9}',
      'char[] title = "a\\tb"',
      'int total = 6',
    ]);
    expect(
      values('list.next.next.value * LAST', 'title[1]', 'total > 5 && flags[1]', 'list.next.next.next.next'),
    ).toEqual(['-3', "'\\t'", 'false', 'null']);
    expect(values('i', 'factorial(1)', 'list.next.next.next.next.value', '1 +')).toEqual([
      'i is not declared',
      expect.stringContaining('does not call'),
      'this goes through null',
      expect.stringContaining('expected a value'),
    ]);
  });

  test('unfold, and are marked when they change', () => {
    const { runTo, step, ask } = debugging(PROGRAM);
    runTo(22);
    step('over');
    const { locals, globals } = ask({ unfolded: ['list', 'list.next', 'squares'] });
    expect(locals[0].children[1].children.map(({ expression, value }) => `${expression} ${value}`)[0]).toBe(
      'list.next.value -2',
    );
    expect(globals[0].children.map(({ name, value }) => name + value)).toEqual([
      '[0]0',
      '[1]1',
      '[2]4',
      '[3]9',
    ]);
    expect(globals.map(({ changed }) => changed)).toEqual([false, false, true]);
  });

  test('of a caller are its own, and its frame is told word by word beside its assembly', () => {
    const { breakAt, move, ask } = debugging(PROGRAM);
    breakAt({ line: 11, condition: 'n == 2' });
    move('continue');
    expect(ask({ frame: 0 }).locals.map(({ value }) => value)).toEqual(['2', '1']);
    const { words, assembly, instruction } = ask({ frame: 1 });
    expect(words.map(({ role, name, pointers }) => [role, name, ...pointers].join(' '))).toEqual([
      'argument n',
      'return main',
      'saved FP FP',
      'unused ',
      'pushed G0 SP',
    ]);
    expect(assembly.find(({ address }) => address === instruction)).toMatchObject({
      text: 'CALL .factorial',
      place: { line: 10 },
    });
  });

  test('can be watched, and followed back to their last change', () => {
    const { runTo, ask, call, stopAt, move, statement, values } = debugging(PROGRAM);
    const cellOf = (expression: string) => ask({ expressions: [expression] }).expressions[0].cell;
    runTo(22);
    const { address, bytes } = cellOf('squares[2]');
    call('debugger.runBack', { toWriteOf: address, cells: bytes });
    expect([statement(), ...values('i', 'squares[2]')]).toEqual(['squares[i] = i * i', '2', '0']);
    stopAt({ kind: 'memory', address: cellOf('total').address, access: 'write' });
    move('continue');
    expect(values('total')).toEqual(['6']);
  });

  test('that are watched by name stop only while their call lasts, in both directions', () => {
    const text =
      'void f() { int a = 1;\na = 2; }\nvoid g() { int b = 3; b = 4; }\npublic int main() { f(); g(); return 0; }\n';
    const { runTo, ask, call, stopAt, move, seen, stack } = debugging(text);
    runTo(2);
    const [{ cell, call: inCall }] = ask().locals;
    stopAt({ kind: 'memory', address: cell.address, access: 'write', variable: { name: 'a', call: inCall } });
    move('continue');
    expect(seen.debug.reason.en).toBe('a was written.');
    move('continue');
    expect(seen.debug.exitStatus).toBe(0);
    call('debugger.runBack');
    expect(stack()).toEqual(['f():2', 'main():4']);
  });

  test('are marked when one of their elements changes', () => {
    const { breakAt, move, step, ask } = debugging(PROGRAM);
    breakAt({ line: 16, condition: 'i == 2' });
    move('continue');
    step('over');
    expect(ask().globals.map(({ changed }) => changed)).toEqual([true, false, false]);
  });

  test('under the pointer are those that the name means there', () => {
    const text = `int x = 7;
int idle(int x) { return x; }
int down(int x) {
  if (x > 1) down(x - 1);
  int later = 0; return later;
}
public int main() { int y = x; down(3); return idle(y); }
`;
    const { runTo, call } = debugging(text);
    runTo(5);
    const at = (expression: string, line: number, frame = 0) => {
      const start = text.split('\n')[line - 1].indexOf(expression);
      return call('debugger.valueAt', { expression, file: 'a.cmm', line, start, frame })?.value;
    };
    expect([at('x', 4), at('x', 4, 2), at('x', 7), at('y', 7)]).toEqual(['1', '3', '7', '7']);
    expect([at('x', 2), at('later', 5), at('down(3)', 7)]).toEqual([undefined, undefined, undefined]);
  });

  test('are those of a chosen frame only until the machine moves', () => {
    const { runTo, ask, step, seen } = debugging(PROGRAM);
    runTo(10);
    expect(ask({ frame: 1, states: seen.debug.states }).frame).toBe(1);
    expect(step('into')).toBe('n < 2');
  });
});

describe('the call stack', () => {
  test('leads back to main from a system call that waits for input', () => {
    const text = '#include <stdio.hmm>\npublic int main() {\n  return getchar();\n}\n';
    const { call, pass, move, statement, seen } = debugging(text);
    call('debugger.move', { move: 'continue' });
    pass(300);
    move('pause');
    expect(seen.debug.source.frames.map(({ entry }) => entry?.en).filter(Boolean)).toEqual([
      expect.stringContaining('SVC'),
    ]);
    expect(statement()).toBe('return');
  });
});

describe('a breakpoint by line', () => {
  test('stops once each time, though a TLB miss begins the instruction again, and in both directions', () => {
    const text =
      'int[] a = array(4000);\npublic int main() {\nfor (int i = 0; i < 4000; i = i + 200)\na[i] = i;\nreturn 0;\n}\n';
    const { breakAt, move, seen, values, call } = debugging(text);
    breakAt({ line: 4 });
    const hits = [];
    for (move('continue'); seen.debug.exitStatus === undefined; move('continue')) hits.push(values('i')[0]);
    expect(hits).toEqual(Array.from({ length: 20 }, (_, i) => String(200 * i)));
    for (const hit of hits.reverse()) expect((call('debugger.runBack'), values('i')[0])).toBe(hit);
  });

  test('with a condition that is not C-- says so, and always stops', () => {
    const { breakAt, move, seen } = debugging(PROGRAM);
    breakAt({ line: 16, condition: 'i = 2' });
    move('continue');
    expect(seen.notices).toEqual([expect.stringMatching(/a\.cmm:16.*to compare, write ==/)]);
    expect(seen.debug.reason.en).toBe('Stopped at the breakpoint at a.cmm:16.');
  });

  test("does not stop another program's process at the same address", () => {
    const child = `#include <stdio.hmm>\npublic int main() { ${"putchar('c'); ".repeat(30)} return 0; }`;
    const parent = `#include <syslib.hmm>
char[][] argv = {"child", null}; int[] status = array(1);
public int main() {
  exec("/child.exe", argv, argv); wait(status);
${'  status[0] = 1;\n'.repeat(10)}  return 0;\n}`;
    const { breakAt, move, seen, stack } = debugging(parent, { programs: { 'child.exe': child } });
    breakAt(...Array.from({ length: 10 }, (_, i) => ({ line: 5 + i })));
    move('continue');
    expect([seen.terminal.slice(-30), stack()]).toEqual(['c'.repeat(30), ['main():5']]);
  });
});

describe('in the window', () => {
  test.each([
    ['x = ^a.b;', ['a']],
    ['x = a[i].^next.value;', ['a[i].next']],
    ['f(^m[i][j + 1])', ['m', 'm[i][j + 1]']],
    ['m[n[^i]]', ['i']],
    ['m[n[i]^] + 1', ['m[n[i]]']],
    ['p.m^[2]', ['p.m[2]']],
    ['^a[1', ['a']],
    ['a^]', []],
    ['f().^x', []],
    ['^12', []],
  ])('the pointer in %s is on %j', (marked, expected) => {
    const line = marked.replace('^', '');
    const spans = expressionsAt(line, marked.indexOf('^'));
    expect(spans.map(({ from, to }) => line.slice(from, to))).toEqual(expected);
  });

  test.each([
    ['int <a> = f(1, ";"), b = 2;', 'a = f(1, ";")'],
    ['if (x) <return> a / 2; // b', 'return a / 2'],
    ['int <a> = 1 + // more', 'a = 1 +'],
    ['int <f>(int a) {', 'f'],
  ])('the mark in %s covers %s', (marked, expected) => {
    const [line, start] = [marked.replace(/[<>]/g, ''), marked.indexOf('<')];
    expect(line.slice(start, statementEnd(line, { start, end: marked.indexOf('>') - 1 }))).toBe(expected);
  });

  test("the library's and the kernel's frames fold, but not across the system call", () => {
    const { runTo, step, ask } = debugging(PROGRAM, { everywhere: true });
    runTo(23);
    for (let i = 0; i < 500 && !ask().frames.some(({ entry }) => entry); i++) step('into');
    const { frames } = ask();
    const rows = stackRows(frames, () => false);
    expect(rows.map(({ index, folded }) => (folded ? frames[index].image : frames[index].routine))).toEqual([
      'kernel',
      'a.exe',
      'main',
      'a.exe',
    ]);
    expect(stackRows(frames, () => true)).toHaveLength(frames.length);
  });
});
