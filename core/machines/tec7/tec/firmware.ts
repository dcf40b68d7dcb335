import loaderSource from '../../../../assets/firmware/tec-loader.t7?raw';
import organSource from '../../../../assets/firmware/tec-organ.t7?raw';
import tuneSource from '../../../../assets/firmware/tec-tune.t7?raw';
import { isDemo, type Revision, type Setup } from '../../../parts/board/setup';
import type { Program } from '../../../parts/machine/machine';
import { assembleTec } from './asm/assemble';
import type { CpuModel } from './isa/instructions';
import { TEC_DESIGNS } from './isa/revisions';

export const ORGAN_ADDRESS = 0x80;

interface Region {
  readonly address: number;
  readonly size: number;
}

export const TUNE_REGION: Region = { address: 0x00, size: 0x80 };
export const ORGAN_REGION: Region = { address: ORGAN_ADDRESS, size: 0x40 };
const LOADER_REGION: Region = { address: 0xe0, size: 0x20 };

/** NO instructions that bring the organ's delay loop to 20 states. */
const ORGAN_PADDING: Readonly<Record<CpuModel, number>> = { 2017: 2, 2025: 5 };

/** The read-only memory that the jumper switches in. */
export function tecRoms({ jumper, revision }: Setup, tune?: Program): Program[] {
  if (!isDemo(jumper)) return [burn(LOADER_REGION, build(loaderSource))];

  const endless = jumper === 'demo2';
  const organ = organFor(revision, { at: ORGAN_ADDRESS, table: TUNE_REGION.address, endless });
  const roms = [burn(ORGAN_REGION, build(organ)), burn(LOADER_REGION)];
  return endless ? [...roms, burn(TUNE_REGION, tune ?? build(tuneSource))] : roms;
}

export function paddingFor(revision: Revision): string {
  return `PADDING EQU ${ORGAN_PADDING[TEC_DESIGNS[revision].model]}\n`;
}

/** A tune's source made into a program of its own. A real board in a DEMO mode cannot be sent anything. */
export function withOrgan(table: string, revision: Revision): string {
  const { size } = ORGAN_REGION;
  return `${organFor(revision, { at: 0, table: size, endless: false })}\tORG\t${size}\n${table}`;
}

function organFor(
  revision: Revision,
  { at, table, endless }: { at: number; table: number; endless: boolean },
): string {
  return `${paddingFor(revision)}ORIGIN EQU ${at}\nTABLE EQU ${table}\nENDLESS EQU ${Number(endless)}\n${organSource}`;
}

function burn({ address, size }: Region, program?: Program): Program {
  const bytes = new Uint8Array(size);
  if (program) bytes.set(program.bytes, program.address - address);
  return { address, bytes };
}

const built = new Map<string, Program>();

function build(source: string): Program {
  const program = built.get(source) ?? assembleTec({ name: 'firmware', text: source }).output?.program;
  if (!program) throw new Error('The TeC firmware does not assemble');
  built.set(source, program);
  return program;
}
