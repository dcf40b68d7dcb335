import { SAMPLE_RATE } from '../../core/parts/sound/synthesizer';
import type { Link } from '../link/link';
import { afterDrawing } from '../shell/after-drawing';
import workletUrl from './speaker.worklet?worker&url';

/** Seconds over which a change of volume is smoothed, so that it does not click. */
const VOLUME_GLIDE = 0.01;
/** Playing silence costs more than the whole idle board, so after this much of it the output rests. */
const REST_AFTER_MS = 10_000;

/** Plays the board's speaker. The board never waits for it, so without a device there is only silence. */
export class Player {
  /** False when there is no audio device. */
  available = $state(true);
  private gain = $state.raw<GainNode>();

  constructor(link: Link) {
    this.start(link).catch(() => (this.available = false));
  }

  /** `volume` is a slider's position; loudness follows its square. */
  setVolume(volume: number): void {
    this.gain?.gain.setTargetAtTime(volume ** 2, this.gain.context.currentTime, VOLUME_GLIDE);
  }

  private async start(link: Link): Promise<void> {
    await afterDrawing();
    // This starts the browser's audio service, for which a new context would stop the whole page.
    await navigator.mediaDevices.enumerateDevices().catch(() => undefined);
    const context = new AudioContext({ sampleRate: SAMPLE_RATE, latencyHint: 'interactive' });
    context.addEventListener('error', () => (this.available = false));
    let resting: number | undefined;
    const wake = (): void => {
      void context.resume().catch(() => undefined);
      clearTimeout(resting);
      resting = window.setTimeout(() => void context.suspend().catch(() => undefined), REST_AFTER_MS);
    };
    wake();
    // A browser keeps a page silent until it is touched. A touch also comes just ahead of most sounds.
    for (const gesture of ['pointerdown', 'pointerup', 'keydown']) {
      window.addEventListener(gesture, wake, { capture: true });
    }

    await context.audioWorklet.addModule(workletUrl);
    const speaker = new AudioWorkletNode(context, 'speaker', { numberOfInputs: 0, outputChannelCount: [1] });
    const gain = new GainNode(context, { gain: 0 });
    speaker.connect(gain).connect(context.destination);
    this.gain = gain;

    const { port1, port2 } = new MessageChannel();
    const alarm = new MessageChannel();
    alarm.port1.onmessage = wake;
    speaker.port.postMessage(null, [port1, alarm.port2]);
    link.routeSound(port2);

    // Chromium plays into nothing rather than fail, but lists outputs. Other browsers hide the list.
    if (!('setSinkId' in context)) return;
    navigator.mediaDevices.addEventListener('devicechange', () => void this.lookForDevice());
    await this.lookForDevice();
  }

  private async lookForDevice(): Promise<void> {
    const devices = await navigator.mediaDevices.enumerateDevices();
    this.available = devices.some(({ kind }) => kind === 'audiooutput');
  }
}
