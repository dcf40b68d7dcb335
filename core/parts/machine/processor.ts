import type { Console } from '../devices/console';
import type { Cpu, Fault, StopReason, Tracer } from './cpu';
import type { Machine } from './machine';

/** A machine with no board round it: a CPU, its memory and a console. */
export interface Processor extends Machine {
  readonly serial: Console;
}

export interface ProcessorState {
  running: boolean;
  stopReason: StopReason | null;
  byPhase: boolean;
}

export const STOPPED: Readonly<ProcessorState> = { running: false, stopReason: null, byPhase: false };

/** Starting and stopping, for a CPU that has no interrupts and can be stepped by phases. */
export abstract class ProcessorCpu implements Cpu {
  abstract readonly state: ProcessorState;
  abstract readonly pc: number;
  abstract readonly fault: Fault | undefined;
  readonly midStep = false;
  tracer: Tracer | undefined;

  abstract execute(limit: number): void;
  abstract readRegister(name: string): number;
  abstract writeRegister(name: string, value: number): void;

  get running(): boolean {
    return this.state.running;
  }

  get stopReason(): StopReason | null {
    return this.state.stopReason;
  }

  stepByPhase(on: boolean): void {
    this.state.byPhase = on;
  }

  start(): void {
    this.state.running = true;
    this.state.stopReason = null;
  }

  stop(): void {
    this.state.running = false;
  }

  protected stopFor(reason: StopReason): void {
    this.stop();
    this.state.stopReason = reason;
  }
}
