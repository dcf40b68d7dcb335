import { spell } from './asm/disassemble';
import type { Group22Cpu } from './cpu';
import { Ending, OperandSource, type InFlight } from './in-flight';
import { Op } from './isa/instructions';
import { BUBBLE, FLIGHTS, type Pipeline } from './pipeline';

export const STAGES = ['IF', 'ID', 'EX', 'MA', 'WB'] as const;
export type Stage = (typeof STAGES)[number];

export interface Forward {
  readonly register: number;
  readonly from: 'MA' | 'WB';
}

/** One instruction's row of the chart. */
export interface Passage {
  readonly address: number;
  readonly text: string;
  readonly firstClock: number;
  /** Where it was in each clock from then on. A stage that repeats is a stall. */
  readonly stages: readonly Stage[];
  /** It was thrown away in the last of them. */
  readonly flushed: boolean;
  /** Into its EX. */
  readonly forwards: readonly Forward[];
}

export interface Probe {
  readonly name: string;
  readonly bits: number;
  readonly value: number;
}

export interface PipelinePicture {
  readonly kind: 'group22';
  readonly cycles: number;
  readonly completed: number;
  readonly stalls: number;
  readonly flushes: number;
  /** In this clock, a load holds up the instruction behind it. */
  readonly stalled: boolean;
  /** Oldest first. */
  readonly passages: readonly Passage[];
  /** The two outputs, then the twelve for inspection. */
  readonly outputs: readonly Probe[];
  readonly probes: readonly Probe[];
}

export function pictureOf(cpu: Group22Cpu, nameOf: (address: number) => string | undefined): PipelinePicture {
  const { pipeline } = cpu;
  const { cycles, completed, stalls, flushes, stalled, newest, output } = pipeline.state;
  const passages = Array.from({ length: FLIGHTS }, (_, i) => pipeline.flights[(newest + 1 + i) % FLIGHTS])
    .filter(({ fetchedAt }) => fetchedAt > 0)
    .map((flight) => ({
      address: flight.address,
      text:
        flight.ending === Ending.PAST_THE_END
          ? '?'
          : spell(flight.word, flight.address, nameOf).replace(/ +/, ' '),
      firstClock: flight.fetchedAt,
      stages: stagesOf(flight, cycles),
      flushed: flight.flushedAt > 0,
      forwards: forwardsOf(flight),
    }));
  const outputs = [
    { name: 'halt', bits: 1, value: Number(cpu.stopReason === 'halt') },
    { name: 'out', bits: 16, value: output },
  ];
  return {
    kind: 'group22',
    cycles,
    completed,
    stalls,
    flushes,
    stalled,
    passages,
    outputs,
    probes: probesOf(pipeline),
  };
}

function stagesOf({ fetchedAt, decodedAt, executedAt, flushedAt }: InFlight, now: number): Stage[] {
  const last = Math.min(now, flushedAt || Infinity, executedAt ? executedAt + 2 : Infinity);
  return Array.from({ length: last - fetchedAt + 1 }, (_, i) => {
    const clock = fetchedAt + i;
    if (executedAt && clock >= executedAt) return STAGES[2 + clock - executedAt];
    return decodedAt && clock >= decodedAt ? 'ID' : 'IF';
  });
}

function forwardsOf({ executedAt, highRegister, lowRegister, highSource, lowSource }: InFlight): Forward[] {
  const sources = new Map([
    [lowRegister, lowSource],
    [highRegister, highSource],
  ]);
  return [...sources].flatMap(([register, source]) =>
    !executedAt || source === OperandSource.REGISTERS
      ? []
      : { register, from: source === OperandSource.MA ? 'MA' : 'WB' },
  );
}

/** The manual does not give the six bits of `control`. Ours are: ALU, memory read, memory write, register write, branch, I/O. */
function controlOf({ op, written }: InFlight): number {
  const signals = [
    op >= Op.ADD && op <= Op.ST,
    op === Op.LD,
    op === Op.ST,
    written !== 0,
    op >= Op.BE && op <= Op.JR,
    op === Op.IN || op === Op.OUT,
  ];
  return signals.reduce((bits, signal) => 2 * bits + Number(signal), 0);
}

function probesOf({ state, flights }: Pipeline): Probe[] {
  const [id, ex, ma, wb] = [state.decoding, state.executing, state.accessing, state.writing].map((stage) =>
    stage === BUBBLE ? undefined : flights[stage],
  );
  const loaded = wb?.op === Op.LD ? wb.loaded : 0;
  const writes = wb && wb.written !== 0 && wb.ending === Ending.NONE ? wb : undefined;
  const probe = (name: string, value = 0, bits = 16): Probe => ({ name, bits, value });
  return [
    probe('PC_next', id && (id.address + 1) & 0xffff),
    probe('instruction', id?.word),
    probe('control', ex && controlOf(ex), 6),
    probe('Rs_Ra', ex?.high),
    probe('Rd_Rb', ex?.low),
    probe('stall', Number(id !== undefined && id.flushedAt > 0 && !state.draining), 1),
    probe('mem_in', ma?.op === Op.ST ? ma.high : 0),
    probe('result', ma?.result),
    probe('LDresult', loaded),
    probe('WBdata', writes && (writes.op === Op.LD ? loaded : writes.result)),
    probe('WBadd', writes?.written),
    probe('RegW', Number(writes !== undefined), 1),
  ];
}
