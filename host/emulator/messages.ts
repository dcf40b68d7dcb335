import type { ButtonName, ToggleName } from '../../core/board/controls';
import type { Setup } from '../../core/board/setup';
import type { MachineName } from '../../core/machine/catalog';
import type { Program } from '../../core/machine/machine';
import type { HostEvent } from '../../core/protocol/events';
import type { SpeedName } from '../../core/protocol/speed';
import type { Text } from '../../core/text/language';

/** What the host has the emulator thread do. Orders take effect strictly in turn. */
export type Order =
  | { readonly type: 'toggle'; readonly name: ToggleName; readonly up: boolean }
  | { readonly type: 'button'; readonly name: ButtonName; readonly motion: 'down' | 'repeat' | 'up' }
  | { readonly type: 'releaseButtons' }
  | { readonly type: 'power'; readonly on: boolean }
  | { readonly type: 'setup'; readonly changes: Partial<Setup> }
  | { readonly type: 'speed'; readonly speed: SpeedName }
  | { readonly type: 'serial'; readonly bytes: Uint8Array }
  | { readonly type: 'load'; readonly machine: MachineName; readonly program: Program };

export interface NumberedOrder {
  readonly id: number;
  readonly order: Order;
}

export type Report =
  | { readonly type: 'event'; readonly event: HostEvent }
  | { readonly type: 'sound'; readonly samples: Float32Array }
  /** Sent after the view that shows the order's effect. `seconds` is the board's time then. */
  | { readonly type: 'done'; readonly id: number; readonly seconds: number; readonly error?: Text };
