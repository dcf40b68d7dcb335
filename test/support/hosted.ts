import { endingOf } from '../../core/machines/tec7/kernel/ending';
import { endInput, withKernel } from '../../core/machines/tec7/kernel/launch';
import { outputOf } from '../../core/machines/program-file';
import { buildCmm } from '../../core/machines/tec7/tac/cmm/build';
import { buildFirmware } from '../../core/machines/tec7/tac/firmware';
import type { Tac } from '../../core/machines/tec7/tac/tac';
import { cardWith } from '../../core/parts/card/contents';
import type { Disk } from '../../core/parts/card/disk';
import { loadProgram } from '../../core/parts/machine/machine';
import { boardWith } from './boards';
import { expand } from './source';

const HEADERS = ['crt0', 'errno', 'stdio', 'stdlib', 'string', 'syslib']
  .map((name) => `#include <${name}.hmm>\n`)
  .join('');

/** A whole source whose `main` has this body. `P(x)` prints a number and a blank. */
export function cmmMain(body: string, globals = '') {
  return `${HEADERS}#define P(x) (printf("%d ", x), fflush(stdout))
char[] b = array(1500); int[] st = array(4); ${globals}
public int main(int argc, char[][] argv, char[][] envp) {
${body}
return 0; }`;
}

export function compiled(text: string, options = {}) {
  const { binary, lines } = outputOf(buildCmm([{ name: 'p.cmm', text }], options));
  return { exe: binary, lines };
}

export function assembledExe(code: string, io = false) {
  return { exe: buildFirmware([expand(code)], { exe: { io } }).binary };
}

interface Setting {
  readonly args?: readonly string[];
  readonly input?: string;
  readonly card?: Disk;
  readonly plainText?: boolean;
  readonly seconds?: number;
  /** Called before it starts. */
  readonly prepare?: (tac: Tac) => void;
}

/** Runs a program under our kernel until that halts. */
export function runHosted({ exe, lines = [] }, setting: Setting = {}) {
  const { args = [], input = '', card = cardWith([]), plainText = true, seconds = 20 } = setting;
  const { board, wait, read } = boardWith({}, card);
  const { tac } = board;
  loadProgram(tac, withKernel(exe, { revision: 'v2', argv: ['p', ...args], plainText, ignoresCtrlC: true }));
  tac.serial.feed(Buffer.from(input, 'latin1'));
  endInput(tac);
  setting.prepare?.(tac);
  board.start();
  while (tac.cpu.running && board.seconds < seconds) wait(0.005);
  const ending = endingOf(tac, lines);
  return { output: read(), status: ending?.status, fault: ending?.fault?.en, seconds: board.seconds };
}
