import { Flag, REGISTER_NAMES } from './isa/instructions';

export const TEC_REGISTERS: readonly string[] = [...REGISTER_NAMES, 'PC', 'FLAG'];

// prettier-ignore
export const enum Reg { SP = 3, PC, FLAG }

/** The bits of FLAG that exist. */
export const FLAG_BITS = Flag.E | Flag.C | Flag.S | Flag.Z;
