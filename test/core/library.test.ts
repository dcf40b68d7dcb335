import { expect, test } from 'vitest';
import { assemble, disassemble, Problem, runJob } from '../../core/index';

test.each([
  ['tec', ' ORG 10H\nL LD G0,#5\n JMP L', undefined],
  ['tac', 'L LD G0,#500\n JMP L', 0x1000],
] as const)('a %s program goes to source and back', (machine, source, address) => {
  const { program } = assemble(source, { machine, address }).output;
  expect(program.address).toBe(address ?? 0x10);
  expect(assemble(disassemble(program, { machine }), { machine, address }).output.program).toEqual(program);
});

test('an error in the source is a diagnostic, not an exception', () => {
  expect(assemble(' HALT\n LOAD G0,1', { machine: 'tec', name: 'a.t7' })).toEqual({
    diagnostics: [expect.objectContaining({ severity: 'error', file: 'a.t7', line: 2, start: 1 })],
  });
});

test.each([
  ['options.machine', () => assemble('', { machine: 'z80' })],
  ['options.address', () => assemble(' HALT', { machine: 'tac', address: 1 })],
  ['source', () => assemble(undefined, { machine: 'tec' })],
  ['program.bytes', () => disassemble({ address: 0, bytes: 'FF' }, { machine: 'tec' })],
  [
    'target.revision',
    () => disassemble({ address: 0, bytes: Uint8Array.of(0) }, { machine: 'tec', revision: 9 }),
  ],
  ['a.t7: the library opens no files', () => runJob({ machine: 'tec', program: 'a.t7' })],
  ['a.img: the library opens no files', () => runJob({ machine: 'tac', card: 'a.img' })],
])('a wrong argument is a Problem that names it: %s', (words, call) => {
  expect(call).toThrow(Problem);
  expect(call).toThrow(words);
});
