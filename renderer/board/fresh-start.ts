import { ASSEMBLY_LANGUAGES } from '../../core/machines/languages';
import type { MachineName } from '../../core/machines/names';
import type { Source } from '../../core/parts/asm/assembly';
import type { Jumper } from '../../core/parts/board/setup';
import { workbench } from '../workbench.svelte';
import { panelInput } from './panel-input.svelte';

/** Real speed, with nothing on the panel that would stop a program. */
export function letRun(): void {
  void workbench.send('emulator.setSpeed', { speed: 'real' });
  panelInput.setToggle('STEP', false);
  panelInput.setToggle('BREAK', false);
}

export function startAfresh(jumper: Jumper): void {
  workbench.powerCycle(jumper);
  void workbench.send('board.switches', { data: 0 });
  letRun();
}

export function playDemoTune(): void {
  startAfresh('demo2');
  panelInput.click('RUN');
}

/** Loads a program that is not the editor's. */
export function loadOther({
  machine,
  name,
  text,
  ...manner
}: Source & { machine: MachineName; start: boolean; inDemo: boolean }): Promise<unknown> {
  return workbench.send('loader.load', {
    program: { language: ASSEMBLY_LANGUAGES[machine], sources: [{ name, text }], address: 0 },
    ...manner,
  });
}
