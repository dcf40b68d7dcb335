import source from '../../assets/firmware/tec-keyboard.t7?raw';
import type { Revision } from '../board/setup';
import { paddingFor } from '../tec/firmware';
import type { CpuModel } from '../tec/instructions';
import { TEC_DESIGNS } from '../tec/revisions';
import { pitchOf } from './table';

/** Where the keyboard's program lies: above the organ and its table, so both stay as they are. */
export const KEYBOARD_REGION = { start: 0xc0, end: 0xdc } as const;

/** What the program spends on each wave outside its delay loop, in units of pitch. */
const OVERHEAD: Readonly<Record<CpuModel, number>> = { 2017: 1.7, 2025: 1 };

export const keyboardSource = (revision: Revision): string => paddingFor(revision) + source;

/** The data switches that make it sound this key. */
export const switchesFor = (key: number, revision: Revision): number =>
  pitchOf(key, OVERHEAD[TEC_DESIGNS[revision].model]);
