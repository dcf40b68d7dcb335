// Holds the arguments of printf to its format.
import type { Text } from '../../../../../parts/text/language';
import type { Position } from '../syntax/position';
import type { Report } from '../syntax/report';
import { say } from './messages';
import type { Routine, Value } from './program';
import { converts, INT, isReference, STRING, UNKNOWN, type Type } from './types';

const FORMATTERS = ['printf', 'fprintf'];
const CONVERSION = /%-?\d*(ld|.?)/gs;
const LONG: Type = { kind: 'array', element: INT };

const FITS = new Map<string, (type: Type) => boolean>([
  ['d', (type) => !isReference(type)],
  ['o', (type) => !isReference(type)],
  // It is the way to print an address.
  ['x', () => true],
  ['c', (type) => converts(type, INT)],
  ['s', (type) => converts(type, STRING)],
  ['ld', (type) => converts(type, LONG)],
]);

export function checkFormat(
  { name, signature, definition }: Routine,
  given: readonly { readonly value: Value; readonly at: Position }[],
  report: Report,
): void {
  const format = given.at(signature.parameters.length - 1);
  if (!FORMATTERS.includes(name) || !signature.variadic || definition || format?.value.kind !== 'string')
    return;
  const warn = (message: Text, at = format.at): void => report.warn(at, message);

  let next = signature.parameters.length;
  const text = new TextDecoder().decode(Uint8Array.from(format.value.bytes));
  for (const [written, conversion] of text.matchAll(CONVERSION)) {
    if (conversion === '%') continue;
    const fits = FITS.get(conversion);
    if (!fits) return warn(say.unknownConversion(written.trim()));
    const argument = given.at(next++);
    if (!argument) return warn(say.nothingToPrint(written));
    const { type } = argument.value;
    if (type !== UNKNOWN && !fits(type)) warn(say.wrongConversion(written, type), argument.at);
  }
  if (next < given.length) warn(say.notPrinted, given[next].at);
}
