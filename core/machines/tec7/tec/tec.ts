import { isDemo, jumperAsRead, tecHasPanel, type Setup } from '../../../parts/board/setup';
import { Clock } from '../../../parts/devices/clock';
import { SerialCable } from '../../../parts/devices/serial-cable';
import { Speaker } from '../../../parts/devices/speaker';
import { Uart } from '../../../parts/devices/uart';
import type { BoardIo, BoardMachine, Program, RegisterSpec } from '../../../parts/machine/machine';
import { Runner } from '../../../parts/machine/runner';
import type { State } from '../../../parts/machine/snapshot';
import { TecCpu } from './cpu';
import { ORGAN_ADDRESS, tecRoms } from './firmware';
import { TecInspector } from './inspector';
import { InterruptLine, TecInterrupts } from './interrupts';
import { TEC_DESIGNS } from './isa/revisions';
import { TecMemory } from './memory';
import { TecPanel } from './panel';
import { TecPins } from './pins';
import { TecPorts } from './ports';
import { TEC_REGISTERS } from './registers';
import { TecTimer } from './timer';

export const TEC_HERTZ = 2_457_600;
const SERIAL_TIMING = { frame: 2560, receiveDelay: 2435 };
const REGISTERS = TEC_REGISTERS.map((name): RegisterSpec => ({ name, bits: 8 }));

/** The 8-bit TeC, just powered on. This class only wires its parts together. */
export class Tec implements BoardMachine {
  readonly registers = REGISTERS;
  readonly wordBits = 8;
  readonly clock = new Clock(TEC_HERTZ);
  readonly speaker = new Speaker(this.clock, { toneHz: 2400, states: 65_536 });
  readonly pins = new TecPins(this.clock);
  readonly uart: Uart;
  readonly inspector: TecInspector;
  readonly serial: SerialCable;
  readonly memory: TecMemory;
  readonly ports: TecPorts;
  readonly cpu: TecCpu;
  readonly panel: TecPanel;
  readonly runner: Runner;
  readonly state: State;
  readonly reset: () => void;
  readonly io: BoardIo = this;

  /** `tune` replaces the one that DEMO2 has in ROM. */
  constructor(setup: Setup, tune?: Program) {
    const { clock, speaker, pins } = this;
    const design = TEC_DESIGNS[setup.revision];
    const jumper = jumperAsRead(setup);
    const interrupts = new TecInterrupts();
    const memory = new TecMemory(tecRoms({ ...setup, jumper }, tune));
    const uart = new Uart(clock, SERIAL_TIMING, (receive, send) =>
      interrupts.setSerialRequests(receive, send),
    );
    const timer = new TecTimer(
      clock,
      () => cpu.running,
      () => interrupts.latch(InterruptLine.TIMER),
    );
    const ports = new TecPorts({
      uart,
      timer,
      pins,
      speaker,
      interrupts,
      dataSwitches: () => panel.controls.data,
    });
    const cpu: TecCpu = new TecCpu(design, {
      clock,
      memory,
      ports,
      interrupts,
      controls: () => panel.controls,
    });
    const reset = (): void => {
      cpu.reset(isDemo(jumper) ? ORGAN_ADDRESS : 0);
      for (const part of [interrupts, uart, timer, pins, speaker, panel]) part.reset();
    };
    const connected = tecHasPanel(jumper);
    const panel: TecPanel = new TecPanel(design, {
      clock,
      cpu,
      memory,
      speaker,
      interrupts,
      reset,
      connected,
    });

    this.uart = uart;
    this.inspector = new TecInspector(design, memory, cpu);
    this.serial = new SerialCable(clock, uart);
    this.memory = memory;
    this.ports = ports;
    this.cpu = cpu;
    this.panel = panel;
    this.runner = new Runner(cpu, clock);
    this.state = {
      clock: clock.state,
      runner: this.runner.state,
      cpu: cpu.state,
      memory: memory.bytes,
      interrupts: interrupts.state,
      timer: timer.state,
      uart: uart.state,
      serial: this.serial.state,
      pins: pins.state,
      speaker: speaker.state,
      panel: panel.state,
      buttons: panel.sampler.state,
    };
    this.reset = reset;
    reset();
  }
}
