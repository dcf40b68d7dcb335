import { SAMPLE_RATE } from './synthesizer';

const HEADER_BYTES = 44;
const BYTES_PER_SAMPLE = 2;

/** Collects samples for a WAV file: 16-bit mono PCM. */
export class WavRecorder {
  private readonly chunks: Int16Array[] = [];
  private count = 0;

  add(samples: Float32Array): void {
    this.chunks.push(
      Int16Array.from(samples, (sample) => Math.round(Math.max(-1, Math.min(1, sample)) * 0x7fff)),
    );
    this.count += samples.length;
  }

  toFile(): Uint8Array {
    const dataBytes = this.count * BYTES_PER_SAMPLE;
    const view = new DataView(new ArrayBuffer(HEADER_BYTES + dataBytes));
    let offset = 0;
    const tag = (letters: string): void => {
      for (const letter of letters) view.setUint8(offset++, letter.charCodeAt(0));
    };
    const short = (value: number): void => {
      view.setInt16(offset, value, true);
      offset += 2;
    };
    const long = (value: number): void => {
      view.setUint32(offset, value, true);
      offset += 4;
    };

    tag('RIFF');
    long(HEADER_BYTES - 8 + dataBytes);
    tag('WAVEfmt ');
    long(16);
    short(1); // PCM
    short(1); // channels
    long(SAMPLE_RATE);
    long(SAMPLE_RATE * BYTES_PER_SAMPLE);
    short(BYTES_PER_SAMPLE);
    short(8 * BYTES_PER_SAMPLE);
    tag('data');
    long(dataBytes);
    for (const chunk of this.chunks) chunk.forEach(short);
    return new Uint8Array(view.buffer);
  }
}
