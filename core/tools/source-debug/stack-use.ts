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
  /** How many there were when SP was last stored, and the address or offset at which it was. */
  readonly stored?: { readonly count: number; readonly at: number };
}

/** More than a routine that is entered in the middle can find on its stack. */
const MOST_UNKNOWN_WORDS = 32;

/** An instruction after SP was loaded from anywhere but where it had been stored is left out. */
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
  /** After `LD G0,table,G1` and a jump to G0, the labels that the table lists. */
  const tableAt = (address: number): number[] => {
    const [jump, load] = [code.get(address), code.get(address - 4)];
    if (jump?.op !== Op.JUMP || jump.mode === Mode.DIRECT) return [];
    if (load?.op !== Op.LD || load.mode !== Mode.INDEXED || load.rd !== jump.rx) return [];
    const targets: number[] = [];
    for (let at = load.value; wordAt(at) !== 0 && code.get(wordAt(at))?.labels.length; at += 2)
      targets.push(wordAt(at));
    return targets;
  };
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
      // A subroutine may give up by going back to its caller's stored SP. What follows is that caller's.
      const givesUp =
        called.has(start) &&
        instruction &&
        loadsStoredSp(instruction) &&
        before?.stored?.at !== instruction.value;
      if (!instruction || visited.has(address) || isAnotherEntry || givesUp) {
        reached.delete(address);
        continue;
      }
      visited.add(address);
      const { op, mode, rd, value, size } = instruction;
      const returns = op === Op.RET || op === Op.RETI;
      if (returns && before && exit?.op !== Op.RETI) exit = { words: before.words.length, op };
      const jumps = op === Op.JUMP;
      const next = [
        ...(jumps && mode === Mode.DIRECT ? [value] : tableAt(address)),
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

  for (const info of instructions) if (called.has(info.address)) explore(info, true);
  // Before the rest, since the code that a table leads to has labels of its own, but goes on with the stack of the jump.
  for (const { address, routine } of instructions) {
    const first = tableAt(address).length > 0 && code.get(routine.address);
    if (first) explore(first, true);
  }
  for (const info of instructions) if (info.address === info.routine.address) explore(info, true);
  for (const info of instructions) if (!visited.has(info.address)) explore(info, false);
  return uses;
}

function loadsStoredSp({ op, mode, rd, rx }: Decoded): boolean {
  return (
    op === Op.LD && rd === Reg.SP && (mode === Mode.FP_RELATIVE || (mode === Mode.INDEXED && rx === Reg.FP))
  );
}

function after(before: Walk, { op, mode, rd, rx, value }: Decoded): Walk | undefined {
  const { words, atFramePointer, stored } = before;
  const resized = (count: number): Walk | undefined =>
    count < 0
      ? undefined
      : { ...before, words: Array.from({ length: count }, (_, i) => words.at(i) ?? null) };
  if (op === Op.PUSH) return { ...before, words: [...words, rd] };
  if (op === Op.POP) return rd === Reg.SP ? undefined : resized(words.length - 1);
  if (op === Op.ST && rd === Reg.SP) return { ...before, stored: { count: words.length, at: value } };
  const copies = op === Op.LD && mode === Mode.REGISTER;
  if (copies && rd === Reg.FP && rx === Reg.SP) return { words, atFramePointer: words.length };
  if (rd !== Reg.SP || op < Op.LD || op > Op.SHRL || op === Op.CMP) return before;

  if (copies && rx === Reg.FP && atFramePointer !== undefined) return resized(atFramePointer);
  if (op === Op.LD && mode === Mode.INDEXED && stored?.at === value) return resized(stored.count);
  const isImmediate = mode === Mode.IMMEDIATE || mode === Mode.SHORT_IMMEDIATE;
  if (!isImmediate || (op !== Op.ADD && op !== Op.SUB)) return undefined;
  return resized(words.length + (op === Op.SUB ? 1 : -1) * (signed(value, 16) >> 1));
}
