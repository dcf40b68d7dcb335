import { hex } from '../../parts/text/hex';
import { text, type Text, verbatim } from '../../parts/text/language';
import { type ExerciseCase, expectedBytes } from './exercise-set';

// A case as a student reads it: what is given, and what comes out.

export interface CaseEntry {
  readonly name: Text;
  readonly value: string;
}

const INPUT = text('Input', '入力');
const INPUT_NAMES: Readonly<Record<string, Text | undefined>> = {
  'DATA-SW': text('Data switches', 'データスイッチ'),
  SERIAL: INPUT,
  PARALLEL: text('Input pins', '入力ピン'),
  ANALOG: text('Voltage', '電圧'),
  WRITE: text('WRITE is pressed', 'WRITE を押す'),
};
const OUTPUT_NAMES: Readonly<Record<string, Text | undefined>> = {
  PARALLEL: text('Output pins', '出力ピン'),
  BUZ: text('Buzzer', 'ブザー'),
  SPK: text('Speaker', 'スピーカ'),
  RUN: text('RUN lamp', 'RUN ランプ'),
};
const OUTPUT = text('Output', '出力');

/** Each line without its comment, as a command's name and the rest. An assignment has the name `=`. */
function commandsIn({ script }: ExerciseCase): { command: string; rest: string }[] {
  return script.map((line) => {
    const code = /^(?:"[^"]*"|'.'|[^;])*/.exec(line)?.[0].trim() ?? '';
    const [, command, rest] = /^\$\s*([\w-]+)\s*(.*)/.exec(code) ?? ['', code.includes('=') ? '=' : '', code];
    return { command: command.toUpperCase(), rest };
  });
}

export function givenIn(test: ExerciseCase): CaseEntry[] {
  const commands = commandsIn(test);
  const typed = commands.filter(({ command }) => command === 'SERIAL');
  // Whole lines of text are shown together, as they would be typed.
  const lines = typed.flatMap(({ rest }) => /^"([^"]*)"\s*,\s*0AH$/i.exec(rest)?.[1] ?? []);
  return commands.flatMap((each): CaseEntry | [] => {
    const { command, rest } = each;
    if (command === 'SERIAL' && lines.length === typed.length)
      return each === typed[0] ? { name: INPUT, value: lines.map((line) => `${line}↵`).join('') } : [];
    if (command === '=') {
      const [place, ...value] = rest.split('=');
      return { name: verbatim(place.trim()), value: value.join('=').trim() };
    }
    const name = INPUT_NAMES[command];
    return name ? { name, value: rest } : [];
  });
}

/** Each printed value by its name, if the output is just those, and otherwise all of it as text. */
export function outputsIn(test: ExerciseCase, output: string): CaseEntry[] {
  const printed = commandsIn(test).filter(({ command }) => command === 'PRINT');
  const valuesOf = (bytes: string): string[] => bytes.split(/\s+/).filter(Boolean);
  const values = valuesOf(output);
  if (
    printed.length === 0 ||
    valuesOf(test.expect).length !== printed.length ||
    values.length > printed.length
  )
    return [{ name: OUTPUT, value: readable(output) }];
  return printed.map(({ rest }, i) => ({
    name: OUTPUT_NAMES[rest.toUpperCase()] ?? verbatim(rest),
    value: readable(values[i] ?? ''),
  }));
}

/** A byte in decimal as the debugger shows it, such as `2AH` for `42`. Nothing if the digits are the same. */
export function inHex({ name, value }: CaseEntry): string | undefined {
  // Digits that a program sends are text, and a voltage is no byte.
  if (name === OUTPUT || name === INPUT_NAMES.ANALOG) return undefined;
  if (!/^-?[1-9]\d*$/.test(value)) return undefined;
  const number = Number(value);
  return number < -0x80 || number > 0xff || (number > 0 && number < 10)
    ? undefined
    : `${hex(number & 0xff)}H`;
}

/** The first printed value that is wrong, in words. Nothing if the output is text, or all are right. */
export function firstWrongValue(test: ExerciseCase, output: string, isByte: boolean): Text | undefined {
  const [expected, actual] = [outputsIn(test, test.expect), outputsIn(test, output)];
  const i = expected.findIndex(({ value }, place) => value !== actual.at(place)?.value);
  if (i < 0 || actual[0].name === OUTPUT || !actual[i].value) return undefined;
  const [right, wrong] = [expected[i], actual[i]].map((entry) => {
    const digits = isByte && inHex(entry);
    return digits ? `${entry.value} (${digits})` : entry.value;
  });
  const { name } = expected[i];
  return text(
    `${name.en} should be ${right}, but was ${wrong}.`,
    `${name.ja} は ${right} になるはずですが、${wrong} でした。`,
  );
}

/** Text as it was meant, with each line's end and each byte that cannot be seen made visible. */
function readable(output: string): string {
  let decoded = output;
  try {
    decoded = new TextDecoder('utf-8', { fatal: true }).decode(expectedBytes(output));
  } catch {
    // It is no UTF-8, so each byte stands for itself.
  }
  const spell = (character: string): string =>
    character === '\n' ? '↵\n' : `‹${hex(character.charCodeAt(0))}H›`;
  return decoded.replace(/[\p{Cc}\xa0-\xff]/gu, spell);
}
