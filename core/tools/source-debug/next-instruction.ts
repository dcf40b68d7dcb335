// Looking at the instruction that the Ver.10 TaC is about to execute.
import { hasSecondWord, Mode, Op, Reg, signedNibble } from '../../machines/tec7/tac/isa/instructions';
import type { Tac } from '../../machines/tec7/tac/tac';
import { decode, type Decoded } from './stack-use';

/** Missing if it cannot be fetched. */
export function nextInstruction({ cpu, inspector }: Tac): Decoded | undefined {
  const [first, second] = [cpu.pc, cpu.pc + 2].map((address) => {
    const high = inspector.peek(address);
    return high === undefined ? undefined : (high << 8) | (inspector.peek(address + 1) ?? 0);
  });
  if (first === undefined) return undefined;
  const instruction = decode(first, second ?? 0);
  const isLong = instruction.op >= Op.LD && instruction.op <= Op.CALL && hasSecondWord(instruction.mode);
  return isLong && second === undefined ? undefined : instruction;
}

/** Of the data that it reads or writes, if it does. */
export function dataAddressOf(
  { op, mode, rx, value }: Decoded,
  { cpu: { registers } }: Tac,
): number | undefined {
  const from = (register: Reg, offset: number): number => (registers.read(register) + offset) & 0xffff;
  if (op === Op.PUSH || op === Op.CALL) return from(Reg.SP, -2);
  if (op === Op.POP || op === Op.RET) return from(Reg.SP, 0);
  if (op < Op.LD || op > Op.ST) return undefined;
  if (mode === Mode.DIRECT) return value;
  if (mode === Mode.INDEXED) return from(rx, value);
  if (mode === Mode.FP_RELATIVE) return from(Reg.FP, 2 * signedNibble(rx));
  return mode === Mode.INDIRECT || mode === Mode.BYTE_INDIRECT ? from(rx, 0) : undefined;
}

/**
 * After a TLB miss an instruction is begun again, so PC passes it twice. Only the try that will succeed
 * counts as arriving there. That needs no memory of the past, and so holds for going backwards too.
 */
export function willMiss(tac: Tac): boolean {
  if (!tac.inspector.translating) return false;
  const instruction = nextInstruction(tac);
  const address = instruction && dataAddressOf(instruction, tac);
  return !instruction || (address !== undefined && tac.inspector.peek(address) === undefined);
}
