import type { MachineName } from '../../core/machines/names';
import type { Settings } from '../../core/protocol/settings';
import { workspace } from '../program/workspace.svelte';
import { workbench } from '../workbench.svelte';
import { FIRST_PAGE, referenceName } from './page-names';

const ACTIVITY_PAGES: Partial<Record<Settings['activity'], string>> = {
  learn: 'learn',
  organ: 'organ',
  card: 'cards',
  usb: 'usb',
  teach: 'problem-sets',
};

const PROGRAM_PAGES: Readonly<Record<MachineName, string>> = {
  tec: 'debugger',
  tac: 'tac',
  comet: 'comet',
  group22: 'group22',
};

class HelpState {
  /** Set while the manual is open. Each request is a new object, so that a repeated one is noticed. */
  request = $state.raw<{ readonly page: string }>();
}

export const help = new HelpState();

/** `page` is the name of a file in docs/, or `reference` for the running machine's instructions. */
export function openHelp(page?: string): void {
  const machine = workbench.board?.machine ?? 'tec';
  help.request = { page: page === 'reference' ? referenceName(machine) : (page ?? pageOnScreen(machine)) };
}

export function closeHelp(): void {
  help.request = undefined;
}

function pageOnScreen(machine: MachineName): string {
  const { activity, learnTab } = workbench.settings;
  if (activity === 'learn' && (learnTab === 'problems' || learnTab === 'inside')) return learnTab;
  if (activity === 'program' && workspace.active?.language === 'cmm') return 'cmm';
  return activity === 'program' ? PROGRAM_PAGES[machine] : (ACTIVITY_PAGES[activity] ?? FIRST_PAGE);
}
