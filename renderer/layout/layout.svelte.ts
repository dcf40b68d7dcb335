import { MediaQuery } from 'svelte/reactivity';
import type { Activity, BoardSize, DockView } from '../../core/protocol/settings';
import { workbench } from '../workbench.svelte';

const isTall = new MediaQuery('min-height: 56rem');

const worksThePanel = (activity: Activity): boolean => activity === 'learn' || activity === 'organ';

/** How the window is arranged. What outlasts a restart is in the settings, by activity. */
class Layout {
  /** The pane that has the whole window, if any. */
  maximised = $state<string>();
  projecting = $state(false);
  showsSettings = $state(false);
  toolbarHeight = $state(0);
  /** Set when the user asks for the welcome again, or leaves it. */
  private welcomeChosen = $state<boolean>();
  private isFirstStart = $state(false);

  /** A bare processor has only programs. */
  readonly activity = $derived(workbench.processor ? 'program' : workbench.settings.activity);
  readonly showsWelcome = $derived(this.welcomeChosen ?? this.isFirstStart);

  /** The board is the hero wherever the student works the panel. Elsewhere it gets what room is to spare. */
  readonly boardSize = $derived.by((): BoardSize => {
    const chosen = workbench.settings.boardSizes[this.activity];
    const isWorkFirst = !worksThePanel(this.activity);
    return chosen ?? (isWorkFirst && !isTall.current ? 'strip' : 'whole');
  });

  /** `null` if it is folded away. */
  readonly dock = $derived.by((): DockView | null => {
    const chosen = workbench.settings.docks[this.activity];
    if (chosen !== undefined) return chosen;
    // A TaC has little to show but its text.
    return worksThePanel(this.activity) && workbench.board?.machine !== 'tac' ? null : 'terminal';
  });

  /** To be called once the settings are known. Later starts resume where the user was. */
  start(): void {
    this.isFirstStart = !workbench.settings.welcomed && workbench.settings.activity === 'learn';
    if (!workbench.settings.welcomed) workbench.change({ welcomed: true });
  }

  goTo(activity: Activity): void {
    if (workbench.processor && activity !== 'program')
      void workbench.send('processor.choose', { name: null });
    if (activity !== this.activity) this.maximised = undefined;
    this.projecting = false;
    this.welcomeChosen = false;
    workbench.change({ activity });
  }

  welcome(): void {
    this.goTo('learn');
    this.welcomeChosen = true;
  }

  setBoardSize(size: BoardSize): void {
    workbench.change({ boardSizes: { ...workbench.settings.boardSizes, [this.activity]: size } });
  }

  showInDock(view: DockView | null, activity = this.activity): void {
    workbench.change({ docks: { ...workbench.settings.docks, [activity]: view } });
  }

  toggleMaximised(pane: string | undefined): void {
    this.maximised = this.maximised === undefined ? pane : undefined;
  }

  toggleProjector(): void {
    this.maximised = undefined;
    this.projecting = !this.projecting && !workbench.processor;
  }
}

export const layout = new Layout();
