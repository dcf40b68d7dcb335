import { MACHINES } from '../../machines/catalog';
import { ASSEMBLY_LANGUAGES } from '../../machines/languages';
import {
  outputOf,
  passWarningsOn,
  readDataFile,
  readProgramFile,
  runnableOf,
  type Runnable,
} from '../../machines/program-file';
import { warnIfUnused } from '../../machines/unused-settings';
import { assembleIn } from '../../machines/wrong-machine';
import type { NamedFile } from '../../parts/asm/assembly';
import type { Lamps } from '../../parts/board/panel';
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
  readonly serial: string;
  readonly pins: number;
  readonly seen: readonly (number | Lamps)[];
}

const wholeWords = (digits: number): Text =>
  text(`each word takes ${digits} digits`, `1 語は ${digits} 桁で書きます`);

/** How a job reaches the files that it names. */
export interface JobFiles {
  readProgram(path: string): NamedFile;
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
    // The machine's writes stay in memory, so a job never changes its card.
    return runWithCard(job, files, card && new RewindableDisk(new MemoryDisk(card)), warn);
  } finally {
    card?.close();
  }
}

function runWithCard(job: Job, files: JobFiles, card: RewindableDisk | undefined, warn: Warn): JobResult {
  const machine = MACHINES[job.machine].create(job, card);
  const actions = parseScript(job.script, machine);
  machine.serial.onLoss = warningsAt('script', warn);
  const runnable = programFor(job, files, warn);
  const dropped = runnable ? storeProgram(machine, runnable.program) : 0;
  if (dropped > 0) warn(warningAt(job.program ?? 'source', leftOutOfRom(dropped)));
  if (job.data !== undefined)
    storeBytes(machine.memory, readDataFile(files.readProgram(job.data), job.machine, warn));
  setUp(machine, job);

  const before = machine.memory.cells.slice();
  const scripted = new ScriptedMachine(
    machine,
    job.script.some((action) => 'back' in action) ? { card } : undefined,
  );
  for (const perform of actions) perform(scripted);

  return {
    name: job.name,
    registers: Object.fromEntries(
      machine.registers.map(({ name }) => [name, machine.cpu.readRegister(name)]),
    ),
    memory: changedRuns(before, machine.memory),
    states: scripted.states,
    stop: machine.cpu.stopReason,
    fault: explainFault(machine, runnable?.lines)?.en,
    serial: bytesToHex(scripted.serial),
    pins: machine.io?.pins.outputs ?? 0,
    seen: scripted.seen,
  };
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
  { source, program, machine, revision, comet }: Job,
  files: JobFiles,
  warn: Warn,
): Runnable | undefined {
  if (source !== undefined && program !== undefined) {
    throw new Problem(
      text('give "source" or "program", not both', '"source" と "program" は同時に指定できません'),
    );
  }
  if (source !== undefined) {
    const assembly = assembleIn(ASSEMBLY_LANGUAGES[machine], [{ name: 'source', text: source }], {
      revision,
      comet,
    });
    passWarningsOn(assembly, warn);
    return outputOf(assembly);
  }
  if (program === undefined) return undefined;
  return runnableOf(readProgramFile(files.readProgram(program), { machine, revision, comet }, warn));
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
