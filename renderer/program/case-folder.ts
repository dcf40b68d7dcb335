import type { Text } from '../../core/parts/text/language';
import { LIMITS } from '../../core/parts/text/limits';
import { checkStray, findCases } from '../../core/tools/grading/case-files';
import { bytesOf } from '../files/browser-files';

export interface TestCase {
  readonly name: string;
  readonly script: Uint8Array;
  readonly output: Uint8Array;
}

/** `files` is all that is in a chosen folder, subfolders included. The warnings are of files that are no cases. */
export async function readCaseFolder(
  files: readonly File[],
): Promise<{ folder: string; cases: TestCase[]; warnings: Text[] }> {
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
  const cases = await Promise.all(
    found.cases.map(async ({ name, script, output }) => ({
      name,
      script: await read(script),
      output: await read(output),
    })),
  );
  return { folder, cases, warnings };
}
