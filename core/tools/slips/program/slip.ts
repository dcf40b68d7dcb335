import type { SureKind } from '../../../parts/asm/sure-slips';
import type { Text } from '../../../parts/text/language';

export type SlipKind =
  | SureKind
  | 'unbalanced-stack'
  | 'stack-overflow'
  | 'no-vector'
  | 'careless-handler'
  | 'serial-overrun'
  | 'stuck';

export interface ProgramSlip {
  readonly kind: SlipKind;
  readonly message: Text;
  /** Of the instruction to blame. */
  readonly address: number;
}

/** An instruction, and when the step that executed it began. */
export interface Moment {
  readonly address: number;
  readonly time: number;
}
