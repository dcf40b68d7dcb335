import { expect, test } from 'vitest';
import { assemble } from '../../core/index';

const WRAPPERS = {
  tec: (line) => ` ${line}\nX DC 0`,
  tac: (line) => ` ${line}\nX DW 0`,
  comet: (line) => `A START\n ${line}\nX DC 0\n END`,
  group22: (line) => ` ${line}`,
};

test.each([
  ['comet', 'LAD G3,7', 'G3', /G3 is not a register.*write GR3/],
  ['comet', 'POP r2', 'r2', /write GR2/],
  ['comet', 'LD GR1,X,RG2', 'RG2', /write GR2/],
  ['comet', 'LD GRl,X', 'GRl', /write GR1/],
  ['comet', 'ADDA GR1,G2', 'G2', /label G2 is not defined.*write GR2/],
  ['comet', 'LD GR16,X', 'GR16', /no register GR16.*GR0 to GR7/],
  ['comet', 'LD GR1,0,GR8', 'GR8', /--gr8-sp/],
  ['comet', 'LD GR1,0,SP', 'SP', /--gr8-sp/],
  ['comet', 'ST X,GR1', 'X', /GR1 comes first: write ST GR1,X/],
  ['comet', 'LD 1,X', '1', /expected a register here: GR0 to GR7/],
  ['comet', 'PUSH GR1', 'GR1', /write 0,GR1/],
  ['comet', 'ST GR1,GR2', 'GR2', /write 0,GR2/],
  ['comet', 'LD GR1,GR2,X', 'GR2', /after the address: write X,GR2/],
  ['comet', 'LD GR1,=GR2', 'GR2', /GR2 is a register, but a number/],
  ['comet', 'OUT GR1,X', 'GR1', /GR1 is a register, but a number/],
  ['tec', 'LD GR1,X', 'GR1', /write G1/],
  ['tec', 'LD G3,X', 'G3', /no register G3.*G0 to G2/],
  ['tec', 'LD G0,X,R2', 'R2', /write G2/],
  ['tec', 'ADD G0,GR1', 'GR1', /label GR1 is not defined.*write G1/],
  ['tec', 'ST X,G0 ; keep', 'X', /G0 comes first: write ST G0,X$/],
  ['tec', 'LD #1,G0', '#', /write LD G0,#1/],
  ['tec', 'LD G0,G1,X', 'G1', /write X,G1/],
  ['tac', 'LD R3,X', 'R3', /write G3/],
  ['tac', 'LD G13,X', 'G13', /no register G13/],
  ['tac', 'LD G0,@GR1', 'GR1', /write G1/],
  ['tac', 'ADD G0,GR1', 'GR1', /label GR1 is not defined.*write G1/],
  ['tac', 'ST X,G0', 'X', /write ST G0,X/],
  ['tac', 'LD G0,FP,4', 'FP', /write 4,FP/],
  ['tac', 'LD G0,#G1', 'G1', /G1 is a register, but a number/],
  ['tac', 'JMP G1', 'G1', /not a register.*0,G1/],
  ['group22', 'ADD GR1,2', 'GR1', /write R1/],
  ['group22', 'OUT RO', 'RO', /letter O/],
  ['group22', 'OUT R8', 'R8', /R0 to R7/],
  ['group22', 'LI 5,R1', 'R1', /R1 is a register.*LI Rb,d/],
  ['group22', 'ADDI $1,$2', '2', /taken as the number 2/],
])('%s: %s', (machine, line, culprit, message) => {
  const { diagnostics } = assemble(WRAPPERS[machine](line), { machine });
  expect(diagnostics.map(({ start, end, message }) => [` ${line}`.slice(start, end), message.en])).toEqual([
    [culprit, expect.stringMatching(message)],
  ]);
});

test.each([
  ['comet', 'A START\n LD GR1,G2\n RET\nG2 DC 0\n END'],
  ['tec', ' LD G0,R1\n HALT\nR1 DC 0'],
  ['tac', ' LD G0,R1\n HALT\nR1 DW 0'],
  ['group22', 'G1: B G1'],
])('%s: a label may look like a register', (machine, source) => {
  expect(assemble(source, { machine }).diagnostics).toEqual([]);
});
