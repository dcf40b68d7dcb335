/** Equal temperament, from middle C up. */
export const HERTZ = { C: 261.63, D: 293.66, E: 329.63, F: 349.23, G: 392, A: 440 };

/** The opening of DEMO2's tune. */
export const LONDON_BRIDGE = [...'GAGFEFGDEFEFG'].map((note) => HERTZ[note]);

/** The steady pitches in a recording, in order, found from its rising zero crossings. */
export function notesIn(samples: ArrayLike<number>, rate = 48_000, shortestSeconds = 0.06) {
  const rises = [];
  let low = false;
  for (let i = 1; i < samples.length; i++) {
    if (samples[i] < -0.01) low = true;
    if (low && samples[i] > 0) {
      rises.push(i - samples[i] / (samples[i] - samples[i - 1]));
      low = false;
    }
  }

  const notes: number[] = [];
  for (let first = 0, last = 1; last < rises.length; last++) {
    const period = rises[first + 1] - rises[first];
    if (Math.abs(rises[last + 1] - rises[last] - period) < 0.025 * period) continue;
    const seconds = (rises[last] - rises[first]) / rate;
    const hertz = (last - first) / seconds;
    // The two ends of a silence are one long period, which is no note.
    const isNote = last - first > 2 && seconds >= shortestSeconds;
    if (isNote && !(Math.abs(hertz / notes[notes.length - 1] - 1) < 0.02)) notes.push(hertz);
    first = last;
  }
  return notes;
}

/** The worst relative error of the first pitches heard; infinite if too few were. */
export function mistuning(heard: number[], wanted: number[]) {
  return Math.max(
    ...wanted.map((hertz, i) => (i < heard.length ? Math.abs(heard[i] / hertz - 1) : Infinity)),
  );
}
