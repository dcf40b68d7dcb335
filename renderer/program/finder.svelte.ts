import { layout } from '../layout/layout.svelte';
import { workbench } from '../workbench.svelte';
import { workspace } from './workspace.svelte';

/** The dialog that finds a file of the open folder. */
export const finder = $state({ isOpen: false });

export function showFinder(): void {
  if (!workspace.view?.folder) return;
  void workbench.send('workspace.refreshFolder', {});
  layout.goTo('program');
  finder.isOpen = true;
}
