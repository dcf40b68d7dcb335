// What passes between the main thread and the emulator thread.
import type { Text } from '../../../core/parts/text/language';
import type { Call } from '../../../core/protocol/call';
import type { PageId } from '../../../core/protocol/commands';
import type { HostEvent } from '../../../core/protocol/events';

export interface NumberedCall extends Call {
  readonly id: number;
}

export type Report =
  | { readonly type: 'event'; readonly event: HostEvent; readonly page?: PageId }
  | { readonly type: 'sound'; readonly samples: Float32Array }
  /** Sent after the view that shows the call's effect. */
  | { readonly type: 'done'; readonly id: number; readonly result?: unknown; readonly error?: Text };
