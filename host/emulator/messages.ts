import type { CometOptions } from '../../core/machines/comet/isa/design';
import type { MachineName, ProcessorName } from '../../core/machines/names';
import type { ButtonName, ToggleName } from '../../core/parts/board/controls';
import type { Setup } from '../../core/parts/board/setup';
import type { Origin } from '../../core/parts/machine/fault';
import type { Program } from '../../core/parts/machine/machine';
import type { Text } from '../../core/parts/text/language';
import type { CommandArguments } from '../../core/protocol/commands';
import type { DebugSetup, Watched } from '../../core/protocol/debugging';
import type { HostEvent } from '../../core/protocol/events';
import type { SpeedName } from '../../core/protocol/speed';
import type { Case } from '../../core/tools/grading/judge';
import type { Candidate } from '../../core/tools/grading/script-run';
import type { KeptDesk } from '../desk-keeper';

export type CardSource =
  | { readonly kind: 'none' | 'demo' | 'blank' }
  | { readonly kind: 'path'; readonly path: string }
  | Extract<CommandArguments['cardInsert'], { name: string }>;

/** The card belongs to the emulator thread, so that edits and the TaC's own accesses take turns. */
export type CardOrder =
  | { readonly type: 'insert'; readonly source: CardSource }
  | { readonly type: 'protect'; readonly on: boolean }
  | { readonly type: 'browse' | 'read'; readonly path: string }
  | ({ readonly type: 'edit' } & CommandArguments['cardEdit'])
  /** Without a path, what is saved is the result. */
  | { readonly type: 'save'; readonly what: 'image' | 'changes'; readonly path?: string };

export type DebugOrder =
  | CommandArguments['debug']
  | { readonly type: 'launch' }
  | { readonly type: 'watch'; readonly watched: Watched }
  | { readonly type: 'setup'; readonly setup: DebugSetup };

export interface DataImage {
  readonly name: string;
  readonly contents: Program;
}

/** How the emulator thread starts. */
export interface Beginning {
  readonly setup: Setup;
  readonly rom?: Uint8Array;
  readonly comet?: CometOptions;
  /** Where an unsaved card waits from one start of the app to the next. */
  readonly rescuePath?: string;
  readonly kept?: KeptDesk;
}

/** What the host has the emulator thread do. Orders take effect strictly in turn. */
export type Order =
  | { readonly type: 'toggle'; readonly name: ToggleName; readonly up: boolean }
  | { readonly type: 'button'; readonly name: ButtonName; readonly motion: 'down' | 'repeat' | 'up' }
  | { readonly type: 'switches'; readonly data: number }
  | { readonly type: 'case'; readonly candidate: Candidate; readonly test: Case; readonly debug: boolean }
  | { readonly type: 'releaseButtons' }
  | { readonly type: 'power'; readonly on: boolean }
  | { readonly type: 'setup'; readonly changes: Partial<Setup> }
  | { readonly type: 'processor'; readonly name: ProcessorName | null }
  | { readonly type: 'comet'; readonly comet: CometOptions }
  | { readonly type: 'console'; readonly bytes: Uint8Array }
  | { readonly type: 'data'; readonly data: DataImage | undefined }
  | { readonly type: 'rom'; readonly rom: Uint8Array | undefined }
  | { readonly type: 'card'; readonly order: CardOrder }
  | { readonly type: 'debug'; readonly order: DebugOrder }
  | { readonly type: 'saveBoard' }
  | { readonly type: 'openBoard'; readonly bytes: Uint8Array }
  /** Gives what should be kept for the next start, if that has changed. */
  | { readonly type: 'keep'; readonly closing: boolean }
  | { readonly type: 'readClock' }
  | { readonly type: 'speed'; readonly speed: SpeedName }
  | { readonly type: 'keys'; readonly codes: readonly number[] }
  | { readonly type: 'serial'; readonly bytes: Uint8Array }
  | {
      readonly type: 'load';
      readonly machine: MachineName;
      readonly program: Program;
      readonly origin?: Origin;
      readonly start: boolean;
      readonly inDemo?: boolean;
    };

export interface NumberedOrder {
  readonly id: number;
  readonly order: Order;
}

export type Report =
  | { readonly type: 'event'; readonly event: HostEvent }
  | { readonly type: 'sound'; readonly samples: Float32Array }
  /** Sent after the view that shows the order's effect. */
  | { readonly type: 'done'; readonly id: number; readonly result?: unknown; readonly error?: Text };
