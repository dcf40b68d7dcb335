import { t, tr } from '../language';
import { workbench } from '../workbench.svelte';
import { project } from './project.svelte';

/** What the line under the editor says of a project. Nothing while it runs, which is told as for any program. */
export function projectStatus(errors: number, isLoaded: boolean): string | undefined {
  const { view, use, isBuilding } = project;
  if (!view) return undefined;
  const { name, trouble } = view;
  if (trouble) return t(trouble);
  if (isBuilding) return tr(`Building ${name}…`, `${name} をビルドしています…`);
  if (errors > 0)
    return tr(
      `Fix the errors (${errors}), and ${name} can be built.`,
      `エラー（${errors} 個）を直すと、${name} をビルドできます。`,
    );
  if (!use)
    return tr(
      `The build of ${name} does not use this file.`,
      `このファイルは、${name} のビルドでは使われません。`,
    );
  if (!isLoaded) return tr(`F5 builds ${name} and boots it.`, `F5 キーで ${name} をビルドして起動します。`);
  if (!workbench.debug?.ended) return undefined;
  return tr(
    'The kernel has halted. Go back to see why, or press F5 to boot it again.',
    'カーネルが停止しました。戻って原因を調べるか、F5 キーで起動し直してください。',
  );
}
