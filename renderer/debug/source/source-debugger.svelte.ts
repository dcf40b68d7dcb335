import { SvelteMap } from 'svelte/reactivity';
import { isLibraryFile } from '../../../core/machines/tec7/tac/cmm/library-files';
import { LIMITS } from '../../../core/parts/text/limits';
import type { Args } from '../../../core/protocol/commands';
import type { Watched } from '../../../core/protocol/debugging';
import type { Settings } from '../../../core/protocol/settings';
import { SPEEDS } from '../../../core/protocol/speed';
import type { DocumentView } from '../../../core/protocol/workspace';
import type { SourcePlace } from '../../../core/tools/source-debug/assembly-lines';
import type { SourceView } from '../../../core/tools/source-debug/source-view';
import type { VariableView } from '../../../core/tools/source-debug/variables';
import { program } from '../../program/program.svelte';
import { workspace } from '../../program/workspace.svelte';
import { workbench } from '../../workbench.svelte';

const FASTEST_FOLLOWED = 10;

/** What this page knows and asks of software that has sources. `SourceWatch` keeps it up to date. */
class SourceDebugger {
  /** Of the latest stop. It stays while the CPU runs, so that nothing flickers between two steps. */
  view = $state.raw<SourceView>();
  /** The CPU has run, or the past has been searched, for longer than a step takes. */
  isBusy = $state(false);
  private readonly runsProject = $derived(workbench.loaded?.runsOn === 'project');
  /** The switch: steps also stop in the library and in our own kernel. Whoever works on an OS starts with it on. */
  everywhere = $derived(this.runsProject);
  /** The latest move may have ended there, whatever the switch says. */
  movedEverywhere = $state(false);
  expressions = $state.raw<readonly string[]>([]);
  /** The statement of the instruction that the pointer is on. */
  pointedStatement = $state.raw<SourcePlace>();
  /** The stop and frame that the editor was last taken to. */
  followed = '';

  private chosen = $state.raw<{ frame: number; states: number }>();
  private unfolded = $state.raw<readonly string[]>([]);
  /** The texts that the loaded software was built from, by file. Others join them as they are asked for. */
  private readonly builtTexts = $derived(
    new SvelteMap<string, string | undefined>(
      workbench.loaded?.sources.map(({ name, text }) => [name, text]),
    ),
  );

  /** The editor shows a file of the software that the TaC has, or none at all. */
  readonly showsLoaded = $derived(
    workbench.debug?.hasSource === true && (!workspace.active || this.isPart(workspace.active)),
  );
  /** The run controls go by statement, and the views are those of C--. */
  readonly isOn = $derived(!workbench.processor && (program.hosted || this.showsLoaded));

  /** The selected frame, unless the user has not asked to see the code that it is in. */
  readonly frame = $derived.by(() => {
    const frame = this.view?.frames[this.view.frame];
    return frame?.isOwn || this.view?.showsAll ? frame : undefined;
  });

  /** The machine has left the stop that `view` is about. At a slow speed the view keeps up with it. */
  readonly isStale = $derived(this.isBusy && this.view !== undefined && !this.isSlow);

  get isSlow(): boolean {
    return (SPEEDS[workbench.board?.speed ?? 'real'].stepsPerSecond ?? Infinity) <= FASTEST_FOLLOWED;
  }

  /** The tab that the debugger's pane shows. */
  get tab(): Settings['sourceTab'] {
    return this.isOn ? workbench.settings.sourceTab : workbench.settings.debugTab;
  }

  get question(): Watched['source'] {
    return {
      ...this.chosen,
      everywhere: this.everywhere || this.movedEverywhere,
      unfolded: [...this.unfolded],
      expressions: [...this.expressions],
    };
  }

  /** The choice lasts until the machine moves. */
  choose(frame: number): void {
    this.followed = '';
    this.chosen = { frame, states: workbench.debug?.states ?? 0 };
  }

  forgetChoice(states: number): void {
    if (this.chosen?.states !== states) this.chosen = undefined;
  }

  unfold(expression: string, open: boolean): void {
    const others = this.unfolded.filter((other) => other !== expression);
    this.unfolded = (open ? [...others, expression] : others).slice(-LIMITS.stops);
  }

  /** What the loaded software calls a document. One that was opened after the build is known by its name. */
  fileOf({ id, name, inProject }: DocumentView): string {
    return workbench.loaded?.sources.find(({ document }) => document === id)?.name ?? inProject ?? name;
  }

  isPart(document: DocumentView): boolean {
    return isLibraryFile(document.name) || this.builtTexts.get(this.fileOf(document)) !== undefined;
  }

  /** Its lines are where the debugger says they are. */
  isAsBuilt(document: DocumentView): boolean {
    return this.builtTexts.get(this.fileOf(document)) === document.text;
  }

  async builtText(file: string): Promise<string | undefined> {
    const texts = this.builtTexts;
    if (!texts.has(file)) {
      const answer = await workbench.send('debugger.sourceText', { file });
      if (answer) texts.set(file, answer.result?.replace(/\r\n?/g, '\n'));
    }
    return texts.get(file);
  }

  /** Of an expression in the document that is shown. */
  async valueAt(
    asked: Pick<Args<'debugger.valueAt'>, 'expression' | 'line' | 'start'>,
  ): Promise<VariableView | undefined> {
    const { active } = workspace;
    if (!this.view || this.isStale || !active || !this.isAsBuilt(active)) return undefined;
    if (asked.expression.length > LIMITS.conditionCharacters) return undefined;
    const where = { file: this.fileOf(active), frame: this.view.frame };
    return (await workbench.send('debugger.valueAt', { ...asked, ...where }))?.result ?? undefined;
  }
}

export const sourceDebugger = new SourceDebugger();
