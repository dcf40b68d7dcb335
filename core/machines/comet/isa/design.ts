import { z } from 'zod';
import { text } from '../../../parts/text/language';

export const COMET_RANGES = {
  /** An instruction has four bits for a register. */
  registers: { least: 1, most: 16 },
  bits: { least: 8, most: 32 },
  memory: { least: 16, most: 0x10000 },
  seed: { least: 0, most: 2 ** 32 - 1 },
} as const;

const OUT_OF_REACH = text(
  'the memory is larger than a register of that width can address',
  'そのビット数のレジスタでは、その大きさの主記憶の番地を表せません',
);

/** With `gr8Sp`, the stack pointer is this register. */
export const STACK_REGISTER = 8;

const TOO_FEW_FOR_GR8 = text(
  'GR8 can be the stack pointer only with 8 registers or more',
  'GR8 をスタックポインタにするには、レジスタが 8 個以上必要です',
);

function within(name: keyof typeof COMET_RANGES): z.ZodOptional<z.ZodInt> {
  return z.int().min(COMET_RANGES[name].least).max(COMET_RANGES[name].most).optional();
}

export const cometSchema = z
  .strictObject({
    registers: within('registers'),
    bits: within('bits'),
    memory: within('memory'),
    seed: within('seed'),
    gr8Sp: z.boolean().optional(),
  })
  .refine(({ bits = 16, memory = 0 }) => memory <= 2 ** bits, { params: { text: OUT_OF_REACH } })
  .refine(({ gr8Sp, registers = 8 }) => !gr8Sp || registers >= STACK_REGISTER, {
    params: { text: TOO_FEW_FOR_GR8 },
  });

/** What the user may change. Anything left out is as in COMET II. */
export type CometOptions = z.output<typeof cometSchema>;

export interface CometDesign extends Readonly<Required<CometOptions>> {
  /** Memory is as wide as the registers, but never too narrow for an instruction's word. */
  readonly cellBits: number;
}

export function cometDesign({
  registers = 8,
  bits = 16,
  memory,
  seed = 1,
  gr8Sp = false,
}: CometOptions = {}): CometDesign {
  const reachable = Math.min(COMET_RANGES.memory.most, 2 ** bits);
  return {
    registers: gr8Sp ? Math.max(registers, STACK_REGISTER + 1) : registers,
    bits,
    memory: memory ?? reachable,
    seed,
    gr8Sp,
    cellBits: Math.max(16, bits),
  };
}

export function registerNamesOf({ registers }: CometDesign): string[] {
  return Array.from({ length: registers }, (_, i) => `GR${i}`);
}
