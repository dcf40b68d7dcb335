import type { Revision } from '../parts/board/setup';
import type { CometOptions } from './comet/isa/design';

/** The user's choices of hardware. Each machine and each assembler takes the part that concerns it. */
export interface Design {
  readonly revision: Revision;
  readonly comet?: CometOptions;
}
