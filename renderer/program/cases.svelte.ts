import { findCases } from '../../core/tools/grading/case-files';
import type { Verdict } from '../../core/tools/grading/judge';
import { bytesOf } from '../files/browser-files';
import { workbench } from '../workbench.svelte';
import { program } from './program.svelte';

export interface TestCase {
  readonly name: string;
  readonly script: Uint8Array;
  readonly output: Uint8Array;
}

/** A folder of test cases, and how the editor's program fares with them. */
class Cases {
  folder = $state('');
  all = $state.raw<readonly TestCase[]>([]);
  running = $state(false);
  private results = $state.raw<{ tested: string; verdicts: readonly Verdict[] }>();
  private readonly tested = $derived(JSON.stringify([program.design, program.source]));
  /** Empty once the program has been edited, so that no stale pass is shown. */
  readonly verdicts = $derived(this.results?.tested === this.tested ? this.results.verdicts : []);

  /** `files` is all that is in a chosen folder, subfolders included. */
  async take(files: readonly File[]): Promise<void> {
    const own = new Map(
      files
        .filter((file) => file.webkitRelativePath.split('/').length === 2)
        .map((file) => [file.name, file]),
    );
    const [folder] = (files.at(0)?.webkitRelativePath ?? '').split('/');
    const read = (name: string): Promise<Uint8Array> => bytesOf(own.get(name) ?? new Blob(), name);
    const found = findCases(folder, [...own.keys()]);
    this.all = await Promise.all(
      found.map(async ({ name, script, output }) => ({
        name,
        script: await read(script),
        output: await read(output),
      })),
    );
    this.folder = folder;
    this.results = undefined;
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
    if (await this.run(test, true)) workbench.change({ debugTab: 'step' });
  }

  private async run({ name, script, output }: TestCase, debug: boolean): Promise<Verdict | undefined> {
    return (
      await workbench.send('emulator.runCase', {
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
