// What Classroom, Teams and Moodle put into the names of the files and folders that they export.

const MOODLE = /^(.+?)_(\d+)_assignsubmission_(?:file|onlinetext)_?(.*)$/s;
const TEAMS_SUBMITTED = /^(submitted files|(提出|送信)(済みの?|された)ファイル)$/i;
const TEAMS_WORKING = /^(working files|作業(中の)?ファイル)$/i;
const ATTEMPT_FOLDER = /^(?:version|ver|v|attempt|バージョン|試行)[\s_.-]*(\d+)$/i;
const VERSION_ENDING = /(?:\s?\((\d{1,3})\)|[\s_.-](?:version|ver|v|attempt)[\s_.]?(\d{1,3}))$/i;
const CLASSROOM_SEPARATOR = ' - ';

/** A student whom the exporting system names, and the rest of the path. */
export interface NamedStudent {
  /** It tells students of one name apart, where the system does. */
  readonly key: string;
  readonly name: string;
  readonly place: string;
  readonly inside: readonly string[];
}

/** `names` are those of a path, of which the last is the file's own. */
export function studentNamedIn(names: readonly string[]): NamedStudent | undefined {
  for (const [i, name] of names.entries()) {
    const moodle = MOODLE.exec(name);
    if (moodle) {
      const [, student, id, rest] = moodle;
      const inside = [...(rest === '' ? [] : [rest]), ...names.slice(i + 1)];
      return { key: `${student}_${id}`, name: student, place: names.slice(0, i + 1).join('/'), inside };
    }
    // A folder that is the class's has the students' folders in it.
    if ((TEAMS_SUBMITTED.test(name) || TEAMS_WORKING.test(name)) && i + 2 < names.length) {
      const student = names[i + 1];
      const key = [...names.slice(0, i), student].join('/');
      return { key, name: student, place: names.slice(0, i + 2).join('/'), inside: names.slice(i + 2) };
    }
  }
  return undefined;
}

/** Teams keeps what a student has not handed in yet beside what they have. */
export function isWorkingFolder(name: string): boolean {
  return TEAMS_WORKING.test(name);
}

export function attemptOfFolder(name: string): number | undefined {
  const digits = ATTEMPT_FOLDER.exec(name)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** `add (2)` and `add_v2` are version 2 of `add`. */
export function splitVersion(stem: string): { readonly stem: string; readonly version: number } {
  const match = VERSION_ENDING.exec(stem);
  if (!match) return { stem, version: 0 };
  return { stem: stem.slice(0, match.index), version: Number(match.at(1) ?? match[2]) };
}

/** The two halves of `Student - file`. */
export function splitPrefix(stem: string): readonly [string, string] | undefined {
  const at = stem.indexOf(CLASSROOM_SEPARATOR);
  return at > 0 ? [stem.slice(0, at), stem.slice(at + CLASSROOM_SEPARATOR.length)] : undefined;
}
