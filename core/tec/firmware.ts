import loaderSource from '../../assets/firmware/tec-loader.t7?raw';
import organSource from '../../assets/firmware/tec-organ.t7?raw';
import tuneSource from '../../assets/firmware/tec-tune.t7?raw';
import { isDemo, type Setup } from '../board/setup';
import type { Program } from '../machine/machine';
import { assembleTec } from './asm/assemble';
import type { CpuModel } from './instructions';
import { TEC_DESIGNS } from './revisions';

export const ORGAN_ADDRESS = 0x80;

interface Region {
  readonly address: number;
  readonly size: number;
}

export const TUNE_REGION: Region = { address: 0x00, size: 0x80 };
const ORGAN_REGION: Region = { address: ORGAN_ADDRESS, size: 0x40 };
const LOADER_REGION: Region = { address: 0xe0, size: 0x20 };

/** NO instructions that bring the organ's delay loop to 20 states. */
const ORGAN_PADDING: Readonly<Record<CpuModel, number>> = { 2017: 2, 2025: 5 };

/** The read-only memory that the jumper switches in. */
export function tecRoms({ jumper, revision }: Setup, tune?: Program): Program[] {
  if (!isDemo(jumper)) return [burn(LOADER_REGION, build(loaderSource))];

  const endless = jumper === 'demo2';
  const settings = `PADDING EQU ${ORGAN_PADDING[TEC_DESIGNS[revision].model]}\nENDLESS EQU ${Number(endless)}\n`;
  const roms = [burn(ORGAN_REGION, build(settings + organSource)), burn(LOADER_REGION)];
  return endless ? [...roms, burn(TUNE_REGION, tune ?? build(tuneSource))] : roms;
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
