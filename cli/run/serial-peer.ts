import { endInput } from '../../core/machines/tec7/kernel/launch';
import type { SerialLine } from '../../host/usb/serial-line';
import { print } from '../output';
import { StandardInput } from '../standard-input';
import type { StartedMachine } from './start-machine';
import { PromptFeeder } from './prompt-feeder';

/** Input is taken in when less than this much is waiting for the emulated line. */
const LOW_WATER_BYTES = 4096;
const CARD_ACTIVE_SECONDS = 0.02;

/** What the machine's serial line is joined to during `tec7 run`. */
export interface SerialPeer {
  /** No more input will come, so there is no reason to keep to real time. */
  readonly ended: boolean;
  readonly hasInput: boolean;
  ready(): Promise<void>;
  /** Passes on any input, before each slice of board time. */
  supply(): void;
  show(bytes: Uint8Array): Promise<void>;
  close(): void;
}

/** Standard input and output. Input never overruns the machine. */
export function consolePeer({ machine, booting, hosted }: StartedMachine): SerialPeer {
  const { serial, clock } = machine;
  const input = new StandardInput(serial.finish ? 'lines' : 'keys');
  const feeder = booting && !process.stdin.isTTY ? new PromptFeeder() : undefined;
  return {
    get ended(): boolean {
      return input.ended;
    },
    get hasInput(): boolean {
      return input.available || input.ended;
    },
    ready: () => input.settle(),
    supply: () => {
      if (input.available && feeder?.hungry) feeder.give(input.take());
      if (input.available && !feeder && serial.backlog < LOW_WATER_BYTES) serial.feed(input.take());
      if (input.ended && !input.available) {
        serial.finish?.(true);
        if (hosted) endInput(machine);
      }
      const cardActive = (booting?.tac.card.secondsQuiet ?? Infinity) < CARD_ACTIVE_SECONDS;
      const typed = feeder?.next(clock.seconds, serial.receiving || serial.backlog > 0 || cardActive);
      if (typed?.length) serial.feed(typed);
    },
    show: (bytes) => {
      const answer = input.answerTo(bytes);
      if (answer) serial.feed(answer);
      return print(bytes);
    },
    close: () => input.close(),
  };
}

/** A serial port. As on a real cable, bytes arrive back to back whether or not the board is listening. */
export function portPeer({ machine: { serial } }: StartedMachine, line: SerialLine): SerialPeer {
  const stopListening = line.listen((bytes) => serial.send(bytes));
  return {
    ended: false,
    hasInput: false,
    ready: () => Promise.resolve(),
    supply: () => {
      line.lost.throwIfAborted();
      line.setReading(serial.backlog < LOW_WATER_BYTES);
    },
    show: (bytes) => line.write(bytes),
    close: stopListening,
  };
}
