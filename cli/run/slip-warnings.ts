import { diagnosticText } from '../../core/parts/asm/diagnostics';
import { ProgramText } from '../../core/parts/asm/program-text';
import { addressIn } from '../../core/parts/machine/machine';
import { text } from '../../core/parts/text/language';
import { warningAt } from '../../core/parts/text/warning';
import { attachWhileWatching, ProgramCheck } from '../../core/tools/slips/program/program-check';
import { warn } from '../language';
import type { StartedMachine } from './start-machine';

const NO_CHECKS = text(
  'this is ignored, since this machine has no checks',
  'このマシンにはチェックがないので、無視します',
);
const UNDER_A_KERNEL = text(
  'this is ignored, since the program runs under a kernel',
  'カーネルの上で動くプログラムなので、無視します',
);

/** Warns of the program's slips as they happen. Returns what to call before each slice of the machine's time. */
export function warnOfSlips({ checked, hosted }: StartedMachine): (() => void) | undefined {
  if (hosted) warn(warningAt('--check', UNDER_A_KERNEL));
  // Firmware and operating systems are not the student's.
  if (!checked) return undefined;
  if (!ProgramCheck.appliesTo(checked.machine)) {
    warn(warningAt('--check', NO_CHECKS));
    return undefined;
  }
  const { machine, file } = checked;
  const { path, assembled } = file;
  const source = assembled && new ProgramText(assembled.lines, assembled.sources);
  const check = new ProgramCheck(machine, assembled, ({ kind, message, address }) => {
    const line = source?.lineAt(address);
    if (!source || !line) return warn(warningAt(`${path}:${addressIn(machine.memory, address)}H`, message));
    const assemblerSaidSo = assembled.diagnostics.some(
      (said) =>
        said.slip === kind && (kind === 'no-stack' || (said.file === line.file && said.line === line.line)),
    );
    if (!assemblerSaidSo)
      warn(
        diagnosticText({
          ...source.spanOf(line),
          file: line.file,
          line: line.line,
          severity: 'warning',
          message,
        }),
      );
  });
  return () => attachWhileWatching(check, machine);
}
