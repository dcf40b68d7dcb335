import type { Revision } from '../../../../parts/board/setup';
import type { InstructionSet } from './instructions';
import { V1_SET } from './v1';
import { VER10_SET } from './ver10';

export const INSTRUCTION_SETS: Readonly<Record<Revision, InstructionSet>> = {
  'v1-vga': V1_SET,
  v1: V1_SET,
  v2: VER10_SET,
  v3: VER10_SET,
};
