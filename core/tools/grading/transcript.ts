import { hexCells } from '../../parts/text/hex';

export const OUTPUT_MODES = ['RAW', 'HEX', 'TEC', 'SDEC', 'UDEC'] as const;
export type OutputMode = (typeof OUTPUT_MODES)[number];
type Stream = 'print' | 'serial';

const HEX_PER_LINE = 8;

/** A script's output: what it prints and what the program sends, each in its own mode. One character is one byte. */
export class Transcript {
  text = '';
  private readonly modes: Record<Stream, OutputMode> = { print: 'UDEC', serial: 'RAW' };
  private stream: Stream | undefined;
  /** Values since the stream or its mode last changed. */
  private count = 0;

  setMode(stream: Stream, mode: OutputMode): void {
    if (stream === this.stream) this.endRun();
    this.modes[stream] = mode;
  }

  add(stream: Stream, value: number, bits: number): void {
    if (stream !== this.stream) this.endRun();
    this.stream = stream;
    const mode = this.modes[stream];
    const column = this.count++ % HEX_PER_LINE;
    if (mode !== 'HEX') this.text += format(mode, value, bits);
    else
      this.text +=
        (column > 0 ? ' ' : '') + hexCells([value], bits) + (column === HEX_PER_LINE - 1 ? '\n' : '');
  }

  /** The judge ends a run of no HEX values with a newline too, and teachers' .out files have those. */
  endRun(): void {
    const isOpen = this.count === 0 || this.count % HEX_PER_LINE !== 0;
    if (this.stream && this.modes[this.stream] === 'HEX' && isOpen) this.text += '\n';
    this.count = 0;
  }
}

function format(mode: Exclude<OutputMode, 'HEX'>, value: number, bits: number): string {
  switch (mode) {
    case 'RAW':
      return String.fromCharCode(value & 0xff);
    case 'TEC':
      return `0${hexCells([value], bits)}H\n`;
    case 'SDEC':
      return `${(value << (32 - bits)) >> (32 - bits)}\n`;
    case 'UDEC':
      return `${value}\n`;
  }
}
