// A frame, word by word, with what each word is for.
import { COMMON_REGISTERS, Reg } from '../../machines/tec7/tac/isa/instructions';
import type { Frame } from './call-stack';
import { localsOf } from './evaluate';
import { briefly } from './variables';

export interface FrameWord {
  readonly address: number;
  readonly value?: number;
  /** `pushed` is an argument for the next call, or whatever assembly has put there. `unused` is a local's that is not in scope. */
  readonly role: 'argument' | 'return' | 'flags' | 'saved' | 'local' | 'unused' | 'pushed';
  /** Of the variable or the register; for a return address, of the routine that it is in. */
  readonly name?: string;
  /** A variable's value, by its type. */
  readonly shown?: string;
  /** The registers that point at it while the frame's own code runs. */
  readonly pointers: readonly ('SP' | 'FP')[];
}

const FIRST_KEPT = 3;

/** From the highest address down, as a stack is drawn. */
export function wordsOfFrame(frame: Frame, caller: Frame | undefined): FrameWord[] {
  const { base, stackUse, instruction, space, sp, entry } = frame;
  if (base === undefined || !stackUse || !instruction) return [];
  const piece = instruction.routine.compiled?.piece;
  const locals = new Map(localsOf(instruction).map((local) => [piece?.offsets?.get(local), local]));
  const parameters = piece?.definition?.routine.signature.parameters.length ?? 0;
  const framePointerAt = piece ? stackUse.words.indexOf(Reg.FP) : -1;

  const describe = (offset: number): Pick<FrameWord, 'role' | 'name'> => {
    const local = locals.get(offset);
    if (local) return { role: local.isParameter ? 'argument' : 'local', name: local.name };
    if (offset === (entry === undefined ? 0 : 2))
      return { role: 'return', name: caller?.instruction?.routine.name };
    if (offset >= 0) return { role: entry === undefined ? 'argument' : 'flags' };
    const index = -offset / 2 - 1;
    const register = stackUse.words[index];
    if (register === null) return { role: 'unused' };
    // A register is saved before it is used, so only its first push can be that.
    const keeps = (register as number) >= FIRST_KEPT || (entry !== undefined && index < FIRST_KEPT);
    return {
      role: keeps && stackUse.words.indexOf(register) === index ? 'saved' : 'pushed',
      name: COMMON_REGISTERS[register],
    };
  };

  const words: FrameWord[] = [];
  for (let offset = entry === undefined ? 2 * parameters : 2; base + offset >= sp; offset -= 2) {
    const address = base + offset;
    const [value, local] = [space.word(address), locals.get(offset)];
    const pointers = [
      ...(framePointerAt >= 0 && offset === -2 * (framePointerAt + 1) ? ['FP' as const] : []),
      ...(address === sp ? ['SP' as const] : []),
    ];
    const shown = local && value !== undefined ? briefly(local.type, (value << 16) >> 16, frame) : undefined;
    words.push({ address, value, ...describe(offset), shown, pointers });
  }
  return words;
}
