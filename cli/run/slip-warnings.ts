import { isTac } from '../../core/machines/tec7/tac/tac';
import { diagnosticText } from '../../core/parts/asm/diagnostics';
import { ProgramText } from '../../core/parts/asm/program-text';
import { addressIn, type Machine } from '../../core/parts/machine/machine';
import { text } from '../../core/parts/text/language';
import { warningAt } from '../../core/parts/text/warning';
import { checkUnderOurKernel } from '../../core/tools/slips/cmm/cmm-check';
import { attachWhileWatching } from '../../core/tools/slips/program/check';
import { ProgramCheck } from '../../core/tools/slips/program/program-check';
import { warn } from '../language';
import type { ProgramArgument } from '../program-input';
import type { StartedMachine } from './start-machine';

const NO_CHECKS = text(
  'this is ignored, since this machine has no checks',
  'このマシンにはチェックがないので、無視します',
);
const NO_SOURCE = text(
  'this is ignored, since an .exe file has no source. Give its .cmm files instead',
  '.exe にはソースがないので、無視します。.cmm ファイルを指定してください',
);

/** Warns of the program's slips as they happen. Returns what to call before each slice of the machine's time. */
export function warnOfSlips({ checked, hosted }: StartedMachine): (() => void) | undefined {
  // Firmware and operating systems are not the student's.
  if (!checked) return undefined;
  if (hosted) return warnOfCmmSlips(checked.machine, checked.file);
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

function warnOfCmmSlips(machine: Machine, { assembled }: ProgramArgument): (() => void) | undefined {
  const info = assembled?.debugInfo?.();
  if (!info || !isTac(machine)) {
    warn(warningAt('--check', NO_SOURCE));
    return undefined;
  }
  const check = checkUnderOurKernel(machine, info, ({ at, message }) =>
    warn(diagnosticText({ ...at, severity: 'warning', message })),
  );
  return () => attachWhileWatching(check, machine);
}
