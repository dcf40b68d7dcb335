import { FEWEST_STATES, type Stretch } from '../../core/tools/system-view/activity';

/** The stretch of the timeline that the user has chosen. With neither part, the host chooses. */
export class Zoom {
  states = $state<number>();
  /** Without one, the timeline follows the present. */
  end = $state<number>();

  constructor(
    private readonly shown: () => Stretch,
    /** All that there is to show. */
    private readonly whole: () => Stretch,
  ) {}

  /** Keeps the moment `about` where it is. Without one, the present if that is in view, and otherwise the middle. */
  scale(factor: number, about?: number): void {
    const { from, to } = this.chosen;
    const fixed = about ?? (this.end === undefined ? to : (from + to) / 2);
    this.show({ from: fixed - (fixed - from) * factor, to: fixed + (to - fixed) * factor });
  }

  /** By a share of the width. */
  move(share: number): void {
    const { from, to } = this.chosen;
    this.show({ from: from + share * (to - from), to: to + share * (to - from) });
  }

  show({ from, to }: Stretch): void {
    const { from: first, to: now } = this.whole();
    this.states = Math.round(Math.max(FEWEST_STATES, Math.min(to - from, now - first)));
    const end = Math.round(Math.max(to, first + this.states));
    this.end = end >= now ? undefined : end;
  }

  reset(): void {
    this.states = this.end = undefined;
  }

  /** The host's answer to the last change may not have come yet. */
  private get chosen(): Stretch {
    const shown = this.shown();
    const to = Math.min(this.end ?? Infinity, this.whole().to);
    return { from: to - (this.states ?? shown.to - shown.from), to };
  }
}
