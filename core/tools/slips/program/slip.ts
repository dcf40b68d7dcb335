import type { SureKind } from '../../../parts/asm/sure-slips';
import type { Text } from '../../../parts/text/language';
import type { Destination } from '../../debug/debugger';

export type SlipKind =
  | SureKind
  | 'unbalanced-stack'
  | 'stack-overflow'
  | 'no-vector'
  | 'careless-handler'
  | 'serial-overrun'
  | 'stuck'
  | 'null-reference'
  | 'out-of-bounds'
  | 'use-after-free'
  | 'bad-free'
  | 'negative-division';

export interface ProgramSlip {
  readonly kind: SlipKind;
  readonly message: Text;
  /** Of the instruction to blame. */
  readonly address: number;
  /** If that is a call which was still going on: how to know it, on the way back from the slip. */
  readonly call?: Destination;
}

/** An instruction, and when the step that executed it began. */
export interface Moment {
  readonly address: number;
  readonly time: number;
}
