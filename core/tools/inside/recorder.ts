import type { Tracer } from '../../parts/machine/cpu';
import type { Machine } from '../../parts/machine/machine';
import type { Transfer } from '../../parts/machine/transfer';
import { TransferList, type TransferFormat } from '../../parts/machine/transfer-list';
import { hexCells } from '../../parts/text/hex';
import type { Search } from '../debug/timeline';
import { findDevice } from './devices';
import { momentOf, type Moment } from './moment';
import type { Parts } from './parts';

export interface Recording {
  readonly before: Moment;
  /** As it would be written; empty if there was none. */
  readonly instruction: string;
  readonly transfers: readonly Transfer[];
  /** An instruction that is stepped by phases is listed from its fetch each time. So many are not new. */
  readonly phasesBefore: number;
}

/** Lists the transfers of one step, as the CPU's tracer and its runner's monitor. */
export class Recorder implements Search, Tracer {
  readonly tracer = this;
  datapath: TransferList | undefined;
  private start: Pick<Recording, 'before' | 'phasesBefore'> | undefined;
  private text = '';

  constructor(
    private readonly machine: Machine,
    private readonly parts: Parts,
    private readonly nameOf: (address: number) => string | undefined,
  ) {}

  get recording(): Recording | undefined {
    const { start, datapath, text } = this;
    return start && datapath && { ...start, instruction: text, transfers: datapath.transfers };
  }

  /** Called twice where an entry and the instruction after it are one step. */
  beforeStep(): void {
    const { machine, parts } = this;
    this.start ??= { before: momentOf(machine, parts), phasesBefore: machine.cpu.phasesDone ?? 0 };
    this.datapath ??= new TransferList(formatOf(parts), this.start.before.registers);
    // A phase begins with no call to `instruction`.
    if (machine.cpu.stepByPhase) this.instruction();
  }

  afterStep(): boolean {
    const { cpu } = this.machine;
    if (cpu.stopReason !== null) this.datapath?.stop(cpu.fault?.cause);
    else if (!cpu.partway) this.datapath?.endInstruction();
    return true;
  }

  instruction(): void {
    const { cpu, inspector } = this.machine;
    const decoded = inspector.decode(cpu.pc, this.nameOf);
    this.text = decoded.text;
    this.datapath?.beginInstruction(decoded);
  }

  memory(): void {}

  port(): void {}

  entering(): void {
    this.datapath?.beginEntry();
  }

  entered(source: number): void {
    const device = this.parts.devices.findIndex(({ interrupts }) => interrupts.includes(source));
    this.datapath?.endEntry(this.machine.inspector.interrupts[source], device < 0 ? undefined : device);
  }
}

function formatOf(parts: Parts): TransferFormat {
  return {
    ...parts,
    value: (value) => `${hexCells([value], parts.wordBits)}H`,
    address: (address) => `${hexCells([address], parts.addressBits)}H`,
    deviceAt: (direction, port) => {
      const index = findDevice(parts.devices, direction, port);
      return index < 0 ? undefined : { index, name: parts.devices[index].name };
    },
  };
}
