import type { SlipView } from '../../../core/protocol/tutor';
import type { Destination } from '../../../core/tools/debug/debugger';
import { type Moment, Timeline } from '../../../core/tools/debug/timeline';

export interface NoticedSlip extends Omit<SlipView, 'id' | 'canGoBack'> {
  /** Just before it. A program's has no inputs to count. Missing if there is nothing to undo. */
  readonly moment?: Moment;
  /** The call to go back to, from a moment that is inside it. */
  readonly call?: Destination;
  readonly isMended?: () => boolean;
}

/** Never reused, so that a page that is behind the times cannot go back to the wrong one. */
let lastId = 0;

/** The slips that are on show, in one stretch of a machine's history: a program's, and the panel's latest. */
export class SlipList {
  private slips: (NoticedSlip & { readonly id: number })[] = [];

  constructor(private readonly timeline: Timeline) {}

  get views(): SlipView[] {
    return this.slips.map(({ id, message, address, controls, moment }) => ({
      id,
      message,
      address,
      controls,
      canGoBack: moment !== undefined && this.timeline.remembers(moment),
    }));
  }

  add(slip: NoticedSlip): void {
    if (slip.address === undefined) this.dropPanelSlip();
    // One that was gone back to has now happened again.
    else this.drop(({ address, moment }) => address === slip.address && !moment);
    this.slips.push({ ...slip, id: ++lastId });
  }

  find(id: number): NoticedSlip | undefined {
    return this.slips.find((slip) => slip.id === id);
  }

  drop(isOver: (slip: NoticedSlip & { readonly id: number }) => boolean): void {
    this.slips = this.slips.filter((slip) => !isOver(slip));
  }

  dropPanelSlip(): void {
    this.drop(({ address }) => address === undefined);
  }
}
