// The calls, interrupts and system calls that have led to the next instruction.
import type { InstructionInfo } from '../../machines/tec7/tac/cmm/debug-info';
import { FIRST_VECTOR, Request } from '../../machines/tec7/tac/devices/interrupts';
import { Flag, Reg } from '../../machines/tec7/tac/isa/instructions';
import { physicalWord } from './page-tables';
import type { StackUse } from './stack-use';
import type { AddressSpace, System } from './system';

const SVC_WORD = 0xf000;
const REQUESTS = Array.from({ length: Request.SVC + 1 }, (_, request): Request => request);

export interface Frame {
  readonly space: AddressSpace;
  /** Where it will go on. */
  readonly pc: number;
  readonly sp: number;
  /** The one that it is at: in a caller, the call. Missing in code without source. */
  readonly instruction?: InstructionInfo;
  readonly stackUse?: StackUse;
  /** Where SP was when its routine was entered. Missing if that cannot be known. */
  readonly base?: number;
  /** It was entered through a vector, and not by a call. Which one is not always known. */
  readonly entry?: Request | 'unknown';
}

/** Innermost first. A damaged stack ends the list early. */
export function* framesOf(system: System, present = system.present): Generator<Frame, void> {
  const { registers, pc } = system.tac.cpu;
  let frame: Frame | undefined = frameAt(system, present, pc, registers.read(Reg.SP), false);
  for (; frame; frame = callerOf(system, frame)) yield frame;
}

export function topFrame(system: System): Frame {
  const { registers, pc } = system.tac.cpu;
  return frameAt(system, system.present, pc, registers.read(Reg.SP), false);
}

/** It has broken in on its caller, which did not ask for it. */
export function isInterruption({ entry }: Frame): boolean {
  return entry !== undefined && entry !== Request.SVC;
}

/** The same for as long as one call lasts. */
export function keyOf({ space, base, stackUse, sp, pc }: Frame): string {
  return base === undefined ? `${space.id} ? ${sp} ${pc}` : `${space.id} ${base} ${stackUse?.entry}`;
}

function frameAt(system: System, space: AddressSpace, pc: number, sp: number, isPastCall: boolean): Frame {
  const { image } = space;
  const instruction = (isPastCall ? image?.instructionBefore(pc) : undefined) ?? image?.instructionAt(pc);
  // Code may push a return address of its own, after which the instruction before it is no call.
  // And a call that never returns may be the last instruction of its routine.
  const atPc = image?.stackUseAt(pc);
  const stackUse =
    isPastCall && instruction && (!atPc || atPc.entry === pc) ? image?.stackUseAt(instruction.address) : atPc;
  if (!stackUse) return { space, pc, sp, instruction };
  const base = sp + 2 * stackUse.words.length;
  return {
    space,
    pc,
    sp,
    instruction,
    stackUse,
    base,
    entry: space.isUser ? undefined : entryOf(system, stackUse, base),
  };
}

function entryOf(system: System, { entry, endsInReti }: StackUse, base: number): Frame['entry'] {
  const { tac } = system;
  const requests = REQUESTS.filter((request) => physicalWord(tac, FIRST_VECTOR + 2 * request) === entry);
  if (requests.length === 1) return requests[0];
  if (!endsInReti) return undefined;
  const from = physicalWord(tac, base) & Flag.P ? system.kernelSpace : system.userSpace;
  return requests.length === 0 && from.word(physicalWord(tac, base + 2) - 2) === SVC_WORD
    ? Request.SVC
    : 'unknown';
}

function callerOf(system: System, { space, base, entry, stackUse }: Frame): Frame | undefined {
  // A program is entered at 0, with no return address.
  if (base === undefined || base > 0xfffc || stackUse?.entry === 0) return undefined;
  if (entry === undefined) {
    const pc = space.word(base);
    // Nothing returns to 0: that is the empty word above a new process's stack.
    const caller = pc === undefined || pc === 0 ? undefined : frameAt(system, space, pc, base + 2, true);
    return caller?.instruction &&
      (caller.pc === caller.instruction.address + caller.instruction.size || caller.stackUse)
      ? caller
      : undefined;
  }
  const { tac } = system;
  const [flags, pc] = [physicalWord(tac, base), physicalWord(tac, base + 2)];
  const isPastCall = entry === Request.SVC;
  if (flags & Flag.P) return frameAt(system, space, pc, base + 4, isPastCall);
  return frameAt(system, system.userSpace, pc, tac.cpu.registers.readNamed('USP'), isPastCall);
}
