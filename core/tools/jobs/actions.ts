import { z } from 'zod';
import { BUTTONS, withButton, type ButtonName } from '../../parts/board/controls';
import { boardIoOf, type Machine } from '../../parts/machine/machine';
import { text } from '../../parts/text/language';
import { LIMITS } from '../../parts/text/limits';
import { Problem, within } from '../../parts/text/problem';
import { notOneOf, validate } from '../../parts/text/validate';
import { hexBytes } from './job';
import type { ScriptedMachine } from './scripted-machine';

/** Long enough for any panel to see the button, too short for any to repeat it. */
const PRESS_MILLISECONDS = 100;

const NO_KEYBOARD = text(
  'only the TaC of revision v1-vga has a keyboard',
  'キーボードがあるのはリビジョン v1-vga の TaC だけです',
);

export type Action = (scripted: ScriptedMachine) => void;
type ActionParser = (argument: unknown, place: string, machine: Machine) => Action;

function action<T>(
  schema: z.ZodType<T> | ((machine: Machine) => z.ZodType<T>),
  perform: (scripted: ScriptedMachine, argument: T) => void,
): ActionParser {
  return (argument, place, machine) => {
    const checked = validate(typeof schema === 'function' ? schema(machine) : schema, argument, place);
    return (scripted) => perform(scripted, checked);
  };
}

/** An action that only the TeC7's computers can do. */
function boardAction(parse: ActionParser): ActionParser {
  return (argument, place, machine) => {
    within(place, () => boardIoOf(machine));
    return parse(argument, place, machine);
  };
}

const unsignedSchemas = new Map<number, z.ZodType<number>>();

export function unsigned(bits: number): z.ZodType<number> {
  const schema =
    unsignedSchemas.get(bits) ??
    z
      .int()
      .min(0)
      .max(2 ** bits - 1);
  unsignedSchemas.set(bits, schema);
  return schema;
}

const byte = unsigned(8);
const count = z.int().min(0).max(LIMITS.jobActionStates);
const button = z.enum(BUTTONS);
const word = (machine: Machine): z.ZodType<number> => unsigned(machine.wordBits);

function hold(scripted: ScriptedMachine, name: ButtonName, down: boolean): void {
  scripted.adjust((controls) => withButton(controls, name, down));
}

const BOARD_ACTIONS = {
  data: action(byte, (scripted, data) => scripted.adjust((controls) => ({ ...controls, data }))),
  toggle: action(
    z.strictObject({ STEP: z.boolean().optional(), BREAK: z.boolean().optional() }),
    (scripted, up) =>
      scripted.adjust((controls) => ({
        ...controls,
        step: up.STEP ?? controls.step,
        break: up.BREAK ?? controls.break,
      })),
  ),
  press: action(button, (scripted, name) => {
    for (const down of [true, false]) {
      hold(scripted, name, down);
      scripted.wait(PRESS_MILLISECONDS);
    }
  }),
  down: action(button, (scripted, name) => hold(scripted, name, true)),
  up: action(button, (scripted, name) => hold(scripted, name, false)),
  pins: action(byte, (scripted, bits) =>
    scripted.input((machine) => boardIoOf(machine).pins.setInputs(bits)),
  ),
  out: action(
    (machine) => z.tuple([word(machine), word(machine)]),
    (scripted, [port, value]) => scripted.input((machine) => boardIoOf(machine).ports.write(port, value)),
  ),
  in: action(word, (scripted, port) =>
    scripted.seen.push(scripted.input((machine) => boardIoOf(machine).ports.read(port))),
  ),
  look: action(z.literal('lamps'), ({ machine, seen }) => seen.push(boardIoOf(machine).panel.lamps())),
};

/** Every action of a script: what it takes and what it does. docs/jobs.md describes them. */
const ACTIONS = new Map<string, ActionParser>(
  Object.entries({
    step: action(count, (scripted, steps) => scripted.counted(() => scripted.machine.runner.step(steps))),
    run: action(count, (scripted, states) => scripted.counted(() => scripted.machine.runner.run(states))),
    back: action(z.int().min(0).max(LIMITS.jobStepsBack), (scripted, steps) => scripted.back(steps)),
    wait: action(z.number().min(0).max(LIMITS.jobWaitMilliseconds), (scripted, ms) => scripted.wait(ms)),
    serial: action(hexBytes, (scripted, bytes) => scripted.input(({ serial }) => serial.send(bytes))),
    feed: action(hexBytes, (scripted, bytes) => scripted.input(({ serial }) => serial.feed(bytes))),
    keys: action(
      (machine) =>
        hexBytes.refine(() => machine.io?.keyboard !== undefined, { params: { text: NO_KEYBOARD } }),
      (scripted, codes) => scripted.input(({ io }) => io?.keyboard?.type(codes)),
    ),
  }).concat(Object.entries(BOARD_ACTIONS).map(([name, parse]) => [name, boardAction(parse)])),
);

/** Checks a whole script before any of it runs. */
export function parseScript(script: readonly Record<string, unknown>[], machine: Machine): Action[] {
  return script.map((entry, index) => {
    const place = `script[${index}]`;
    const keys = Object.keys(entry);
    if (keys.length !== 1) {
      throw new Problem(text('an action has exactly one key', 'アクションのキーは 1 つだけです')).at(place);
    }
    const [name] = keys;
    const parse = ACTIONS.get(name);
    if (!parse) throw notOneOf(name, [...ACTIONS.keys()]).at(place);
    return parse(entry[name], `${place}.${name}`, machine);
  });
}
