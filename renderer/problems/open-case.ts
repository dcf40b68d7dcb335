import { extensionOf, withExtension } from '../../core/machines/languages';
import { isProcessor } from '../../core/machines/names';
import type { Source } from '../../core/parts/asm/assembly';
import type { Revision } from '../../core/parts/board/setup';
import { text } from '../../core/parts/text/language';
import { answerFileName, type Exercise, expectedBytes } from '../../core/tools/exercises/exercise-set';
import { openDocument } from '../program/document-actions';
import { program } from '../program/program.svelte';
import { workspace } from '../program/workspace.svelte';
import { workbench } from '../workbench.svelte';

interface OpenedCase {
  readonly exercise: Exercise;
  readonly revision: Revision;
  /** Left out for the document that the editor is showing. */
  readonly source?: Source;
  /** Left out to open only the source. */
  readonly caseIndex?: number;
}

/** Plays a case on the window's machine, and leaves it in the debugger with its whole past. Gives whether it did. */
export async function openCase({ exercise, revision, source, caseIndex }: OpenedCase): Promise<boolean> {
  if (revision !== workbench.settings.revision && !isProcessor(exercise.machine)) {
    workbench.change({ revision });
    const message = text(
      `The board is now revision ${revision}, on which this problem is marked.`,
      `この問題の採点に合わせて、ボードのリビジョンを ${revision} にしました。`,
    );
    workbench.notify({ severity: 'info', message });
  }
  if (source) {
    const name = withExtension(source.name, extensionOf(answerFileName(exercise)));
    await openDocument({ kind: 'contents', name, bytes: new TextEncoder().encode(source.text) }, false);
    if (workspace.active?.text !== source.text.replace(/\r\n?/g, '\n')) return false;
  }
  const test = caseIndex === undefined ? undefined : exercise.cases[caseIndex];
  if (!test) return false;
  await workspace.flush();
  const played = await workbench.send('loader.runCase', {
    program: program.source,
    name: test.name,
    script: new TextEncoder().encode(test.script.join('\n')),
    output: expectedBytes(test.expect),
    seconds: exercise.seconds,
    debug: true,
  });
  if (played) workbench.change({ debugTab: 'step', sourceTab: 'variables' });
  return played !== undefined;
}
