// A tune as text: `C4 D4 E4-` or `ドレミー`. docs/organ.md describes it.
import { text, type Language, type Text } from '../../parts/text/language';
import { excerpt } from '../../parts/text/problem';

export interface Note {
  /** The MIDI number: 60 is middle C. */
  readonly key: number;
  readonly beats: number;
}

export interface WrittenNote extends Note {
  /** Offsets in the text. */
  readonly start: number;
  readonly end: number;
}

const LETTERS = ['C', '', 'D', '', 'E', 'F', '', 'G', '', 'A', '', 'B'];
const KANA = ['ド', '', 'レ', '', 'ミ', 'ファ', '', 'ソ', '', 'ラ', '', 'シ'];
const DEFAULT_OCTAVE = 4;
const TOKEN =
  /[\s|,、]+|;.*|([A-G]|ド|レ|ミ|ファ|ソ|ラ|シ)([#♯b♭]?)(\d?)(?::(\d+(?:\.\d+)?)|([-ー]*)(\/*)(\.?))|(.)/giu;
const REST = /[R_ッ休・]/iu;

export const isSharp = (key: number): boolean => LETTERS[key % 12] === '';

export function nameOfKey(key: number, language: Language): string {
  const [natural, octave] = [(key - Number(isSharp(key))) % 12, Math.floor(key / 12) - 1];
  const sharp = isSharp(key) ? '#' : '';
  return language === 'ja'
    ? KANA[natural] + sharp + (octave === DEFAULT_OCTAVE ? '' : octave)
    : LETTERS[natural] + sharp + octave;
}

export function spellNote({ key, beats }: Note, language: Language): string {
  const held =
    Number.isInteger(beats) && beats <= 4 ? (language === 'ja' ? 'ー' : '-').repeat(beats - 1) : undefined;
  return (
    nameOfKey(key, language) + (held ?? { 0.25: '//', 0.5: '/', 0.75: '/.', 1.5: '.' }[beats] ?? `:${beats}`)
  );
}

export function parseNotes(source: string): { notes: WrittenNote[]; faults: Text[] } {
  const notes: WrittenNote[] = [];
  const faults = new Map<string, Text>();
  for (const match of plain(source).matchAll(TOKEN)) {
    const [whole, name, accidental, octave, exact, holds = '', halves = '', dot, stray] = match;
    if (stray)
      faults.set(stray, faults.get(stray) ?? faultOf(stray, source.slice(0, match.index).split('\n').length));
    if (!name) continue;
    const semitone = Math.max(LETTERS.indexOf(name.toUpperCase()), KANA.indexOf(name));
    const shift = accidental === '' ? 0 : '#♯'.includes(accidental) ? 1 : -1;
    notes.push({
      key: 12 * (Number(octave || DEFAULT_OCTAVE) + 1) + semitone + shift,
      beats: exact ? Number(exact) : ((1 + holds.length) / 2 ** halves.length) * (dot ? 1.5 : 1),
      start: match.index,
      end: match.index + whole.length,
    });
  }
  return { notes, faults: [...faults.values()] };
}

/** The same text, with its notes named as that language names them. */
export function respell(source: string, language: Language): string {
  let [respelled, end] = ['', 0];
  for (const note of parseNotes(source).notes) {
    respelled += source.slice(end, note.start) + spellNote(note, language);
    end = note.end;
  }
  return respelled + source.slice(end);
}

export function hasLetterNames(source: string): boolean {
  return parseNotes(source).notes.some(({ start }) => /[A-G]/i.test(plain(source[start])));
}

/** Full-width letters and hiragana, as an input method gives them, made plain without moving any offset. */
function plain(source: string): string {
  return source
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[ぁ-ん]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) + 0x60));
}

function faultOf(stray: string, line: number): Text {
  const shown = excerpt(stray);
  return REST.test(stray)
    ? text(
        `Line ${line}: the organ cannot play a rest. Hold the note before it instead.`,
        `${line} 行目: 電子オルゴールは休符を演奏できません。前の音を伸ばしてください。`,
      )
    : text(
        `Line ${line}: "${shown}" is not a note.`,
        `${line} 行目: 「${shown}」は音符として読めません。ドレミや C4 のように書いてください。`,
      );
}
