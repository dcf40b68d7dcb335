import { MACHINES } from '../../machines/catalog';
import { ASSEMBLY_LANGUAGES, EXE_EXTENSION, extensionOf, LANGUAGE_KINDS } from '../../machines/languages';
import {
  outputOf,
  passWarningsOn,
  readDataFile,
  readExeFile,
  readProgramFile,
  runnableFrom,
  runnableOf,
  type Runnable,
} from '../../machines/program-file';
import { commandName } from '../../machines/tec7/kernel/command-name';
import { endingOf } from '../../machines/tec7/kernel/ending';
import { endInput, withKernel } from '../../machines/tec7/kernel/launch';
import { warnIfUnused } from '../../machines/unused-settings';
import { assembleIn } from '../../machines/wrong-machine';
import type { NamedFile } from '../../parts/asm/assembly';
import type { Lamps } from '../../parts/board/panel';
import { cardWith } from '../../parts/card/contents';
import { MemoryDisk, type Disk } from '../../parts/card/disk';
import { bytesPerCell } from '../../parts/machine/cells';
import type { StopReason } from '../../parts/machine/cpu';
import { explainFault } from '../debug/fault';
import {
  addressIn,
  leftOutOfRom,
  storeBytes,
  storeProgram,
  type Machine,
  type Memory,
  type Program,
} from '../../parts/machine/machine';
import { bytesToHex, hex, hexCells } from '../../parts/text/hex';
import { text, type Text } from '../../parts/text/language';
import { excerpt, Problem } from '../../parts/text/problem';
import { notOneOf, validate } from '../../parts/text/validate';
import { IGNORE_WARNINGS, warningAt, warningsAt, type Warn } from '../../parts/text/warning';
import { RewindableDisk } from '../debug/rewindable-disk';
import { parseScript, unsigned } from './actions';
import { jobSchema, MACHINE_KEYS, type Job } from './job';
import { ScriptedMachine } from './scripted-machine';

export interface JobResult {
  readonly name: Job['name'];
  readonly registers: Record<string, number>;
  readonly memory: Record<string, string>;
  readonly states: number;
  readonly stop: StopReason | null;
  /** After an `error`, its cause and place, in English. */
  readonly fault?: string;
  /** Of a program that ran under our kernel, once it has ended. */
  readonly exit?: number;
  readonly serial: string;
  readonly pins: number;
  readonly seen: readonly (number | Lamps)[];
}

const wholeWords = (digits: number): Text =>
  text(`each word takes ${digits} digits`, `1 語は ${digits} 桁で書きます`);
const NO_ARGUMENTS = text(
  'this is ignored, since only a C-- or .exe program takes arguments',
  '引数を受け取るのは C-- と .exe のプログラムだけなので、無視します',
);
const NO_SOURCE = text('this is ignored without "source"', '"source" がないので、無視します');
const OTHER_MACHINE = text('this is not a language of that machine', 'そのマシンの言語ではありません');

/** How a job reaches the files that it names. */
export interface JobFiles {
  readProgram(path: string): NamedFile;
  readonly readHeader?: (path: string) => string | undefined;
  /** An image or a folder, which need only be readable. */
  openCard(path: string): Disk & { close(): void };
}

/** Runs one job on a freshly powered machine. A job that cannot be run throws a `Problem`. */
export function runJob(data: unknown, files: JobFiles, warn: Warn = IGNORE_WARNINGS): JobResult {
  const job = validate(jobSchema, data);
  for (const [key, users] of Object.entries(MACHINE_KEYS))
    if (key in (data as object)) warnIfUnused(key, users, [job.machine], warn);
  const card = job.card === undefined ? undefined : files.openCard(job.card);
  try {
    return runWithCard(job, files, card, warn);
  } finally {
    card?.close();
  }
}

