import type { MachineName } from '../machines/names';
import type { Controls } from '../parts/board/controls';
import type { Duties } from '../parts/board/lamp-meter';
import type { Lamps } from '../parts/board/panel';
import type { Setup } from '../parts/board/setup';
import type { Entry } from '../parts/card/directory';
import type { Text } from '../parts/text/language';
import type { ProbeView } from '../tools/usb/probe-view';
import type { DebugView, StopList } from './debugging';
import type { Answers, Sets } from './exercises';
import type { MarkingProgress } from './marking';
import type { Learning } from './progress';
import type { Settings } from './settings';
import type { SpeedName } from './speed';
import type { Tunes } from './tunes';
import type { DocumentView, LoadedProgram, ProjectView, WorkspaceView } from './workspace';

/** What there is to see of the board. */
export interface BoardView {
  /** As the jumper and the revision stand. */
  readonly setup: Setup;
  /** As they stood at power-on; `null` while the power is off. */
  readonly powered: Setup | null;
  /** The jumper, the revision or the ROM has changed since power-on. */
  readonly needsPowerCycle: boolean;
  /** The computer that has the panel, or the bare processor that is shown in the board's place. */
  readonly machine: MachineName;
  readonly running: boolean;
  /** From a HALT until the CPU is started or PC is moved. */
  readonly halted: boolean;
  /** The program has nothing to do until something is typed in the terminal. */
  readonly awaitsInput: boolean;
  /** The name of the file that Group22's data memory starts from. */
  readonly dataName: string | null;
  readonly speed: SpeedName;
  readonly controls: Controls;
  /** While the TaC works the panel through its adapter, how it has set the controls. */
  readonly driven: Controls | null;
  /** The rotary switch's position. */
  readonly selected: string;
  /** The panel's address register. */
  readonly address: number;
  /** Why the latest press did not do what a beginner would expect. */
  readonly puzzle: Text | null;
  readonly cardLamp: boolean;
  readonly lamps: Lamps;
  readonly duties: Duties;
  /** `null` while it changes too fast to follow. */
  readonly pc: number | null;
  /** How a held button repeats; `null` while the power is off. */
  readonly repeat: { readonly delayMs: number; readonly intervalMs: number } | null;
}

export interface CardView {
  readonly name: string;
  /** A copy lives in memory; an image file takes its writes. */
  readonly isCopy: boolean;
  readonly unsaved: boolean;
  /** Changes with the card and with each write to it. */
  readonly version: string;
  readonly writeProtected: boolean;
  /** The TaC may remember what it has read, so an edit restarts it. */
  readonly inUse: boolean;
  /** The folder being browsed, and what is in it or why that cannot be read. */
  readonly path: string;
  readonly contents:
    { readonly entries: readonly Entry[]; readonly freeBytes: number } | { readonly trouble: Text };
}

export interface Notice {
  readonly severity: 'info' | 'error';
  readonly message: Text;
  /** A notice takes the place of an earlier one on the same topic. */
  readonly topic?: 'card' | 'mark';
}

export function supersedes(notice: Notice, old: Notice): boolean {
  const isNewsOnSameTopic =
    old.severity === 'info' && notice.topic !== undefined && notice.topic === old.topic;
  return isNewsOnSameTopic || notice.message.en === old.message.en;
}

/** The two boards that a terminal or a transfer can be aimed at. */
export const BOARD_KINDS = ['emulator', 'board'] as const;
export type BoardKind = (typeof BOARD_KINDS)[number];

export interface PortView {
  readonly path: string;
  /** It has the USB id of the board's FT232RL. */
  readonly isBoard: boolean;
  readonly serialNumber: string;
  readonly maker: string;
}

export interface Progress {
  readonly phase: 'sending' | 'keying';
  readonly fraction: number;
  readonly secondsLeft: number;
}

export interface UsbView {
  readonly ports: readonly PortView[];
  readonly listTrouble: Text | null;
  /** Paths: of the board that one click would connect to, of the connected one, and of the emulator's own port. */
  readonly suggested: string | null;
  readonly connected: string | null;
  readonly shared: string | null;
  readonly target: BoardKind;
  readonly transfer:
    (Progress & { readonly target: BoardKind; readonly name: string; readonly cancellable: boolean }) | null;
  /** It stays, with its result, until it is closed or another begins. */
  readonly probe: ProbeView | null;
  /** How the last transfer ended, or the connection. */
  readonly outcome: Notice | null;
}

export type MenuAction =
  | 'open'
  | 'openFolder'
  | 'close'
  | 'save'
  | 'saveAs'
  | 'saveBoard'
  | 'undo'
  | 'redo'
  | 'settings'
  | 'projector'
  | 'help'
  | 'reference';

/** Everything the host tells a page, but for sound, which takes a way of its own to the AudioWorklet. */
export interface Events {
  view: BoardView;
  /** `isOld` marks what came before the page did. */
  serial: { readonly from: BoardKind; readonly bytes: Uint8Array; readonly isOld: boolean };
  usb: UsbView;
  /** So many of the emulator's latest bytes were undone by going back. */
  serialUndone: number;
  /** A document that is new or has changed. It comes before the `workspace` that first lists it. */
  document: DocumentView;
  workspace: WorkspaceView;
  project: ProjectView | null;
  loaded: LoadedProgram | null;
  stops: StopList;
  progress: Learning;
  tunes: Tunes;
  answers: Answers;
  sets: Sets;
  /** Each page has its own. `null` while no view of it is open, or the power is off. */
  debug: DebugView | null;
  /** Only for the page whose class is being marked. */
  marking: MarkingProgress;
  /** A choice from the native menu, for the page to carry out. */
  menu: MenuAction;
  /** A file that the system gave the app. A program or a card has no bytes here: it is the host's offered file. */
  handed: {
    readonly name: string;
    readonly bytes: Uint8Array;
    readonly inPlace: boolean;
    readonly isFolder: boolean;
  };
  /** `null` when the slot is empty. */
  card: CardView | null;
  settings: Settings;
  notice: Notice;
  reply: { readonly id: number; readonly result?: unknown; readonly error?: Text };
}

export type EventName = keyof Events;
export type HostEvent = {
  [Name in EventName]: { readonly name: Name; readonly data: Events[Name] };
}[EventName];
