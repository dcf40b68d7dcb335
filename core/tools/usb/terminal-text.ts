import { hex } from '../../parts/text/hex';

export const NEWLINES = ['cr', 'lf', 'crlf'] as const;
export type Newline = (typeof NEWLINES)[number];

const LINE_ENDS: Readonly<Record<Newline, string>> = { cr: '\r', lf: '\n', crlf: '\r\n' };
const BYTES_PER_ROW = 16;

/** What a terminal sends for Enter is CR. Ctrl+J's LF is left alone. */
export function withNewline(typed: string, newline: Newline): string {
  return typed.replaceAll('\r', LINE_ENDS[newline]);
}

/** Shows a stream of bytes as rows of hexadecimal, as they come. */
export class HexDump {
  private count = 0;

  format(bytes: Uint8Array): string {
    let shown = '';
    for (const byte of bytes) {
      const column = this.count % BYTES_PER_ROW;
      shown += `${column === 0 ? `${hex(this.count, 6)} ` : ''} ${hex(byte)}${column === BYTES_PER_ROW - 1 ? '\n' : ''}`;
      this.count++;
    }
    return shown;
  }
}
