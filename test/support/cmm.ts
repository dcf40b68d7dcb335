import { outputOf } from '../../core/machines/program-file';
import { buildCmm, type CmmOptions } from '../../core/machines/tec7/tac/cmm/build';
import { compile } from '../../core/machines/tec7/tac/cmm/compile';
import { Board } from '../../core/machines/tec7/board';
import { formatDiagnostic } from '../../core/parts/asm/diagnostics';
import { loadProgram } from '../../core/parts/machine/machine';
import { registersOf } from './machines';

export const STACK_TOP = 0xe000;
const CALLER = `\tLD\tSP,#${STACK_TOP}\n\tCALL\t_main\n\tHALT\n`;

/** Calls `main` on a TaC with no system. */
export function runBare(text: string, options: CmmOptions = {}, assembly = '') {
  const inputs = [
    { name: 'caller.s', text: `${CALLER}__stkChk\tLD\tG0,#-1\n\tRET\n${assembly}` },
    { name: 'a.cmm', text },
  ];
  const { program } = outputOf(buildCmm(inputs, { isKernel: true, ...options, flat: true }));
  const board = new Board({ revision: 'v2', jumper: 'tac' });
  const tac = board.front;
  loadProgram(tac, program);
  board.start();
  const start = tac.clock.now;
  tac.runner.run(1e8);
  const registers = registersOf(tac);
  return { tac, halted: !tac.cpu.running, result: registers.G0, registers, states: tac.clock.now - start };
}

/** As the command line prints them. */
export function messagesOf(text: string, options: CmmOptions = {}, language: 'en' | 'ja' = 'en') {
  return compile({ name: 'a.cmm', text }, options).diagnostics.map((found) =>
    formatDiagnostic(found, language),
  );
}

export const inMain = (body: string, before = '') =>
  `${before}\npublic int main() {\n${body}\nreturn 0;\n}\n`;
