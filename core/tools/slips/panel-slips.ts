import { cellsPerWord } from '../../parts/machine/machine';
import type { Aim } from '../learn/solution';
import { extraInca, misreadByte, setaForWrite, shiftedByte, writeForSeta } from './keying-slips';
import type { Intent, PanelSlip, Scene } from './press';
import {
  programInRegister,
  resetAfterSetting,
  runWithNothing,
  runWithoutReset,
  runWithoutStep,
} from './run-slips';

type Rule = (scene: Scene) => PanelSlip | undefined;

const FOR_BOTH: readonly Rule[] = [programInRegister, runWithoutReset, runWithoutStep];
/** The surer a rule, the earlier. The TaC's WRITE takes half a word and does not move on, so these are not for it. */
const FOR_TEC: readonly Rule[] = [
  ...FOR_BOTH,
  runWithNothing,
  resetAfterSetting,
  shiftedByte,
  misreadByte,
  writeForSeta,
  setaForWrite,
  extraInca,
];

/** What went wrong with the latest press, if anything did. */
export function panelSlipOf(scene: Scene): PanelSlip | undefined {
  for (const rule of cellsPerWord(scene.machine) === 1 ? FOR_TEC : FOR_BOTH) {
    const slip = rule(scene);
    if (slip) return slip;
  }
  return undefined;
}

/** What a lesson's solution, or a program to key in, tells of the student's purpose. */
export function intentOf(aims: readonly Aim[], wordBytes: number, isCertain: boolean): Intent {
  const bytes = new Map<number, number>();
  const registers = new Map<string, number>();
  const addresses: number[] = [];
  for (const aim of aims) {
    if (aim.kind === 'register') registers.set(aim.name, aim.value);
    if (aim.kind === 'address') addresses.push(aim.value);
    if (aim.kind !== 'memory') continue;
    for (const { address, value } of aim.words) {
      if (wordBytes === 2) bytes.set(address, value >> 8);
      bytes.set(address + wordBytes - 1, value & 0xff);
    }
  }
  const isStepped = aims.some((aim) => aim.kind === 'run' && aim.STEP);
  return { bytes, registers, addresses, isStepped, isCertain };
}
