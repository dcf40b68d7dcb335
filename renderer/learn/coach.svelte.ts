import { isProcessor } from '../../core/machines/names';
import { TOOLCHAINS } from '../../core/machines/toolchains';
import type { Source } from '../../core/parts/asm/assembly';
import { checksum } from '../../core/parts/text/checksum';
import { text } from '../../core/parts/text/language';
import { LIMITS } from '../../core/parts/text/limits';
import { type Practice, withPractice } from '../../core/protocol/progress';
import type { KeyInView } from '../../core/protocol/tutor';
import { PANEL_KINDS } from '../../core/tools/learn/solution';
import { worksheetOf } from '../../core/tools/learn/worksheet';
import { startAfresh } from '../board/fresh-start';
import { program } from '../program/program.svelte';
import { ask, type Question } from '../shell/ask.svelte';
import { workbench } from '../workbench.svelte';

export type CoachMode = 'guide' | 'check' | 'practice';

/** What is to be keyed in, and how the coach is helping. It outlasts the tab that shows it. */
class CoachSession {
  /** A tune's table, in place of the editor's program. */
  tune = $state.raw<Source>();
  private chosen = $state.raw<{ readonly mode: CoachMode; readonly program: number }>();
  /** The practice that has just ended, and the best before it. */
  outcome = $state.raw<{ readonly practice: Practice; readonly best: Practice | undefined }>();

  private readonly sources = $derived(this.tune ? [this.tune] : program.source.sources);
  readonly name = $derived(this.sources.at(0)?.name ?? '');
  readonly machine = $derived(this.tune || isProcessor(program.machine) ? 'tec' : program.machine);
  readonly jumper = $derived(this.tune ? 'demo1' : this.machine);
  readonly panel = $derived(PANEL_KINDS[this.machine]);

  private readonly output = $derived.by(() => {
    if (this.tune) return TOOLCHAINS.tasm7.assemble([this.tune], {}).output;
    return this.machine === program.machine ? program.assembly?.output : undefined;
  });
  readonly start = $derived(this.output?.program.address ?? 0);
  readonly length = $derived(
    Math.ceil((this.output?.program.bytes.length ?? 0) / this.panel.wordBytes) * this.panel.wordBytes,
  );
  readonly rows = $derived(
    this.output && this.length <= LIMITS.coachedBytes
      ? worksheetOf(this.output, this.sources, this.panel.wordBytes)
      : [],
  );
  readonly words = $derived(this.rows.map(({ address, value }) => ({ address, value })));

  private readonly checksum = $derived(checksum(this.output?.program.bytes ?? new Uint8Array()));
  readonly best = $derived(workbench.progress.value.bests.find((best) => best.program === this.checksum));
  /** Another program begins afresh. */
  readonly mode = $derived(this.chosen?.program === this.checksum ? this.chosen.mode : undefined);

  choose(mode: CoachMode | undefined): void {
    this.chosen = mode && { mode, program: this.checksum };
    this.outcome = undefined;
  }

  /** Opening a program loads it, which would leave nothing to key in. */
  async clearAndChoose(mode: CoachMode): Promise<void> {
    const wouldLoseWork = !this.outcome && (workbench.debug?.keyIn?.writes ?? 0) > 0;
    if (wouldLoseWork && !(await ask(CLEAR_MEMORY))) return;
    this.choose(undefined);
    startAfresh(this.jumper);
    // The old memory must not be taken for a practice that is done already.
    await workbench.send('board.switches', { data: 0 });
    this.choose(mode);
  }

  finishPractice({ seconds, presses, slips }: KeyInView): void {
    const practice = { program: this.checksum, seconds, presses, slips };
    const { best } = this;
    this.choose('check');
    this.outcome = { practice, best };
    workbench.progress.change(
      (progress) => withPractice(progress, practice),
      workbench.deliver('progress.practise', practice),
    );
  }
}

const CLEAR_MEMORY: Question = {
  title: text('Clear memory?', '主記憶を消しますか？'),
  detail: text('What you have keyed in will be lost.', 'これまでに打ち込んだ内容は消えます。'),
  answers: { clear: text('Clear it', '消す') },
};

export const coach = new CoachSession();
