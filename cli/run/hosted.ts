// What `tec7 run` does for a program that runs under our kernel.
import { needsKernel } from '../../core/machines/languages';
import { describeEnding, endingOf } from '../../core/machines/tec7/kernel/ending';
import { t, tell, tr } from '../language';
import type { StartedMachine } from './start-machine';

/** As `timeout` and a shell have them. */
const STATUS = { outOfTime: 124, interrupted: 130 };

/** Parts the files from the program's own arguments. For any other program, what follows `--` is files too. */
export function splitOperands(operands: readonly string[]): { paths: string[]; args: string[] } {
  const dashes = process.argv.indexOf('--');
  const count = operands.length - (dashes < 0 ? 0 : process.argv.length - dashes - 1);
  const paths = operands.slice(0, count);
  return paths.some(needsKernel)
    ? { paths, args: operands.slice(count) }
    : { paths: [...operands], args: [] };
}

/** Says what went wrong, if anything did, and returns the command's exit status. */
export function reportEnding({ machine, lines }: StartedMachine, seconds: number): number {
  const ending = endingOf(machine, lines);
  if (!ending) {
    if (machine.clock.seconds < seconds) return STATUS.interrupted;
    tell(
      tr(
        `tec7: the program had not ended after ${seconds} s of board time`,
        `tec7: ボード上の時間で ${seconds} 秒たっても、プログラムが終了しませんでした`,
      ),
    );
    return STATUS.outOfTime;
  }
  const { status, fault } = ending;
  if (fault || status < 0) tell(`tec7: ${t(describeEnding(ending))}`);
  // Only a byte gets through, and a failure must not come out as success.
  return status === 0 ? 0 : status & 0xff || 1;
}
