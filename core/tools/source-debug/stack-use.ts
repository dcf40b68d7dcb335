// How much each instruction finds on the stack, worked out from the machine code. So compiled functions
// and routines in assembly are unwound alike, and neither needs a frame pointer.
import type { DebugInfo, InstructionInfo } from '../../machines/tec7/tac/cmm/debug-info';
import { ALWAYS, Mode, Op, Reg, signedNibble } from '../../machines/tec7/tac/isa/instructions';
import { OPS } from '../../machines/tec7/tac/isa/ver10';
import { signed } from '../../parts/machine/cells';

/** A machine instruction's fields. */
export interface Decoded {
  readonly op: Op;
  readonly mode: Mode;
  readonly rd: Reg;
  readonly rx: Reg;
  /** Its second word, or its short immediate. */
  readonly value: number;
}

export function decode(first: number, second: number): Decoded {
  const mode: Mode = (first >> 8) & 7;
  const value = mode === Mode.SHORT_IMMEDIATE ? signedNibble(first) & 0xffff : second;
  return { op: OPS[first >> 8], mode, rd: (first >> 4) & 15, rx: first & 15, value };
}

export interface StackUse {
  /** The words since the routine was entered, oldest first: the register that was pushed, or null for reserved space. */
  readonly words: readonly (Reg | null)[];
  /** Where it was entered. */
  readonly entry: number;
  readonly endsInReti: boolean;
}

interface Walk {
  readonly words: readonly (Reg | null)[];
  /** How many there were at `LD FP,SP`. */
  readonly atFramePointer?: number;
}

/** More than a routine that is entered in the middle can find on its stack. */
const MOST_UNKNOWN_WORDS = 32;

/** An instruction after SP was loaded from elsewhere is left out. */
export function stackUseOf({ instructions, program }: DebugInfo): Map<number, StackUse> {
  const wordAt = (address: number): number =>
    (program.bytes[address - program.address] << 8) | program.bytes[address - program.address + 1];
  const code = new Map(
    instructions.map((info) => [
      info.address,
      { ...info, ...decode(wordAt(info.address), wordAt(info.address + 2)) },
    ]),
  );
  const called = new Set(
    [...code.values()].flatMap(({ op, mode, value }) =>
      op === Op.CALL && mode === Mode.DIRECT ? value : [],
    ),
  );
  const functions = new Set(instructions.flatMap(({ routine }) => (routine.compiled ? routine.address : [])));
  const uses = new Map<number, StackUse>();
  const visited = new Set<number>();

  const explore = ({ address: start, routine }: InstructionInfo, isEntry: boolean): void => {
    const reached = new Map<number, Walk | undefined>([
      [start, { words: isEntry ? [] : Array<null>(MOST_UNKNOWN_WORDS).fill(null) }],
    ]);
    let exit: { readonly words: number; readonly op: Op } | undefined;
    for (const [address, before] of reached) {
      const instruction = code.get(address);
      // It may be jumped to, or follow a call that does not return.
      const isAnotherEntry = address !== start && (called.has(address) || functions.has(address));
      if (!instruction || visited.has(address) || isAnotherEntry) {
        reached.delete(address);
        continue;
      }
      visited.add(address);
      const { op, mode, rd, value, size } = instruction;
      const returns = op === Op.RET || op === Op.RETI;
      if (returns && before && exit?.op !== Op.RETI) exit = { words: before.words.length, op };
      const jumps = op === Op.JUMP;
      const next = [
        ...(jumps && mode === Mode.DIRECT ? [value] : []),
        ...(returns || (jumps && rd === (ALWAYS as Reg)) ? [] : [address + size]),
      ];
      for (const to of next) if (!reached.has(to)) reached.set(to, before && after(before, instruction));
    }
    // Code that is only reached through a table or a pushed address is measured back from its return.
    if (!isEntry && !exit) return;
    for (const [address, walk] of reached) {
      const words = walk?.words.slice(isEntry ? 0 : exit?.words);
      if (words)
        uses.set(address, {
          words,
          entry: isEntry ? start : routine.address,
          endsInReti: exit?.op === Op.RETI,
        });
    }
  };

  for (const info of instructions)
    if (info.address === info.routine.address || called.has(info.address)) explore(info, true);
  for (const info of instructions) if (!visited.has(info.address)) explore(info, false);
  return uses;
}

function after(before: Walk, { op, mode, rd, rx, value }: Decoded): Walk | undefined {
  const { words, atFramePointer } = before;
  const resized = (count: number): Walk | undefined =>
    count < 0
      ? undefined
      : { ...before, words: Array.from({ length: count }, (_, i) => words.at(i) ?? null) };
  if (op === Op.PUSH) return { ...before, words: [...words, rd] };
  if (op === Op.POP) return rd === Reg.SP ? undefined : resized(words.length - 1);
  const copies = op === Op.LD && mode === Mode.REGISTER;
  if (copies && rd === Reg.FP && rx === Reg.SP) return { words, atFramePointer: words.length };
  if (rd !== Reg.SP || op < Op.LD || op > Op.SHRL || op === Op.CMP) return before;

  if (copies && rx === Reg.FP && atFramePointer !== undefined) return resized(atFramePointer);
  const isImmediate = mode === Mode.IMMEDIATE || mode === Mode.SHORT_IMMEDIATE;
  if (!isImmediate || (op !== Op.ADD && op !== Op.SUB)) return undefined;
  return resized(words.length + (op === Op.SUB ? 1 : -1) * (signed(value, 16) >> 1));
}
