import { hex } from '../text/hex';

export const OUTPUT_MODES = ['RAW', 'HEX', 'TEC', 'SDEC', 'UDEC'] as const;
export type OutputMode = (typeof OUTPUT_MODES)[number];
type Stream = 'print' | 'serial';

const HEX_PER_LINE = 8;

/** A script's output: what it prints and what the program sends, each in its own mode. One character is one byte. */
export class Transcript {
  text = '';
  private readonly modes: Record<Stream, OutputMode> = { print: 'UDEC', serial: 'RAW' };
  private stream: Stream = 'print';
  /** Values on the HEX line that is still open. */
  private column = 0;

  setMode(stream: Stream, mode: OutputMode): void {
    if (stream === this.stream) this.endLine();
    this.modes[stream] = mode;
  }

  add(stream: Stream, value: number, bits: number): void {
    if (stream !== this.stream) this.endLine();
    this.stream = stream;
    const mode = this.modes[stream];
    if (mode !== 'HEX') return void (this.text += format(mode, value, bits));
    this.text += (this.column > 0 ? ' ' : '') + hex(value, bits / 4);
    if (++this.column === HEX_PER_LINE) this.endLine();
  }

  endLine(): void {
    if (this.column > 0) this.text += '\n';
    this.column = 0;
  }
}

function format(mode: Exclude<OutputMode, 'HEX'>, value: number, bits: number): string {
  switch (mode) {
    case 'RAW':
      return String.fromCharCode(value & 0xff);
    case 'TEC':
      return `0${hex(value, bits / 4)}H\n`;
    case 'SDEC':
      return `${(value << (32 - bits)) >> (32 - bits)}\n`;
    case 'UDEC':
      return `${value}\n`;
  }
}
