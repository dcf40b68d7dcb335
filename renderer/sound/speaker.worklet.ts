// Runs on the audio thread. Samples come in on a port of their own, straight from the link.
import { JitterBuffer } from '../../core/sound/jitter-buffer';

declare const sampleRate: number;
declare class AudioWorkletProcessor {
  readonly port: MessagePort;
}
declare function registerProcessor(name: string, processor: new () => AudioWorkletProcessor): void;

class SpeakerProcessor extends AudioWorkletProcessor {
  private readonly buffer = new JitterBuffer(sampleRate);

  constructor() {
    super();
    // A message with a port brings the samples' source. One without asks how playing has gone.
    this.port.onmessage = ({ ports: [source] }): void => {
      if (source) source.onmessage = ({ data }: MessageEvent<Float32Array>): void => this.buffer.push(data);
      else this.port.postMessage(this.buffer.stats);
    };
  }

  process(_inputs: Float32Array[][], [[output]]: Float32Array[][]): boolean {
    this.buffer.pull(output);
    return true;
  }
}

registerProcessor('speaker', SpeakerProcessor);
