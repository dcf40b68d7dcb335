import { deepStrictEqual, ok } from 'node:assert';
import { MACHINES } from '../core/machines/catalog';
import type { MachineName } from '../core/machines/names';
import { outputOf } from '../core/machines/program-file';
import { Board } from '../core/machines/tec7/board';
import { withKernel } from '../core/machines/tec7/kernel/launch';
import { buildCmm } from '../core/machines/tec7/tac/cmm/build';
import { assemblerFor } from '../core/machines/toolchains';
import { loadProgram, type Machine } from '../core/parts/machine/machine';
import { checkUnderOurKernel } from '../core/tools/slips/cmm/cmm-check';
import { attachWhileWatching, type Check } from '../core/tools/slips/program/check';
import { ProgramCheck } from '../core/tools/slips/program/program-check';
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

/** Elements, fields, divisions, calls and blocks, with little else between them. */
const CMM_LOOP = `#include <stdlib.hmm>
struct Node { int value; Node next; };
int[] a = array(100);
int sum(Node list) {
  if (list == null) return 0;
  return list.value + sum(list.next);
}
public int main() {
  Node list = null;
  for (int i = 0; i < 20; i = i + 1) {
    Node node = malloc(sizeof(Node));
    node.value = i;
    node.next = list;
    list = node;
  }
  for (int round = 0; true; round = (round + 1) % 1000) {
    for (int i = 1; i < 100; i = i + 1) a[i] = (a[i - 1] + round) % 97;
    int[] block = iMalloc(4);
    block[0] = sum(list);
    free(block);
  }
  return 0;
}`;

/** Runs with the checks for slips on, from their first long stretch onwards. */
export function measureChecks(): void {
  for (const [name, text] of LOOPS) measure(name, () => withAssembly(name, text));
  measure('cmm', withCmm);
}

function measure(name: string, timesReal: () => number): void {
  const factor = Array.from({ length: ROUNDS }, timesReal).sort((a, b) => a - b)[ROUNDS >> 1];
  report(
    `checks-${name}`,
    `${factor.toFixed(1)} times real`,
    `${LEAST_TIMES_REAL} times`,
    factor >= LEAST_TIMES_REAL,
  );
}

function withAssembly(name: MachineName, text: string): number {
  const sources = [{ name, text }];
  const output = outputOf(assemblerFor(name).assemble(sources, {}));
  const machine: Machine = MACHINES[name].create({ revision: 'v3' });
  const slips: string[] = [];
  loadProgram(machine, output.program);
  return timeRun(
    machine,
    new ProgramCheck(machine, { ...output, sources }, ({ kind }) => slips.push(kind)),
    slips,
  );
}

function withCmm(): number {
  const assembly = buildCmm([{ name: 'loop.cmm', text: CMM_LOOP }], { plain: true });
  const { tac } = new Board({ revision: 'v3', jumper: 'tac' });
  const slips: string[] = [];
  loadProgram(tac, withKernel(outputOf(assembly).binary, { revision: 'v3', argv: ['loop'] }));
  ok(assembly.debugInfo);
  return timeRun(
    tac,
    checkUnderOurKernel(tac, assembly.debugInfo(), ({ kind }) => slips.push(kind)),
    slips,
  );
}

function timeRun(machine: Machine, check: Check, slips: readonly string[]): number {
  const { cpu, clock, runner } = machine;
  const start = cpuSeconds();
  cpu.start();
  while (clock.seconds < SECONDS) {
    attachWhileWatching(check, machine);
    runner.passTime(clock.now + clock.hertz / SLICES_PER_SECOND);
  }
  deepStrictEqual([cpu.running, slips], [true, []]);
  return SECONDS / (cpuSeconds() - start);
}
