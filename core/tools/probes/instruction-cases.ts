// The programs that try one instruction each, for every first byte that a CPU documents.
import behaviourSource from '../../../assets/probes/behaviour.t7?raw';
import timingSource from '../../../assets/probes/timing.t7?raw';
import {
  encode,
  ENCODINGS,
  Flag,
  Mode,
  Op,
  REGISTER_NAMES,
  sizeOf,
  type Encoding,
} from '../../machines/tec7/tec/isa/instructions';
import { TEC_DESIGNS } from '../../machines/tec7/tec/isa/revisions';
import type { Revision } from '../../parts/board/setup';
import { hex } from '../../parts/text/hex';
import { buildProbe, type ProbeProgram } from './program';

/** What the digests of `behaviour.t7` are of, in order. */
export const DIGESTS = ['G0', 'G1', 'G2', 'SP', 'C', 'S', 'Z', 'PC', 'MM'] as const;
export const TIMED_TICKS = 2;
/** No device is there, so nothing on the connector is disturbed. */
const UNUSED_PORT = '0DH';
/** Values that give these flags when doubled. */
const DOUBLING_GIVES = { none: 0x01, carryAndZero: 0x80, carryAndSign: 0xc0 };

/** All but HALT, which is tried last of all. */
export function encodingsOf(revision: Revision): Encoding[] {
  const { model } = TEC_DESIGNS[revision];
  return ENCODINGS.flatMap((encoding) =>
    encoding?.instruction.states[model] && encoding.instruction.op !== Op.HALT ? encoding : [],
  );
}

/** Such as `ADD G1,n,G2 (36H)`. */
export function nameOf(encoding: Encoding): string {
  const { instruction, register, mode } = encoding;
  const operands = [
    ...(instruction.form.register ? [REGISTER_NAMES[register]] : []),
    ...(sizeOf(instruction) === 2 ? [['n', 'n,G1', 'n,G2', '#n'][mode]] : []),
  ];
  return `${`${instruction.mnemonic} ${operands.join(',')}`.trim()} (${hex(encode(encoding))}H)`;
}

export function behaviourCase(encoding: Encoding, stackPointer: number): ProbeProgram {
  const { instruction, mode } = encoding;
  const isIndexed = mode === Mode.INDEX_G1 || mode === Mode.INDEX_G2;
  // After a one-byte instruction the slot's second byte is 00H, which is NO.
  const address = sizeOf(instruction) === 1 ? '0' : addressFor(instruction.op);
  return buildProbe(behaviourSource, {
    ORIGIN: 0,
    CALLER: stackPointer,
    OPCODE: encode(encoding),
    operand: mode === Mode.IMMEDIATE ? 'CELL' : `#${address}`,
    index: isIndexed ? `TABLE+${mode},G1` : '#0',
    stack: stackFor(instruction.op) ?? 'TABLE+3,G1',
  });
}

/** A conditional jump has two, since taking it may cost more. Without an instruction, it is the bare loop. */
export function timingCases(encoding: Encoding | undefined, stackPointer: number): ProbeProgram[] {
  const instruction = encoding?.instruction;
  const flag = instruction?.condition?.[0] ?? 0;
  const { none, carryAndSign, carryAndZero } = DOUBLING_GIVES;
  const values = flag === 0 ? [none] : [none, flag === Flag.S ? carryAndSign : carryAndZero];
  const bytes =
    encoding &&
    [encode(encoding), addressFor(encoding.instruction.op)].slice(0, sizeOf(encoding.instruction));
  return values.map((value) =>
    buildProbe(timingSource, {
      ORIGIN: 0,
      CALLER: stackPointer,
      TICKS: TIMED_TICKS,
      DOUBLED: value,
      instruction: bytes ? ` DC ${bytes.join(',')}` : '',
      stack: stackFor(instruction?.op ?? Op.NO) ?? '#0',
    }),
  );
}

function addressFor(op: Op): string {
  if (op === Op.JUMP || op === Op.CALL) return 'TARGET';
  return op === Op.IN || op === Op.OUT ? UNUSED_PORT : 'CELL';
}

function stackFor(op: Op): string | undefined {
  if (op === Op.PUSH || op === Op.PUSHF || op === Op.CALL) return '#CELL+1';
  if (op === Op.POP || op === Op.POPF) return '#CELL';
  return op === Op.RET || op === Op.RETI ? '#RETURNS' : undefined;
}
