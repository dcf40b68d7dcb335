import source from '../../../assets/firmware/tec-keyboard.t7?raw';
import { paddingFor } from '../../machines/tec7/tec/firmware';
import type { CpuModel } from '../../machines/tec7/tec/isa/instructions';
import { TEC_DESIGNS } from '../../machines/tec7/tec/isa/revisions';
import type { Revision } from '../../parts/board/setup';
import { pitchOf } from './table';

/** Where the keyboard's program lies: above the organ and its table, so both stay as they are. */
export const KEYBOARD_REGION = { start: 0xc0, end: 0xdc } as const;

/** What the program spends on each wave outside its delay loop, in units of pitch. */
const OVERHEAD: Readonly<Record<CpuModel, number>> = { 2017: 1.7, 2025: 1 };

export const keyboardSource = (revision: Revision): string => paddingFor(revision) + source;

/** The data switches that make it sound this key. */
export const switchesFor = (key: number, revision: Revision): number =>
  pitchOf(key, OVERHEAD[TEC_DESIGNS[revision].model]);
