import { z } from 'zod';
import { BUTTONS, TOGGLES } from '../board/controls';
import { JUMPERS } from '../board/setup';
import { notOneOf, validate } from '../text/validate';
import { settingsSchema } from './settings';
import { SPEED_NAMES } from './speed';

const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array);

/** Everything a page can ask of the host. Both ends take their types from this one map. */
const COMMANDS = {
  toggle: z.strictObject({ name: z.enum(TOGGLES), up: z.boolean() }),
  /** `down` acts at once. The page times the repeats, so a late `up` can never add one. */
  button: z.strictObject({ name: z.enum(BUTTONS), motion: z.enum(['down', 'repeat', 'up']) }),
  power: z.strictObject({ on: z.boolean() }),
  jumper: z.strictObject({ jumper: z.enum(JUMPERS) }),
  speed: z.strictObject({ speed: z.enum(SPEED_NAMES) }),
  serial: z.strictObject({ bytes }),
  open: z.strictObject({ name: z.string().max(1024), bytes }),
  settings: settingsSchema.partial().strict(),
};

export type CommandName = keyof typeof COMMANDS;
export type CommandArguments = { [Name in CommandName]: z.output<(typeof COMMANDS)[Name]> };

const requestSchema = z.strictObject({ id: z.int(), name: z.string(), args: z.unknown() });

/** Answered by a `reply` event with the same `id`, once the command has taken effect. */
export type Request = z.output<typeof requestSchema>;

export function isRequest(message: unknown): message is Request {
  return requestSchema.safeParse(message).success;
}

export function parseCommandName(name: string): CommandName {
  if (!Object.hasOwn(COMMANDS, name)) throw notOneOf(name, Object.keys(COMMANDS));
  return name as CommandName;
}

export function parseArguments<Name extends CommandName>(name: Name, args: unknown): CommandArguments[Name] {
  return validate<unknown>(COMMANDS[name], args, name) as CommandArguments[Name];
}
