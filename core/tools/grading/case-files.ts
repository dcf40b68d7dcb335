import { extensionOf } from '../../machines/languages';
import { text } from '../../parts/text/language';
import { LIMITS } from '../../parts/text/limits';
import { Problem } from '../../parts/text/problem';

export interface CasePaths {
  readonly name: string;
  readonly script: string;
  readonly output: string;
}

const NO_CASES = text(
  'no cases here: each is a NAME.in with a NAME.out',
  'テストケース（NAME.in と NAME.out の組）がありません',
);
const NO_OUTPUT = text('there is no .out file for this case', '対応する .out ファイルがありません');
const TOO_MANY = text(
  `more than ${LIMITS.gradedCases} cases`,
  `テストケースが ${LIMITS.gradedCases} 個を超えています`,
);

/** So that case2 comes before case10, on every system. */
export const inNaturalOrder = new Intl.Collator('en', { numeric: true }).compare;

/** The cases among the names of a folder's files. */
export function findCases(folder: string, files: readonly string[]): CasePaths[] {
  const named = (extension: string): Map<string, string> =>
    new Map(
      files
        .filter((file) => extensionOf(file) === extension && !file.startsWith('.'))
        .map((file) => [file.slice(0, -extension.length), file]),
    );
  const [scripts, outputs] = [named('.in'), named('.out')];
  if (scripts.size === 0) throw new Problem(NO_CASES).at(folder);
  if (scripts.size > LIMITS.gradedCases) throw new Problem(TOO_MANY).at(folder);
  return [...scripts]
    .sort(([a], [b]) => inNaturalOrder(a, b))
    .map(([name, script]) => {
      const output = outputs.get(name);
      if (output === undefined) throw new Problem(NO_OUTPUT).at(`${folder}/${script}`);
      return { name, script, output };
    });
}
