// Figure 4.4 of the textbook, from which students key in their first tune. Its bytes are not quite those that
// the arithmetic gives, but they are what a student has in hand, so ours must be the same.
import type { Note } from './notation';

export const DEFAULT_TEMPO = 120;

export interface TextbookNote {
  readonly key: number;
  readonly pitch: number;
  /** The number of waves, by the note's length. */
  readonly eighth: number;
  readonly quarter: number;
}

export const TEXTBOOK_NOTES: readonly TextbookNote[] = [
  { key: 60, pitch: 0xe8, eighth: 0x41, quarter: 0x83 },
  { key: 62, pitch: 0xd1, eighth: 0x49, quarter: 0x93 },
  { key: 64, pitch: 0xba, eighth: 0x52, quarter: 0xa5 },
  { key: 65, pitch: 0xaf, eighth: 0x57, quarter: 0xaf },
  { key: 67, pitch: 0x9c, eighth: 0x62, quarter: 0xc4 },
  { key: 69, pitch: 0x8b, eighth: 0x6e, quarter: 0xdc },
  { key: 71, pitch: 0x7c, eighth: 0x7b, quarter: 0xf7 },
  // A quarter of this one would take 262 waves, which do not fit a byte.
  { key: 72, pitch: 0x75, eighth: 0x7f, quarter: 0xff },
];

export function textbookNote(key: number): TextbookNote | undefined {
  return TEXTBOOK_NOTES.find((note) => note.key === key);
}

export function textbookWaves({ key, beats }: Note, tempo: number): number | undefined {
  if (tempo !== DEFAULT_TEMPO) return undefined;
  if (beats === 1) return textbookNote(key)?.quarter;
  return beats === 0.5 ? textbookNote(key)?.eighth : undefined;
}

export function isTextbookEntry(waves: number, pitch: number): boolean {
  return TEXTBOOK_NOTES.some((note) => note.pitch === pitch && [note.eighth, note.quarter].includes(waves));
}
