import { text, type Text } from '../../../parts/text/language';

/** In order of priority. A source's vector is at DC plus its number. */
// prettier-ignore
export const enum InterruptLine { TIMER, RECEIVE, SEND, CONSOLE }

export const INTERRUPT_NAMES: readonly Text[] = [
  text('timer', 'タイマ'),
  text('serial receive', 'シリアル受信'),
  text('serial send', 'シリアル送信'),
  text('console', 'コンソール'),
];

export const FIRST_VECTOR = 0xdc;

/** The four interrupt requests. Timer and console are latched; the serial ones are levels. */
export class TecInterrupts {
  readonly state = {
    /** Bit masks of sources. */
    latched: 0,
    levels: 0,
    consoleEnabled: false,
    latchesHeldClear: false,
  };

  get requests(): number {
    return this.state.latched | this.state.levels;
  }

  latch(source: InterruptLine): void {
    this.state.latched |= 1 << source;
    this.clearHeldLatches();
  }

  setSerialRequests(receive: boolean, send: boolean): void {
    this.state.levels = (Number(receive) << InterruptLine.RECEIVE) | (Number(send) << InterruptLine.SEND);
    this.clearHeldLatches();
  }

  /** Picks the most urgent of `requests`, clears its latch, and returns its number. */
  acknowledge(requests: number): number {
    const winner = requests & -requests;
    this.state.latched &= ~winner;
    return 31 - Math.clz32(winner);
  }

  holdLatchesClear(held: boolean): void {
    this.state.latchesHeldClear = held;
    this.clearHeldLatches();
  }

  reset(): void {
    this.state.latched = 0;
    this.state.consoleEnabled = false;
  }

  /** A serial request outranks the console's, and so shields its latch. Nothing outranks the timer's. */
  private clearHeldLatches(): void {
    const { state } = this;
    if (state.latchesHeldClear) state.latched &= state.levels === 0 ? 0 : 1 << InterruptLine.CONSOLE;
  }
}
