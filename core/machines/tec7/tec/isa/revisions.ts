import type { Revision } from '../../../../parts/board/setup';
import type { CpuModel } from './instructions';

/** All that differs between the TeCs. States within an instruction or an entry count from 1. */
export interface TecDesign {
  readonly model: CpuModel;
  /** Undocumented first bytes that the decoder takes for documented ones. */
  readonly aliases: Readonly<Record<number, number>>;
  readonly illegalStates: number;
  readonly untakenJumpStates: number;
  /** The state in which IN and OUT reach the port. */
  readonly portState: number;
  /** The state in which IN has its effect on the device: the 2017 CPU strobes before it looks. */
  readonly readStrobeState: number;
  readonly entryStates: number;
  /** The state of an entry whose requests decide the vector. */
  readonly entryChoiceState: number;
  /** An entry pushes FLAG after PC, and RETI pops it. Otherwise RETI just sets E. */
  readonly entrySavesFlags: boolean;
  /** STEP and BREAK take an entry for a fetch from the interrupted address. */
  readonly entryIsFetch: boolean;
  /** An entry strobes the port numbered by the low bits of SP, by accident of the bus logic. */
  readonly entryReadsPort: boolean;
  /** The request latches are held clear while the CPU is stopped. */
  readonly stopClearsLatches: boolean;
  /** The rotary switch has a seventh position, FLAG. */
  readonly hasFlagPosition: boolean;
}

const TEC_2017: TecDesign = {
  model: 2017,
  aliases: { 0xed: 0xb1, 0xee: 0xb2 },
  illegalStates: 4,
  untakenJumpStates: 4,
  portState: 7,
  readStrobeState: 6,
  entryStates: 8,
  entryChoiceState: 4,
  entrySavesFlags: false,
  entryIsFetch: false,
  entryReadsPort: false,
  stopClearsLatches: false,
  hasFlagPosition: false,
};

const TEC_2025: TecDesign = {
  model: 2025,
  aliases: { 0x23: 0x20, 0x27: 0x24, 0x2b: 0x28, 0x2f: 0x2c },
  illegalStates: 3,
  untakenJumpStates: 3,
  portState: 3,
  readStrobeState: 3,
  entryStates: 6,
  entryChoiceState: 5,
  entrySavesFlags: true,
  entryIsFetch: true,
  entryReadsPort: true,
  stopClearsLatches: true,
  hasFlagPosition: true,
};

export const TEC_DESIGNS: Readonly<Record<Revision, TecDesign>> = {
  'v1-vga': TEC_2017,
  v1: TEC_2017,
  v2: TEC_2017,
  v3: TEC_2025,
};
