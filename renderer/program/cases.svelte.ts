import type { Text } from '../../core/parts/text/language';
import { LIMITS } from '../../core/parts/text/limits';
import { checkStray, findCases } from '../../core/tools/grading/case-files';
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
  /** Of the folder's files that are no cases. */
  warnings = $state.raw<readonly Text[]>([]);
  running = $state(false);
  private results = $state.raw<{ tested: string; verdicts: readonly Verdict[] }>();
  private readonly tested = $derived(JSON.stringify([program.design, program.source]));
  /** Empty once the program has been edited, so that no stale pass is shown. */
  readonly verdicts = $derived(this.results?.tested === this.tested ? this.results.verdicts : []);

  /** `files` is all that is in a chosen folder, subfolders included. */
  async take(files: readonly File[]): Promise<void> {
    // If this folder is refused, the passes of the last one must not stand for it.
    this.all = [];
    this.warnings = [];
    this.results = undefined;
    const [folder] = (files.at(0)?.webkitRelativePath ?? '').split('/');
    const byPath = new Map(files.map((file) => [file.webkitRelativePath.slice(folder.length + 1), file]));
    const fileAt = (path: string): Blob => byPath.get(path) ?? new Blob();
    const read = (path: string): Promise<Uint8Array> => bytesOf(fileAt(path), path);
    const found = findCases(folder, [...byPath.keys()]);
    const warnings: Text[] = [];
    for (const path of found.strays) {
      const bytes = fileAt(path).size > LIMITS.programFileBytes ? new Uint8Array() : await read(path);
      checkStray({ name: `${folder}/${path}`, bytes }, (warning) => warnings.push(warning));
    }
    this.all = await Promise.all(
      found.cases.map(async ({ name, script, output }) => ({
        name,
        script: await read(script),
        output: await read(output),
      })),
    );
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
