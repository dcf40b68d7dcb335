import type { SlipView } from '../../core/protocol/tutor';
import { layout } from '../layout/layout.svelte';
import { workspace } from '../program/workspace.svelte';
import { workbench } from '../workbench.svelte';

/** Reactive. Beside a source, a program's slips are shown there and the panel's at the board. */
export function slipShownAt(place: 'board' | 'source'): SlipView | undefined {
  const slips = workbench.debug?.slips ?? [];
  const atPanel = slips.find(({ address }) => address === undefined);
  // The first is the likeliest cause of the others.
  const inProgram = slips.find(({ address }) => address !== undefined);
  const hasSource = layout.activity === 'program' && !layout.projecting && workspace.active !== undefined;
  if (place === 'source') return inProgram;
  return atPanel ?? (hasSource ? undefined : inProgram);
}