function runWithCard(job: Job, files: JobFiles, given: Disk | undefined, warn: Warn): JobResult {
  const runnable = programFor(job, files, warn);
  const isHosted = runnable?.exe !== undefined;
  if (job.arguments && !isHosted) warn(warningAt('arguments', NO_ARGUMENTS));
  const disk = given ?? (isHosted ? cardWith([]) : undefined);
  // The machine's writes stay in memory, so a job never changes its card.
  const card = disk && new RewindableDisk(new MemoryDisk(disk));
  const machine = MACHINES[job.machine].create(job, card);
  const actions = parseScript(job.script, machine);
  machine.serial.onLoss = warningsAt('script', warn);
  const dropped = runnable ? storeProgram(machine, imageOf(runnable, job)) : 0;
  if (dropped > 0) warn(warningAt(job.program ?? 'source', leftOutOfRom(dropped)));
  if (job.data !== undefined)
    storeBytes(machine.memory, readDataFile(files.readProgram(job.data), job.machine, warn));
  setUp(machine, job);

  const before = machine.memory.cells.slice();
  const scripted = new ScriptedMachine(
    machine,
    job.script.some((action) => 'back' in action) ? { card } : undefined,
  );
  const lastInput = job.script.findLastIndex((action) => 'feed' in action || 'serial' in action);
  actions.forEach((perform, i) => {
    if (isHosted && i === lastInput + 1) scripted.input(endInput);
    perform(scripted);
  });
  const ending = isHosted ? endingOf(machine, runnable.lines) : undefined;

  return {
    name: job.name,
    registers: Object.fromEntries(
      machine.registers.map(({ name }) => [name, machine.cpu.readRegister(name)]),
    ),
    memory: changedRuns(before, machine.memory),
    states: scripted.states,
    stop: machine.cpu.stopReason,
    fault: (ending?.fault ?? explainFault(machine, runnable?.lines))?.en,
    ...(ending && { exit: ending.status }),
    serial: bytesToHex(scripted.serial),
    pins: machine.io?.pins.outputs ?? 0,
    seen: scripted.seen,
  };
}

function imageOf({ program, exe }: Runnable, job: Job): Program {
  const argv = [commandName(job.program ?? 'source'), ...(job.arguments ?? [])];
  return exe ? withKernel(exe, { revision: job.revision, argv, ignoresCtrlC: true }) : program;
}

function setUp(machine: Machine, job: Job): void {
  const { cpu, memory, registers } = machine;
  for (const [start, bytes] of Object.entries(job.memory)) {
    const address = /^[0-9A-F]+$/i.test(start) ? parseInt(start, 16) : NaN;
    const length = bytes.length / bytesPerCell(memory.bits);
    if (!Number.isInteger(length))
      throw new Problem(wholeWords(2 * bytesPerCell(memory.bits))).at(`memory.${excerpt(start)}`);
    if (!(address + length <= memory.cells.length)) {
      const last = hex(memory.cells.length - 1);
      throw new Problem(
        text(
          `the key must be a hexadecimal address, and the bytes must end by ${last}`,
          `キーは 16進数の番地で、データは ${last} 番地までに収まる必要があります`,
        ),
      ).at(`memory.${excerpt(start)}`);
    }
    storeBytes(memory, { address, bytes });
  }

  for (const [name, value] of Object.entries(job.registers)) {
    const register = registers.find((candidate) => candidate.name === name);
    if (!register)
      throw notOneOf(
        name,
        registers.map((known) => known.name),
      ).at('registers');
    cpu.writeRegister(name, validate(unsigned(register.bits), value, `registers.${name}`));
  }
}

function programFor(
  { source, language, program, machine, revision, comet }: Job,
  files: JobFiles,
  warn: Warn,
): Runnable | undefined {
  if (source !== undefined && program !== undefined) {
    throw new Problem(
      text('give "source" or "program", not both', '"source" と "program" は同時に指定できません'),
    );
  }
  if (language && LANGUAGE_KINDS[language].machine !== machine)
    throw new Problem(OTHER_MACHINE).at('language');
  if (language && source === undefined) warn(warningAt('language', NO_SOURCE));
  if (source !== undefined) {
    const assembly = assembleIn(language ?? ASSEMBLY_LANGUAGES[machine], [{ name: 'source', text: source }], {
      revision,
      comet,
    });
    passWarningsOn(assembly, warn);
    return runnableFrom(outputOf(assembly));
  }
  if (program === undefined) return undefined;
  const file = files.readProgram(program);
  if (machine === 'tac' && extensionOf(program) === EXE_EXTENSION) return readExeFile(file);
  return runnableOf(readProgramFile(file, { machine, revision, comet, readHeader: files.readHeader }, warn));
}

function changedRuns(before: Memory['cells'], memory: Memory): Record<string, string> {
  const after = memory.cells;
  const runs: Record<string, string> = {};
  for (let start = 0; start < after.length; start++) {
    let end = start;
    while (end < after.length && after[end] !== before[end]) end++;
    if (end > start)
      runs[addressIn(memory, start)] = hexCells(
        after.subarray(start, end),
        8 * bytesPerCell(memory.bits),
        '',
      );
    start = end;
  }
  return runs;
}
