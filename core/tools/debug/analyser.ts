import type { BoardMachine } from '../../parts/machine/machine';
import type { SpeakerListener } from '../../parts/sound/signal';

const KEPT_CHANGES = 2000;
const FRAME_SECONDS = 10 / 9600;

/** From `seconds` on a line has `value`: the pins as bits, the speaker as a level or a tone's hertz, a serial line a frame's byte. */
export type Change = readonly [seconds: number, value: number];
export const CHANNELS = ['outputs', 'inputs', 'speaker', 'sent', 'received'] as const;
export type Channel = (typeof CHANNELS)[number];

const carriesFrames = (channel: Channel): boolean => channel === 'sent' || channel === 'received';

export interface Trace {
  readonly end: number;
  /** Each with the last change before the window, so that its first level is known. */
  readonly changes: Readonly<Record<Channel, readonly Change[]>>;
}

/** A small logic analyser on a machine's pins, speaker and serial line. */
export class Analyser {
  private readonly changes: Record<Channel, Change[]> = {
    outputs: [],
    inputs: [],
    speaker: [],
    sent: [],
    received: [],
  };

  readonly onSpeaker: SpeakerListener = (_, level, toneHz) => this.record('speaker', toneHz || Number(level));

  constructor(
    private readonly machine: BoardMachine,
    private readonly isDeaf: () => boolean,
  ) {
    const { pins, uart } = machine.io;
    pins.onOutputs = (): void => this.record('outputs', pins.outputs);
    uart.onFrame = (direction, byte): void => this.record(direction, byte);
    pins.onOutputs();
    this.record('inputs', pins.inputs);
  }

  detach(): void {
    this.machine.io.pins.onOutputs = undefined;
    this.machine.io.uart.onFrame = undefined;
  }

  private record(channel: Channel, value: number): void {
    const changes = this.changes[channel];
    if (this.isDeaf() || (!carriesFrames(channel) && changes.at(-1)?.[1] === value)) return;
    if (changes.push([this.machine.clock.seconds, value]) > 2 * KEPT_CHANGES) changes.splice(0, KEPT_CHANGES);
  }

  forgetFuture(): void {
    const { seconds } = this.machine.clock;
    for (const channel of CHANNELS)
      this.changes[channel] = this.changes[channel].filter(([time]) => time <= seconds);
  }

  /** The window ends a little after the latest change, so a short burst stays in view. */
  trace(width: number): Trace {
    this.record('inputs', this.machine.io.pins.inputs);
    const endOf = (channel: Channel): number =>
      (this.changes[channel].at(-1)?.[0] ?? -Infinity) + (carriesFrames(channel) ? FRAME_SECONDS : 0);
    const end = Math.min(this.machine.clock.seconds, Math.max(...CHANNELS.map(endOf)) + width / 8);
    const within = (channel: Channel): Change[] => {
      const changes = this.changes[channel];
      return changes
        .slice(
          Math.max(
            0,
            changes.findLastIndex(([time]) => time <= end - width),
          ),
        )
        .slice(-KEPT_CHANGES);
    };
    const [outputs, inputs, speaker, sent, received] = CHANNELS.map(within);
    return { end, changes: { outputs, inputs, speaker, sent, received } };
  }
}
