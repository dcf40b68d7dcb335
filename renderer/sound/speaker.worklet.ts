// Runs on the audio thread. Samples come in on a port of their own, straight from the link.
import { JitterBuffer } from '../../core/parts/sound/jitter-buffer';

declare const sampleRate: number;
declare class AudioWorkletProcessor {
  readonly port: MessagePort;
}
declare function registerProcessor(name: string, processor: new () => AudioWorkletProcessor): void;

/** How often, at most, the page is told that there is sound, and so that the output must not rest. */
const ALARM_MS = 1000;

class SpeakerProcessor extends AudioWorkletProcessor {
  private readonly buffer = new JitterBuffer(sampleRate);
  private alarmedAt = 0;

  constructor() {
    super();
    // A message with ports brings the samples' source and the alarm. One without asks how playing has gone.
    this.port.onmessage = ({ ports: [source, alarm] }): void => {
      if (source)
        source.onmessage = ({ data }: MessageEvent<Float32Array>): void => this.receive(data, alarm);
      else this.port.postMessage(this.buffer.stats);
    };
  }

  process(_inputs: Float32Array[][], [[output]]: Float32Array[][]): boolean {
    this.buffer.pull(output);
    return true;
  }

  private receive(samples: Float32Array, alarm: MessagePort): void {
    this.buffer.push(samples);
    if (Math.abs(Date.now() - this.alarmedAt) < ALARM_MS) return;
    this.alarmedAt = Date.now();
    alarm.postMessage(null);
  }
}

registerProcessor('speaker', SpeakerProcessor);
