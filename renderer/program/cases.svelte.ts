import type { Text } from '../../core/parts/text/language';
import type { Verdict } from '../../core/tools/grading/judge';
import { workbench } from '../workbench.svelte';
import { readCaseFolder, type TestCase } from './case-folder';
import { program } from './program.svelte';

/** A folder of test cases, and how the editor's program fares with them. */
class Cases {
  folder = $state('');
  all = $state.raw<readonly TestCase[]>([]);
  /** Of the folder's files that are no cases. */
  warnings = $state.raw<readonly Text[]>([]);
  running = $state(false);
  private results = $state.raw<{ tested: string; verdicts: readonly Verdict[] }>();
  private readonly tested = $derived(JSON.stringify([program.design, program.source]));
  /** Empty once the program has been edited, so that no stale pass is shown. */
  readonly verdicts = $derived(this.results?.tested === this.tested ? this.results.verdicts : []);

  async take(files: readonly File[]): Promise<void> {
    // If this folder is refused, the passes of the last one must not stand for it.
    this.all = [];
    this.warnings = [];
    this.results = undefined;
    const { folder, cases, warnings } = await readCaseFolder(files);
    this.all = cases;
    this.warnings = warnings;
    this.folder = folder;
    if (program.assembly?.output) await this.runAll();
  }

  async runAll(): Promise<void> {
    const { tested, all } = this;
    const verdicts: Verdict[] = [];
    this.running = true;
    for (const test of all) {
      const verdict = tested === this.tested && (await this.run(test, false));
      if (!verdict) break;
      this.results = { tested, verdicts: [...verdicts, verdict] };
      verdicts.push(verdict);
    }
    this.running = false;
  }

  async debug(test: TestCase): Promise<void> {
    if (await this.run(test, true)) workbench.change({ debugTab: 'step', sourceTab: 'variables' });
  }

  private async run({ name, script, output }: TestCase, debug: boolean): Promise<Verdict | undefined> {
    return (
      await workbench.send('loader.runCase', {
        program: program.source,
        name: `${name}.in`,
        script,
        output,
        debug,
      })
    )?.result;
  }
}

export const cases = new Cases();
