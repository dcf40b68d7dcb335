import { MACHINE_NAMES } from '../../core/machines/names';
import { text, type Text } from '../../core/parts/text/language';
import { referenceName } from './page-names';

export interface Group {
  readonly title: Text;
  readonly names: readonly string[];
}

const STUDENTS: Group = {
  title: text('For students', '学生向け'),
  // prettier-ignore
  names: [
    'first-program', 'window', 'learn', 'problems', 'inside', 'debugger', 'slips', 'organ', 'usb',
    'board-checks', 'your-work', 'tec', 'assemblers', 'tac', 'cards', 'comet', 'group22',
  ],
};

const GROUPS: readonly Group[] = [
  STUDENTS,
  {
    title: text('C-- and operating systems', 'C-- と OS'),
    names: ['cmm', 'cmm-library', 'kernel', 'cmm-debugging', 'projects', 'system-view', 'tacos-bug'],
  },
  { title: text('Instruction reference', '命令表'), names: MACHINE_NAMES.map(referenceName) },
  {
    title: text('For teachers', '先生向け'),
    names: [
      'install',
      'lesson-files',
      'problem-sets',
      'marking',
      'grading',
      'command-line',
      'revisions',
      'limits',
    ],
  },
  {
    title: text('For developers', '開発者向け（英語）'),
    names: ['architecture', 'cmm-compiler', 'testing', 'library', 'jobs', 'translating'],
  },
];

/** The pages that exist, in reading order. One that no group names is for students, so none is ever hidden. */
export function groupsOf(existing: readonly string[]): Group[] {
  const unlisted = existing.filter((name) => !GROUPS.some(({ names }) => names.includes(name)));
  return GROUPS.map((group) => ({
    title: group.title,
    names: [
      ...group.names.filter((name) => existing.includes(name)),
      ...(group === STUDENTS ? unlisted : []),
    ],
  }));
}
