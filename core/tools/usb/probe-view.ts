import type { ControlName } from '../../parts/board/controls';
import type { Text } from '../../parts/text/language';

// What there is to see of a probe: a small program of ours that a real board runs, and that reports back.

export const PROBES = ['read', 'identify', 'check', 'compare'] as const;
export type ProbeName = (typeof PROBES)[number];

export const REPLIES = ['yes', 'no', 'skip', 'done'] as const;
export type Reply = (typeof REPLIES)[number];

/** What the student must do or look at now. */
export interface Prompt {
  /** Different for each, so that a late reply cannot answer the next one. */
  readonly id: number;
  readonly say: Text;
  readonly controls: readonly ControlName[];
  /** How the data switches should stand, and what the data lamps should show. */
  readonly switches?: number;
  readonly lamps?: number;
  /** Empty if the board itself will say when it has been done. */
  readonly replies: readonly Reply[];
}

export interface Finding {
  readonly name: Text;
  readonly state: 'waiting' | 'testing' | 'passed' | 'failed' | 'skipped';
  /** What was wrong, and the part to look at. */
  readonly detail?: Text;
}

export type ProbeResult =
  /** Memory from 00H. */
  | { readonly probe: 'read'; readonly bytes: readonly number[] }
  | { readonly probe: 'identify'; readonly revision: 'v2' | 'v3' }
  | { readonly probe: 'check' }
  /** `report` is the text of a file. */
  | { readonly probe: 'compare'; readonly revision: 'v2' | 'v3'; readonly report: string };

export interface ProbeView {
  readonly name: ProbeName;
  /** The transfer that is under way or was last, from 1, and how many there will be. */
  readonly round: number;
  readonly rounds: number;
  readonly prompt: Prompt | null;
  /** For `check` and `compare`. */
  readonly findings: readonly Finding[];
  /** When it has ended it has one of these two. */
  readonly result: ProbeResult | null;
  readonly trouble: Text | null;
}

/** Where the probe of "Read my board" goes. All that lies below it comes back. */
export const READ_OVERWRITES: { readonly first: number; readonly last: number } = { first: 0xc5, last: 0xdb };
