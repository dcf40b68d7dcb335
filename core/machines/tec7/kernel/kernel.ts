import programArguments from '../../../../assets/demo-card/kernel/arguments.s?raw';
import buffers from '../../../../assets/demo-card/kernel/buffers.s?raw';
import clock from '../../../../assets/demo-card/kernel/clock.s?raw';
import clusters from '../../../../assets/demo-card/kernel/clusters.s?raw';
import commands from '../../../../assets/demo-card/kernel/commands.s?raw';
import contents from '../../../../assets/demo-card/kernel/contents.s?raw';
import entries from '../../../../assets/demo-card/kernel/entries.s?raw';
import faults from '../../../../assets/demo-card/kernel/faults.s?raw';
import fileCalls from '../../../../assets/demo-card/kernel/file-calls.s?raw';
import folderCalls from '../../../../assets/demo-card/kernel/folder-calls.s?raw';
import loader from '../../../../assets/demo-card/kernel/loader.s?raw';
import memory from '../../../../assets/demo-card/kernel/memory.s?raw';
import names from '../../../../assets/demo-card/kernel/names.s?raw';
import olderBoards from '../../../../assets/demo-card/kernel/older-boards.s?raw';
import paths from '../../../../assets/demo-card/kernel/paths.s?raw';
import processes from '../../../../assets/demo-card/kernel/process.s?raw';
import resident from '../../../../assets/demo-card/kernel/resident.s?raw';
import scheduler from '../../../../assets/demo-card/kernel/scheduler.s?raw';
import serial from '../../../../assets/demo-card/kernel/serial.s?raw';
import shell from '../../../../assets/demo-card/kernel/shell.s?raw';
import shortServices from '../../../../assets/demo-card/kernel/short-services.s?raw';
import start from '../../../../assets/demo-card/kernel/start.s?raw';
import systemCalls from '../../../../assets/demo-card/kernel/system-calls.s?raw';
import terminal from '../../../../assets/demo-card/kernel/terminal.s?raw';
import tlb from '../../../../assets/demo-card/kernel/tlb.s?raw';
import userMemory from '../../../../assets/demo-card/kernel/user-memory.s?raw';
import volume from '../../../../assets/demo-card/kernel/volume.s?raw';
import type { AssemblyOutput } from '../../../parts/asm/assembly';
import { buildFirmware, LIBRARY } from '../tac/firmware';

/** It is entered at the first instruction of the first. */
const SOURCES = [
  start,
  clock,
  scheduler,
  processes,
  loader,
  programArguments,
  memory,
  tlb,
  userMemory,
  olderBoards,
  faults,
  systemCalls,
  shortServices,
  serial,
  terminal,
  buffers,
  volume,
  clusters,
  contents,
  paths,
  entries,
  folderCalls,
  fileCalls,
  resident,
  shell,
  commands,
];

let built: AssemblyOutput | undefined;

/** Our own kernel: the demo card's, and the one under a program that is run without TacOS. */
export function kernel(): AssemblyOutput {
  built ??= buildFirmware([...SOURCES.map((source) => names + source), ...LIBRARY], {});
  return built;
}

/** The address of one of the kernel's global labels. */
export function kernelAddress(name: string): number {
  const label = kernel().symbols.find((symbol) => symbol.name === name);
  if (!label) throw new Error(`The kernel has no ${name}`);
  return label.address;
}
