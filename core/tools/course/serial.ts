// What the problems that use the serial line have in common.
import { text } from '../../parts/text/language';

export const SERIAL_PORTS = { DATA: 2, STATUS: 3 };
export const CAPITALS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

export const SENDING = text(
  'To send a character on the serial line, wait until bit 7 of port 3 is 1, and then OUT its code to port 2. It appears in the terminal.',
  'シリアルで文字を送るには、I/O の 3 番地のビット 7 が 1 になるのを待ってから、文字コードを 2 番地に OUT します。送った文字はターミナルに表示されます。',
);
export const RECEIVING = text(
  'To receive a character from the serial line, wait until bit 6 of port 3 is 1, and then IN its code from port 2.',
  'シリアルから文字を受け取るには、I/O の 3 番地のビット 6 が 1 になるのを待ってから、2 番地から文字コードを IN します。',
);
