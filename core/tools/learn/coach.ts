import type { AssemblyOutput, Source } from '../../parts/asm/assembly';
import { DATA_TOGGLES, type ButtonName, type ToggleName } from '../../parts/board/controls';
import { splitLines } from '../../parts/text/decode';
import { hex, nibbles } from '../../parts/text/hex';
import { text, type Text } from '../../parts/text/language';

/** Walking with INCA or DECA is quicker than setting the switches, up to this many presses. */
const LONGEST_WALK = 4;

/** One byte of a TeC program, or one word of a TaC's. */
export interface Row {
  readonly address: number;
  readonly value: number;
  /** The source line, on its first row. */
  readonly source: string;
}

/** What the coach sees. */
export interface Situation {
  readonly wordBytes: number;
  readonly running: boolean;
  readonly selected: string;
  readonly switches: number;
  /** The panel's address register. */
  readonly address: number;
  readonly read: (address: number) => number;
}

export interface Advice {
  readonly row: Row;
  readonly controls: readonly (ButtonName | ToggleName)[];
  readonly say: Text;
  /** The row has just been keyed in, wrongly. */
  readonly slip?: Text;
}

export function wordIn(bytes: ArrayLike<number>, offset: number, wordBytes: number): number {
  return wordBytes === 1 ? bytes[offset] : (bytes[offset] << 8) | (bytes[offset + 1] ?? 0);
}

export function worksheetOf(
  { program, lines }: AssemblyOutput,
  sources: readonly Source[],
  wordBytes: number,
): Row[] {
  const texts = new Map(sources.map(({ name, text }) => [name, splitLines(text)]));
  const rows = new Map<number, Row>();
  for (const { file, line, address: first, cells } of lines) {
    const end = Math.min(first + cells.length, program.address + program.bytes.length);
    for (let address = first - (first % wordBytes); address < end; address += wordBytes) {
      const value = wordIn(program.bytes, address - program.address, wordBytes);
      if (!rows.has(address))
        rows.set(address, {
          address,
          value,
          source: address === first ? (texts.get(file)?.[line - 1] ?? '') : '',
        });
    }
  }
  return [...rows.values()].sort((a, b) => a.address - b.address);
}

/** Such as "D2 should be 1". A word's high byte is D15 to D8. */
export function differenceOf(wanted: number, found: number): Text {
  const bits = Array.from({ length: 16 }, (_, i) => 15 - i).filter((bit) => ((wanted ^ found) >> bit) & 1);
  const list = bits.map((bit) => `D${bit}=${(wanted >> bit) & 1}`).join(', ');
  return text(`it should have ${list}`, `${list} のはずです`);
}

/** The next thing to do, worked out from the board alone, so any detour is followed. Nothing when all is in. */
export function advise(rows: readonly Row[], now: Situation): Advice | undefined {
  const { wordBytes, selected, read } = now;
  const row = rows.find(({ address, value }) => read(address) !== value);
  if (!row) return undefined;

  const [place, found] = [hex(row.address, 2 * wordBytes), read(row.address)];
  const at = now.address - (now.address % wordBytes);
  const distance = (row.address - at) / wordBytes;
  const difference = differenceOf(row.value, found);
  const slip =
    distance === -1
      ? text(
          `${place}H is wrong: ${difference.en}. Go back and write it again.`,
          `${place}H 番地が違います。${difference.ja}。戻って書き直しましょう。`,
        )
      : undefined;
  const press = (button: ButtonName, say: Text): Advice => ({ row, controls: [button], say, slip });

  /** The TaC shifts each byte in at the low end, so the high byte is due unless it is there already. */
  const enter = (value: number, present: number, button: ButtonName, purpose: Text): Advice => {
    const byte = wordBytes === 2 && (present & 0xff) !== value >> 8 ? value >> 8 : value & 0xff;
    const controls = DATA_TOGGLES.filter((_, i) => (byte ^ now.switches) & (0x80 >> i));
    if (controls.length === 0)
      return press(button, text(`Press ${button}, ${purpose.en}.`, `${button} を押して、${purpose.ja}。`));
    const bits = nibbles(byte);
    return {
      row,
      controls,
      slip,
      say: text(`Set the switches to ${bits}.`, `データスイッチを ${bits} にします。`),
    };
  };

  if (now.running) return press('STOP', text('Press STOP.', 'STOP を押します。'));
  if (!['MM', 'MD', 'MA'].includes(selected)) {
    const [name, goesLeft] = [wordBytes === 1 ? 'MM' : 'MD', wordBytes === 1 && selected === 'FLAG'];
    const arrow = goesLeft ? '←' : '→';
    return press(
      goesLeft ? 'LEFT' : 'RIGHT',
      text(`Press ${arrow} until ${name} is chosen.`, `${name} になるまで ${arrow} を押します。`),
    );
  }
  if (distance === 0)
    return enter(row.value, found, 'WRITE', text(`to store it at ${place}H`, `${place}H 番地に書き込みます`));
  if (Math.abs(distance) > LONGEST_WALK)
    return enter(row.address, now.address, 'SETA', text(`to go to ${place}H`, `${place}H 番地へ移ります`));
  const button = distance > 0 ? 'INCA' : 'DECA';
  return press(
    button,
    text(`Press ${button}, to reach ${place}H.`, `${place}H 番地になるまで ${button} を押します。`),
  );
}
