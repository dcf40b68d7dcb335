import type { Revision } from '../../../parts/board/setup';
import type { Text } from '../../../parts/text/language';
import { VGA_ROM_START } from './devices/display';
import { ROM_START } from './devices/memory';
import type { InstructionSet } from './isa/instructions';
import { V1_SET } from './isa/v1';
import { VER10_SET } from './isa/ver10';
import { REQUEST_NAMES } from './request-names';

/** What the tools need to know of a revision's TaC. Its parts are chosen in `parts.ts`. */
export interface TacDesign {
  readonly instructionSet: InstructionSet;
  /** How TacOS wants its programs: page by page, or in one piece with a table of relocations. */
  readonly exeFormat: 'paged' | 'relocatable';
  readonly requestNames: readonly Text[];
  readonly romStart: number;
  /** A screen and a keyboard stand in place of the radio, SPI and the TeC's serial link. */
  readonly hasDisplay: boolean;
}

const VER10: TacDesign = {
  instructionSet: VER10_SET,
  exeFormat: 'paged',
  requestNames: REQUEST_NAMES.ver10,
  romStart: ROM_START,
  hasDisplay: false,
};
const V1: TacDesign = {
  ...VER10,
  instructionSet: V1_SET,
  exeFormat: 'relocatable',
  requestNames: REQUEST_NAMES.v1,
};

export const TAC_DESIGNS: Readonly<Record<Revision, TacDesign>> = {
  'v1-vga': { ...V1, requestNames: REQUEST_NAMES.vga, romStart: VGA_ROM_START, hasDisplay: true },
  v1: V1,
  v2: VER10,
  v3: VER10,
};
