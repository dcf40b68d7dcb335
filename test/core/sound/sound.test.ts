import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { JitterBuffer } from '../../../core/parts/sound/jitter-buffer';
import { SAMPLE_RATE, Synthesizer } from '../../../core/parts/sound/synthesizer';
import { mistuning, notesIn } from '../../support/pitch';

function tone(hertz: number) {
  const synthesizer = new Synthesizer();
  synthesizer.listener(0, false, hertz);
  return synthesizer;
}

function amplitudeAt(samples: Float32Array, hertz: number) {
  const part = (wave) =>
    samples.reduce((sum, sample, i) => sum + sample * wave((2 * Math.PI * hertz * i) / SAMPLE_RATE), 0);
  return (2 * Math.hypot(part(Math.sin), part(Math.cos))) / samples.length;
}

describe('the synthesizer', () => {
  test('does not fold harmonics above 24 kHz back down', () => {
    const samples = tone(5000).render(1);
    expect(amplitudeAt(samples, 5000)).toBeGreaterThan(0.3);
    // Sampled naively, the 9th harmonic would appear at 3 kHz with a ninth of that strength.
    expect(amplitudeAt(samples, 3000)).toBeLessThan(0.001);
  });

  test('gives the same samples however rendering is cut up', () => {
    const whole = tone(2400).render(0.05);
    fc.assert(
      fc.property(fc.array(fc.nat(50_000)), (cuts) => {
        const synthesizer = tone(2400);
        const joined = [...cuts.sort((a, b) => a - b), 50_000].flatMap((cut) => [
          ...synthesizer.render(cut / 1e6),
        ]);
        expect(joined).toHaveLength(whole.length);
        expect(Math.max(...joined.map((sample, i) => Math.abs(sample - whole[i])))).toBeLessThan(0.01);
      }),
      { numRuns: 30 },
    );
  });

  test('lets a steady level fade to true silence', () => {
    const synthesizer = new Synthesizer();
    synthesizer.listener(0.01, true, 0);
    expect(Math.max(...synthesizer.render(0.2))).toBeGreaterThan(0.4);
    expect(synthesizer.render(0.3).every((sample) => sample === 0)).toBe(true);
  });
});

describe('the jitter buffer', () => {
  /** The board delivers every 5 ms, except while `stalled`; the sound card's clock runs at `cardSpeed`. */
  function play({ seconds = 5, rate = SAMPLE_RATE, cardSpeed = 1, stalled = (ms: number) => ms < 0 }) {
    const [buffer, synthesizer, block] = [new JitterBuffer(rate), tone(440), new Float32Array(128)];
    const heard = [];
    for (let ms = 1; ms <= 1000 * seconds; ms++) {
      if (ms % 5 === 0 && !stalled(ms)) buffer.push(synthesizer.render(ms / 1000));
      while (heard.length < (ms * rate * cardSpeed) / 1000) {
        buffer.pull(block);
        heard.push(...block);
      }
    }
    return { ...buffer.stats, error: mistuning(notesIn(heard, rate), [440]) };
  }

  test.each([
    ['at another sample rate', { rate: 44_100 }],
    ['on a card that runs fast', { seconds: 60, cardSpeed: 1.001 }],
    ['on a card that runs slow', { seconds: 60, cardSpeed: 0.999 }],
    ['through 25 ms stalls', { stalled: (ms) => ms % 500 > 475 }],
  ])('plays in tune and without a gap %s', (_, conditions) => {
    const { underruns, drops, error, longestDelayMs } = play(conditions);
    expect([underruns, drops]).toEqual([0, 0]);
    expect(error).toBeLessThan(0.003);
    expect(longestDelayMs).toBeLessThan(50);
  });

  test('counts a long stall, and does not stay late after it', () => {
    const { underruns, drops, longestDelayMs } = play({ stalled: (ms) => ms > 1000 && ms < 1300 });
    expect([underruns, drops]).toEqual([1, 1]);
    expect(longestDelayMs).toBeLessThan(50);
  });
});
