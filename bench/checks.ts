import { deepStrictEqual } from 'node:assert';
import { MACHINES } from '../core/machines/catalog';
import type { MachineName } from '../core/machines/names';
import { outputOf } from '../core/machines/program-file';
import { assemblerFor } from '../core/machines/toolchains';
import { loadProgram, type Machine } from '../core/parts/machine/machine';
import { attachWhileWatching, ProgramCheck } from '../core/tools/slips/program/program-check';
import { cpuSeconds, report } from './report';

const ROUNDS = 5;
const SECONDS = 10;
const SLICES_PER_SECOND = 100;
const LEAST_TIMES_REAL = 2;

const BOARD_LOOP = `LOOP CALL MIX
 ADD G2,#1
 JMP LOOP
MIX PUSH G2
 LD G1,SUM
 ADD G1,#3
 XOR G2,SUM
 ST G1,SUM
 POP G2
 RET`;

/** Endless calls of a subroutine that uses the stack, memory and the ALU. None is a waiting loop. */
const LOOPS: readonly (readonly [MachineName, string])[] = [
  ['tec', ` LD SP,#0DCH\n${BOARD_LOOP}\nSUM DC 0`],
  ['tac', `${BOARD_LOOP}\nSUM DW 0`],
  [
    'comet',
    `MAIN START
LOOP CALL MIX
 ADDL GR2,=1
 JUMP LOOP
MIX PUSH 0,GR2
 LD GR1,SUM
 ADDL GR1,=3
 XOR GR2,SUM
 ST GR1,SUM
 POP GR2
 RET
SUM DC 0
 END`,
  ],
];

/** Runs with the checks for slips on, from their first long stretch onwards. */
export function measureChecks(): void {
  for (const [name, text] of LOOPS) {
    const factor = Array.from({ length: ROUNDS }, () => timesReal(name, text)).sort((a, b) => a - b)[
      ROUNDS >> 1
    ];
    report(
      `checks-${name}`,
      `${factor.toFixed(1)} times real`,
      `${LEAST_TIMES_REAL} times`,
      factor >= LEAST_TIMES_REAL,
    );
  }
}

function timesReal(name: MachineName, text: string): number {
  const sources = [{ name, text }];
  const output = outputOf(assemblerFor(name).assemble(sources, {}));
  const machine: Machine = MACHINES[name].create({ revision: 'v3' });
  const { cpu, clock, runner } = machine;
  const slips: string[] = [];
  loadProgram(machine, output.program);
  const check = new ProgramCheck(machine, { ...output, sources }, ({ kind }) => slips.push(kind));
  const start = cpuSeconds();
  cpu.start();
  while (clock.seconds < SECONDS) {
    attachWhileWatching(check, machine);
    runner.passTime(clock.now + clock.hertz / SLICES_PER_SECOND);
  }
  deepStrictEqual([cpu.running, slips], [true, []]);
  return SECONDS / (cpuSeconds() - start);
}
