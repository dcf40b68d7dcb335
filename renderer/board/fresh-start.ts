import type { Jumper } from '../../core/parts/board/setup';
import type { CommandArguments } from '../../core/protocol/commands';
import { program } from '../program/program.svelte';
import { workbench } from '../workbench.svelte';
import { hands } from './hands.svelte';

/** Real speed, with nothing on the panel that would stop a program. */
export function letRun(): void {
  void workbench.send('speed', { speed: 'real' });
  hands.setToggle('STEP', false);
  hands.setToggle('BREAK', false);
}

export function startAfresh(jumper: Jumper): void {
  workbench.powerCycle(jumper);
  void workbench.send('switches', { data: 0 });
  letRun();
}

/** Loads a program that is not the editor's. */
export function loadOther(source: Omit<CommandArguments['load'], 'address'>): Promise<unknown> {
  program.change({ loadedText: null });
  void workbench.send('debugSetup', program.debugSetup(source.machine));
  return workbench.send('load', { ...source, address: 0 });
}
