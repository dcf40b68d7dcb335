import type { Speaker } from '../../../parts/devices/speaker';
import type { Uart } from '../../../parts/devices/uart';
import type { Ports } from '../../../parts/machine/machine';
import type { TecInterrupts } from './interrupts';
import type { TecPins } from './pins';
import type { TecTimer } from './timer';

// prettier-ignore
export const enum Port {
  BUZZER, SPEAKER, SERIAL_DATA, SERIAL_CONTROL, TIMER_COUNT, TIMER_CONTROL, CONSOLE, PINS,
  ADC0, ADC1, ADC2, ADC3, PIN_DRIVE,
}

export interface TecDevices {
  readonly uart: Uart;
  readonly timer: TecTimer;
  readonly pins: TecPins;
  readonly speaker: Speaker;
  readonly interrupts: TecInterrupts;
  readonly dataSwitches: () => number;
}

/** The I/O map. Only the low four bits of a port number are decoded. */
export class TecPorts implements Ports {
  /** Counts the accesses that changed a device, so that a loop with none can be known to be waiting. */
  effects = 0;

  constructor(private readonly devices: TecDevices) {}

  read(port: number): number {
    this.strobe(port);
    return this.peek(port);
  }

  /** The side effect of a read. */
  strobe(port: number): void {
    const { uart } = this.devices;
    if (decode(port) === Port.SERIAL_DATA && uart.byteWaiting) {
      uart.readData();
      this.effects++;
    }
  }

  /** The value of a read. */
  peek(port: number): number {
    const { uart, timer, pins, dataSwitches } = this.devices;
    switch (decode(port)) {
      case Port.BUZZER:
      case Port.SPEAKER:
        return dataSwitches();
      case Port.SERIAL_DATA:
        return uart.state.received;
      case Port.SERIAL_CONTROL:
        return uart.readStatus();
      case Port.TIMER_COUNT:
        return timer.state.count;
      case Port.TIMER_CONTROL:
        return timer.status;
      case Port.PINS:
        return pins.inputs;
      case Port.ADC0:
      case Port.ADC1:
      case Port.ADC2:
      case Port.ADC3:
        return pins.state.results[port & 3];
      default:
        return 0;
    }
  }

  write(port: number, value: number): void {
    const { uart, timer, pins, speaker, interrupts } = this.devices;
    const bit0 = (value & 1) !== 0;
    this.effects++;
    switch (decode(port)) {
      case Port.BUZZER:
        speaker.set('buzzer', bit0);
        break;
      case Port.SPEAKER:
        speaker.set('level', bit0);
        break;
      case Port.SERIAL_DATA:
        uart.writeData(value);
        break;
      case Port.SERIAL_CONTROL:
        uart.writeControl(value);
        break;
      case Port.TIMER_COUNT:
        timer.writeLimit(value);
        break;
      case Port.TIMER_CONTROL:
        timer.writeControl(value);
        break;
      case Port.CONSOLE:
        interrupts.state.consoleEnabled = bit0;
        break;
      case Port.PINS:
        pins.setOutputs(value);
        break;
      case Port.PIN_DRIVE:
        pins.state.drive = value;
        break;
    }
  }
}

function decode(port: number): Port {
  return port & 0x0f;
}
