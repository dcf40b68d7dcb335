import { Guard } from '../../../parts/machine/stop-points';
import { ENCODINGS, Flag, Mode, Op, sizeOf } from './isa/instructions';
import type { TecDesign } from './isa/revisions';

/** The instruction table flattened for one CPU, indexed by first byte. */
export class Decoder {
  readonly ops = new Uint8Array(256).fill(Op.ILLEGAL);
  readonly sizes = new Uint8Array(256).fill(1);
  readonly states = new Uint8Array(256);
  /** For a jump, bit n is set if it is taken when C, S and Z spell n. */
  readonly takenWhen = new Uint8Array(256);
  /** The `Guard` that its use of the operand's address meets, if any. */
  readonly operandGuards = new Uint8Array(256);

  /** The op, size, states and `takenWhen`, from the lowest byte up. The hot loop has no registers for four tables. */
  readonly packed: Int32Array;

  private static readonly cache = new Map<TecDesign, Decoder>();

  static for(design: TecDesign): Decoder {
    const decoder = Decoder.cache.get(design) ?? new Decoder(design);
    Decoder.cache.set(design, decoder);
    return decoder;
  }

  private constructor(design: TecDesign) {
    this.states.fill(design.illegalStates);
    for (let byte = 0; byte < 256; byte++) {
      const encoding = ENCODINGS[design.aliases[byte] ?? byte];
      const states = encoding?.instruction.states[design.model];
      if (!encoding || !states) continue;

      const { instruction } = encoding;
      const mode: Mode = encoding.mode;
      this.ops[byte] = instruction.op;
      this.sizes[byte] = sizeOf(instruction);
      this.states[byte] = typeof states === 'number' ? states : states[mode];
      if (instruction.op >= Op.LD && instruction.op <= Op.XOR && mode !== Mode.IMMEDIATE)
        this.operandGuards[byte] = instruction.op === Op.ST ? Guard.WRITE : Guard.READ;
      if (!instruction.condition) continue;
      const [mask, value] = instruction.condition;
      for (let flags = 0; flags <= (Flag.C | Flag.S | Flag.Z); flags++) {
        if ((flags & mask) === value) this.takenWhen[byte] |= 1 << flags;
      }
    }
    this.packed = this.pack();
  }

  private pack(): Int32Array {
    const { ops, sizes, states, takenWhen } = this;
    return Int32Array.from(ops, (op, i) => op | (sizes[i] << 8) | (states[i] << 16) | (takenWhen[i] << 24));
  }
}
