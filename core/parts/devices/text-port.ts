import type { Warn } from '../text/warning';

/** The far end of a machine's text input and output: a serial cable, or a console. */
export interface TextPort {
  /** `heard` counts the bytes from the machine, so that rewinding can tell how much text to take back. */
  readonly state: { readonly heard: number };
  onByte: (byte: number) => void;
  /** On a console: told when some input is dropped or altered on its way to the program. */
  onLoss?: Warn;
  /** Bytes that the machine has yet to get. */
  readonly backlog: number;
  /** Whether the program has taken everything that was sent. */
  readonly allRead: boolean;
  /** Whether the machine is in the middle of sending. */
  readonly receiving: boolean;
  /** Sends at the line's own pace, whether or not the program keeps up. */
  send(bytes: Uint8Array): void;
  /** Sends each byte only when the one before has been read. */
  feed(bytes: Uint8Array): void;
  /** On a line that is read a line at a time: the last is whole. With `forGood`, the input has ended. */
  finish?(forGood: boolean): void;
}
