/** The versions of the board's FPGA design. */
export const REVISIONS = ['v1-vga', 'v1', 'v2', 'v3'] as const;
export type Revision = (typeof REVISIONS)[number];
export const DEFAULT_REVISION: Revision = 'v2';

/** Positions of the mode jumper J1. */
export const JUMPERS = ['tec', 'tac', 'demo1', 'demo2', 'reset'] as const;
export type Jumper = (typeof JUMPERS)[number];

/** What a board reads once, at power-on. */
export interface Setup {
  readonly revision: Revision;
  readonly jumper: Jumper;
}

/** The oldest board has only two mode lines, and so takes `reset` for `demo2`. */
export function jumperAsRead({ revision, jumper }: Setup): Jumper {
  return revision === 'v1-vga' && jumper === 'reset' ? 'demo2' : jumper;
}

export function isDemo(jumper: Jumper): boolean {
  return jumper === 'demo1' || jumper === 'demo2';
}

/** Whether the switches, buttons and lamps belong to the TeC. */
export function tecHasPanel(jumper: Jumper): boolean {
  return jumper === 'tec' || isDemo(jumper);
}

/** The computer whose lamps are shown. With the jumper at `reset` that is a TeC that gets no buttons. */
export function frontName(jumper: Jumper): 'tec' | 'tac' {
  return jumper === 'tac' ? 'tac' : 'tec';
}
