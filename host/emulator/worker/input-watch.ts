import type { BoardMachine } from '../../../core/parts/machine/machine';

/** A program that wants to send looks once, and finds that it may. One that goes on looking wants to receive. */
const LOOKS_OF_WAITING = 3;
/** Board time without a look after which it has gone on to something else. A slowed CPU gets a few steps more. */
const PATIENCE_SECONDS = 0.5;

/** Tells, from outside, whether a program is waiting for its serial port. */
export class InputWatch {
  private looks = 0;
  private lookedAt = -Infinity;

  constructor(private readonly machine: BoardMachine) {}

  get isWaiting(): boolean {
    const { io, cpu, clock, runner } = this.machine;
    const { uart } = io;
    if (uart.idleLooks !== this.looks) this.lookedAt = clock.seconds;
    this.looks = uart.idleLooks;
    if (!cpu.running || uart.sending || uart.arriving || uart.byteWaiting) return false;

    const patience = PATIENCE_SECONDS + (4 * runner.state.pace) / clock.hertz;
    return (
      uart.interruptsOnReceiving ||
      (this.looks >= LOOKS_OF_WAITING && clock.seconds - this.lookedAt < patience)
    );
  }
}
