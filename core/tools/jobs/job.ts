import { z } from 'zod';
import { cometSchema } from '../../machines/comet/isa/design';
import { SOURCE_LANGUAGES } from '../../machines/languages';
import { BOARD_MACHINES, MACHINE_NAMES, type MachineName } from '../../machines/names';
import { DEFAULT_REVISION, JUMPERS, REVISIONS } from '../../parts/board/setup';
import { hexToBytes } from '../../parts/text/hex';
import { text } from '../../parts/text/language';
import { LIMITS } from '../../parts/text/limits';

const NOT_HEX = text(
  'must be pairs of hexadecimal digits, like "1300FF"',
  '"1300FF" のように 16進数 2 桁ずつで書いてください',
);

export const hexBytes = z
  .string()
  .refine((digits) => digits.length % 2 === 0 && !/[^0-9A-F]/i.test(digits), { params: { text: NOT_HEX } })
  .transform(hexToBytes);

/** A job's outline. What depends on the machine is checked against it, and each action by its own schema. */
export const jobSchema = z.strictObject({
  name: z.union([z.string(), z.number()]).optional(),
  machine: z.enum(MACHINE_NAMES),
  revision: z.enum(REVISIONS).default(DEFAULT_REVISION),
  comet: cometSchema.optional(),
  jumper: z.enum(JUMPERS).optional(),
  registers: z.record(z.string(), z.unknown()).default({}),
  memory: z.record(z.string(), hexBytes).default({}),
  source: z.string().max(LIMITS.programFileBytes).optional(),
  language: z.enum(SOURCE_LANGUAGES).optional(),
  program: z.string().optional(),
  arguments: z.array(z.string()).optional(),
  data: z.string().optional(),
  card: z.string().optional(),
  script: z.array(z.record(z.string(), z.unknown())).max(LIMITS.jobActions).default([]),
  // Notes for whoever compares the result or times the job.
  expect: z.unknown().optional(),
  instructions: z.unknown().optional(),
});

export type Job = z.output<typeof jobSchema>;

/** The keys that only some machines have a use for. */
export const MACHINE_KEYS: Readonly<Partial<Record<keyof Job, readonly MachineName[]>>> = {
  revision: BOARD_MACHINES,
  jumper: BOARD_MACHINES,
  comet: ['comet'],
  card: ['tac'],
};
