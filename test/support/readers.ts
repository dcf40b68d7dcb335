// Every reader of users' files, with a good file for each.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { outputOf, readProgramFile, runnableOf } from '../../core/machines/program-file';
import { buildCmm } from '../../core/machines/tec7/tac/cmm/build';
import { readRomFile } from '../../core/machines/tec7/tac/rom-file';
import { assemblerFor } from '../../core/machines/toolchains';
import { decodeText } from '../../core/parts/text/decode';
import { parseJson } from '../../core/parts/text/json';
import { Problem } from '../../core/parts/text/problem';
import { readMapFile } from '../../core/tools/debug/map-file';
import { readExerciseSet, SET_FORMAT } from '../../core/tools/exercises/exercise-set';
import { HAND_IN_FORMAT, readHandIn } from '../../core/tools/exercises/hand-in';
import { judge, readCase } from '../../core/tools/grading/judge';
import { runJob } from '../../core/tools/jobs/run-job';
import { readLesson } from '../../core/tools/learn/read-lesson';
import { TUNE_FORMAT } from '../../core/tools/organ/tune';
import { findProject } from '../../core/tools/project/find-project';
import { ROOT } from './system';

export const asset = (path: string) => readFileSync(join(ROOT, 'assets', path), 'utf8');

export const programIn =
  (name: string, options = {}) =>
  (bytes: Uint8Array) => {
    const file = readProgramFile({ name, bytes }, options);
    const { program } = runnableOf(file);
    return [program, assemblerFor(file.machine).disassemble(program, { revision: 'v2', ...options })];
  };

export const binaryOf = (example: string) => {
  const file = readProgramFile({ name: example, bytes: Buffer.from(asset(`examples/${example}`)) }, {});
  return Buffer.from(outputOf(file.assembly).binary);
};

const refuse = () => {
  throw new Problem({ en: 'no files', ja: '' });
};
const SCRIPT =
  '; 足し算\n$PRINT-MODE HEX\nG0 = (1+2)*3\n[10H] = \'A\'\n$SERIAL "a",10\n$ANALOG CH0 1.5V\n$RUN\n$WAIT STATES 9\n$PRINT G0\n';
const HALTS = {
  machine: 'tec',
  revision: 'v2',
  program: { address: 0, bytes: Uint8Array.of(0xff) },
  names: [],
};
const JOB = {
  name: '課題',
  machine: 'tac',
  revision: 'v1',
  registers: { G1: 2 },
  memory: { '0100': '00FF' },
  source: ' HALT',
  script: [{ step: 3 }, { back: 1 }, { out: [8, 65] }],
};

export const TEXT_READERS: Record<string, { sample: string; read(bytes: Uint8Array): unknown }> = {
  '.t7': { sample: asset('examples/interrupts.t7'), read: programIn('課題 1.T7') },
  '.s': { sample: asset('examples/lamps.s'), read: programIn('課題 1.S') },
  '.s for v1': { sample: asset('examples/base-limit.s'), read: programIn('a.s', { revision: 'v1' }) },
  '.cmm': {
    sample: `int first, last; // 素数を数えます\n${asset('examples/primes.cmm')}`,
    read: (bytes) => outputOf(buildCmm([{ name: '課題 1.CMM', text: decodeText(bytes) }])).binary,
  },
  '.cas': { sample: asset('examples/dice.cas'), read: programIn('課題 1.CASL2') },
  '.simple': { sample: asset('examples/factorial.simple'), read: programIn('課題 1.SIMPLE') },
  '.mif': { sample: `-- 命令メモリです\n${binaryOf('hazards.simple')}`, read: programIn('課題 1.MIF') },
  '.in': {
    sample: SCRIPT,
    read: (bytes) => judge(HALTS, readCase({ name: 'a.in', bytes }, Buffer.from('09\n')), 1).failure,
  },
  job: {
    sample: `${JSON.stringify(JOB, null, 1)}\n`,
    read: (bytes) => runJob(parseJson(decodeText(bytes)), { readProgram: refuse, openCard: refuse }),
  },
  '.lesson': {
    sample: asset('lessons/07-first-program.lesson').replace(
      /[^\p{sc=Han}\p{sc=Hira}\p{sc=Kana}、。\n -~]/gu,
      '',
    ),
    read: (bytes) => readLesson({ name: 'a', bytes }),
  },
  '.problems': {
    sample: SET_FORMAT.write(
      {
        id: 'a',
        title: '第 1 回の課題です',
        problems: [
          {
            id: 'p1',
            title: '足し算',
            statement: '二倍にしてください。',
            cases: [{ name: '1', script: ['$RUN'], expect: '' }],
          },
        ],
      },
      1,
    ),
    read: (bytes) => readExerciseSet({ name: 'a', bytes }),
  },
  '.answers': {
    sample: HAND_IN_FORMAT.write(
      { set: 'a', student: '山田 たろう', answers: [{ problem: 'p1', source: ' HALT ; 止まります\n' }] },
      1,
    ),
    read: (bytes) => readHandIn({ name: 'a', bytes }),
  },
  '.tune': { sample: asset('tunes/sakura.tune'), read: (bytes) => TUNE_FORMAT.read(bytes) },
  'tec7-project.json': {
    sample: asset('projects/tiny-os/tec7-project.json').replace('hello.cmm', 'あいさつの課題です.cmm'),
    read: (bytes) =>
      findProject(
        () => bytes,
        () => undefined,
      ),
  },
  makefile: {
    sample:
      '# カーネルとコマンドの一覧です\nGENSUBDIRS := .\nSUBDIRS = .\nifndef X\nOBJS += a.o\nendif\nall:\n\tcm2e -DV=\\"1\\" -o a $(OBJS) a.cmm\n',
    read: (bytes) =>
      findProject(
        (path) => (path.endsWith('GNUmakefile') ? bytes : undefined),
        () => undefined,
      ),
  },
  '.map': {
    sample: '0000\tTEXT\t_main\n0000\tTEXT\t@課題です.s\n00a2\tBSS\t_buf\n',
    read: (bytes) => readMapFile({ name: 'a', bytes }),
  },
  ROM: {
    sample: '1111111100000000\n0000101011010000\n',
    read: (bytes) => readRomFile({ name: 'a', bytes }, 'v2'),
  },
};
