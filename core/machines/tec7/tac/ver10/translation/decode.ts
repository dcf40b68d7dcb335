import { ALWAYS, hasSecondWord, Mode, Op, Reg } from '../../isa/instructions';
import { DIVIDER_STATES, OPS, STATES } from '../../isa/ver10';

/** An instruction that can be translated. */
export interface Decoded {
  readonly address: number;
  /** The address of the instruction after it. */
  readonly next: number;
  readonly op: Op;
  readonly mode: Mode;
  readonly rd: number;
  readonly rx: number;
  readonly states: number;
  /** Its second word, if it has one that may be taken for a constant. */
  readonly constant?: number;
}

/** Instructions in a row, in one page, which are entered only at the first. A jump may leave from any of them. */
export type Block = readonly Decoded[];

export function sizeOf(first: number): number {
  const op: Op = OPS[first >> 8];
  const takesOperand = (op !== Op.UNDEFINED && op <= Op.CALL) || isTransfer(op);
  return takesOperand && hasSecondWord((first >> 8) & 7) ? 4 : 2;
}

export function isTransfer(op: Op): boolean {
  return op === Op.IN || op === Op.OUT;
}

/** Leaves out all that always traps or may change the mode, and any use of USP or FLAG. */
export function isTranslatable(first: number): boolean {
  const op: Op = OPS[first >> 8];
  const mode: Mode = (first >> 8) & 7;
  const rd: Reg = (first >> 4) & 15;
  const rx: Reg = first & 15;
  if (op === Op.UNDEFINED || op > Op.OUT || (isTransfer(op) && mode === Mode.BYTE_INDIRECT)) return false;
  if (op === Op.POP && (mode !== Mode.REGISTER || rd === Reg.SP)) return false;
  const usesRx = mode === Mode.INDEXED || mode === Mode.REGISTER || mode >= Mode.INDIRECT;
  return (rd < Reg.USP || op === Op.JUMP) && (rx < Reg.USP || !usesRx);
}

export function decode(address: number, first: number, constant: number | undefined): Decoded {
  const op: Op = OPS[first >> 8];
  return {
    address,
    next: (address + sizeOf(first)) & 0xffff,
    op,
    mode: (first >> 8) & 7,
    rd: (first >> 4) & 15,
    rx: first & 15,
    states: STATES[first >> 8] + (op === Op.DIV || op === Op.MOD ? DIVIDER_STATES : 0),
    constant,
  };
}

/** Where a jump or call goes, if that is known beforehand. */
export function targetOf({ op, mode, constant }: Decoded): number | undefined {
  return (op === Op.JUMP || op === Op.CALL) && mode === Mode.DIRECT ? constant : undefined;
}

export function usesMemory({ op, mode, next, address, constant }: Decoded): boolean {
  if (next - address === 4 && constant === undefined) return true;
  if (op >= Op.ST) return op !== Op.JUMP && op < Op.NO;
  return mode !== Mode.IMMEDIATE && mode !== Mode.REGISTER && mode !== Mode.SHORT_IMMEDIATE;
}

export function fallsThrough({ op, rd }: Decoded): boolean {
  return op !== Op.CALL && op !== Op.RET && !(op === Op.JUMP && rd === ALWAYS);
}
