// The organ's table: two bytes an entry, the number of waves and then the pitch.
import { TUNE_REGION } from '../../machines/tec7/tec/firmware';
import { hex } from '../../parts/text/hex';
import { text, type Language, type Text } from '../../parts/text/language';
import { nameOfKey, type Note } from './notation';
import { DEFAULT_TEMPO, isTextbookEntry, textbookNote, textbookWaves } from './textbook';

/** Below B3 the pitch overflows its byte; above C6 its steps are coarser than 1%. */
export const LOWEST_KEY = 59;
export const HIGHEST_KEY = 84;
export const TABLE_BYTES = TUNE_REGION.size;
const MOST_WAVES = 255;
/** The TeC's clock over the 40 states that a unit of pitch adds to a wave. */
const UNITS_PER_SECOND = 61_440;
/** What the organ spends on each wave outside its delay loops, in units. */
const ORGAN_OVERHEAD = 1;

export interface Entry {
  readonly waves: number;
  readonly pitch: number;
  /** Which note it is, or is part of. */
  readonly note: number;
}

const hertzOf = (key: number): number => 440 * 2 ** ((key - 69) / 12);

export function pitchOf(key: number, overhead = ORGAN_OVERHEAD): number {
  return Math.round(UNITS_PER_SECOND / hertzOf(key) - overhead);
}

/** The bytes needed, with the 0 that ends the table. */
export const sizeOf = (entries: readonly Entry[]): number => 2 * entries.length + 1;

export const bytesOf = (entries: readonly Entry[]): number[] => [
  ...entries.flatMap(({ waves, pitch }) => [waves, pitch]),
  0,
];

/** A note too long for one entry takes several, which the organ joins without a gap. */
export function tableOf(notes: readonly Note[], tempo: number): { entries: Entry[]; faults: Text[] } {
  const entries: Entry[] = [];
  const faults: Text[] = [];
  notes.forEach(({ key, beats }, note) => {
    const waves = textbookWaves({ key, beats }, tempo) ?? Math.round((hertzOf(key) * beats * 60) / tempo);
    const pitch = textbookNote(key)?.pitch ?? pitchOf(key);
    const [en, ja] = [
      `Note ${note + 1}, ${nameOfKey(key, 'en')},`,
      `${note + 1} 番目の音（${nameOfKey(key, 'ja')}）は`,
    ];
    if (key < LOWEST_KEY || key > HIGHEST_KEY)
      faults.push(
        text(`${en} is outside the organ's range, B3 to C6.`, `${ja}演奏できる範囲（シ3〜ド6）の外です。`),
      );
    else if (waves === 0) faults.push(text(`${en} is too short to sound.`, `${ja}短すぎて鳴りません。`));
    else if (waves > (MOST_WAVES * TABLE_BYTES) / 2)
      faults.push(text(`${en} is too long for the table.`, `${ja}長すぎて曲データに入りません。`));
    else
      for (let left = waves; left > 0; left -= MOST_WAVES)
        entries.push({ waves: Math.min(left, MOST_WAVES), pitch, note });
  });
  const over = sizeOf(entries) - TABLE_BYTES;
  if (over > 0)
    faults.push(
      text(
        `The table is ${over} bytes too long. Take notes out, or raise the tempo so that fewer are split.`,
        `曲データが ${over} バイト長すぎます。音を減らすか、テンポを上げてください（長い音は、いくつかに分けて書き込まれます）。`,
      ),
    );
  return { entries, faults };
}

/** A note that was read from a table, with the addresses that it takes. */
export interface StoredNote extends Note {
  readonly from: number;
  readonly to: number;
}

/**
 * A table read back as the nearest notes. One that is all from the textbook is read at its tempo, whatever is
 * asked for, and gives the same bytes again.
 */
export function readTable(
  memory: ArrayLike<number>,
  wantedTempo: number,
): { notes: StoredNote[]; tempo: number } {
  const addresses: number[] = [];
  for (let at = 0; at < TABLE_BYTES && memory[at] > 0; at += 2) addresses.push(at);
  const isTextbook =
    addresses.length > 0 && addresses.every((at) => isTextbookEntry(memory[at], memory[at + 1]));
  const tempo = isTextbook ? DEFAULT_TEMPO : wantedTempo;

  const sounds: { key: number; seconds: number; from: number; to: number }[] = [];
  for (const at of addresses) {
    const hertz = UNITS_PER_SECOND / ((memory[at + 1] || 256) + ORGAN_OVERHEAD);
    const [key, seconds] = [Math.round(69 + 12 * Math.log2(hertz / 440)), memory[at] / hertz];
    const last = sounds.at(-1);
    // The textbook's high C fills its byte too, and is a whole note all the same.
    if (last?.key === key && memory[at - 2] === MOST_WAVES && !isTextbook) {
      last.seconds += seconds;
      last.to = at + 2;
    } else {
      sounds.push({ key, seconds, from: at, to: at + 2 });
    }
  }
  return {
    tempo,
    notes: sounds.map(({ seconds, ...note }) => ({ ...note, beats: tidyBeats((seconds * tempo) / 60) })),
  };
}

/** The nearest quarter of a beat, unless that would be heard to differ. */
function tidyBeats(beats: number): number {
  const nearest = Math.round(4 * beats) / 4;
  return Math.abs(nearest - beats) < 0.05 * beats ? nearest : Math.max(0.01, Number(beats.toFixed(2)));
}

/** The table as TeC source. */
export function sourceOf(
  entries: readonly Entry[],
  notes: readonly Note[],
  language: Language = 'en',
): string {
  const lines = entries.map(
    ({ waves, pitch, note }) => `\tDC\t${waves},0${hex(pitch)}H\t; ${nameOfKey(notes[note].key, language)}`,
  );
  return [...lines, '\tDC\t0', ''].join('\n');
}
