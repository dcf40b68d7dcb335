import { lineAt, type PlacedLine } from '../../parts/asm/assembly';
import { text, type Text } from '../../parts/text/language';
import { addressIn, programMemoryOf, type Machine } from '../../parts/machine/machine';

/** Why the CPU could not go on, if it could not, with the source line where that is known. */
export function explainFault(machine: Machine, lines: readonly PlacedLine[] = []): Text | undefined {
  const { fault } = machine.cpu;
  if (!fault) return undefined;
  const { cause, addresses } = fault;
  const place = addressIn(programMemoryOf(machine), addresses[0]);
  const [own, earlier] = addresses.map((address) => lineAt(lines, address));
  const blamed = own ?? earlier;
  const source = blamed ? `${blamed.file}:${blamed.line}: ` : '';
  let [en, ja] = ['', ''];
  if (own) [en, ja] = [`on line ${own.line}, `, `${own.line} 行目、`];
  else if (earlier) [en, ja] = [`after line ${earlier.line}, `, `${earlier.line} 行目の後、`];
  return text(
    `${source}the CPU stopped ${en}at address ${place}H: ${cause.en}`,
    `${source}CPU が ${ja}${place}H 番地で止まりました。${cause.ja}`,
  );
}
