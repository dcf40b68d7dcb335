import { lineAt, type PlacedLine } from '../asm/assembly';
import { text, type Text } from '../text/language';
import { addressIn, programMemoryOf, type Machine } from './machine';

/** The source that a program came from. */
export interface Origin {
  readonly name: string;
  readonly lines: readonly PlacedLine[];
}

/** Why the CPU could not go on, if it could not, with the source line where that is known. */
export function explainFault(machine: Machine, origin?: Origin): Text | undefined {
  const { fault } = machine.cpu;
  if (!fault) return undefined;
  const { cause, addresses } = fault;
  const place = addressIn(programMemoryOf(machine), addresses[0]);
  const [own, earlier] = addresses.map((address) => origin && lineAt(origin.lines, address)?.line);
  const line = own ?? earlier;
  const source = line === undefined ? '' : `${origin?.name}:${line}: `;
  const [en, ja] =
    line === undefined
      ? ['', '']
      : own
        ? [`on line ${line}, `, `${line} 行目、`]
        : [`after line ${line}, `, `${line} 行目の後、`];
  return text(
    `${source}the CPU stopped ${en}at address ${place}H: ${cause.en}`,
    `${source}CPU が ${ja}${place}H 番地で止まりました。${cause.ja}`,
  );
}
