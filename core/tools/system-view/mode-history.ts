// The changes of mode: recorded as the TaC runs, and for the time before that found by replaying.
import type { Request } from '../../machines/tec7/tac/devices/interrupts';
import type { ModeObserver, Ver10Cpu } from '../../machines/tec7/tac/ver10/cpu';
import type { Timeline } from '../debug/timeline';
import { ModeRecorder, type ModeChange } from './mode-recorder';
import type { OperatingSystem } from './operating-system';

/** When there are more, the older half goes. */
export const MOST_CHANGES = 200_000;
/** What one call may replay, so that the emulator thread goes on answering. */
const REPLAY = { statesWhileRunning: 12_000_000, statesWhileStopped: 50_000_000, checkpoints: 100 };

export class ModeHistory implements ModeObserver {
  private readonly recorder: ModeRecorder;

  constructor(
    private readonly os: OperatingSystem,
    private readonly cpu: Ver10Cpu,
    private readonly timeline: Timeline,
  ) {
    this.recorder = new ModeRecorder(os);
  }

  /** In order, and never empty. */
  get changes(): readonly ModeChange[] {
    return this.recorder.changes;
  }

  /** Whether replaying could add an earlier past. */
  get canGrow(): boolean {
    return this.changes[0].time > this.timeline.earliest && !this.isFull;
  }

  get isFull(): boolean {
    return this.changes.length >= MOST_CHANGES / 2;
  }

  entered(request: Request, pc: number, uncounted: number): void {
    if (this.timeline.replaying) return;
    this.recorder.entered(request, pc, uncounted);
    this.trim();
  }

  flagsLoaded(uncounted: number): void {
    if (this.timeline.replaying) return;
    this.recorder.flagsLoaded(uncounted);
    this.trim();
  }

  wasReset(): void {
    if (!this.timeline.replaying) this.recorder.wasReset();
  }

  forgetFuture(): void {
    this.recorder.resume();
  }

  /** Drops what can no longer be gone back to. */
  forgetUnreachable(): void {
    const { earliest } = this.timeline;
    const reachable = this.changes.findIndex(({ time }) => time > earliest);
    this.recorder.changes.splice(0, (reachable < 0 ? this.changes.length : reachable) - 1);
  }

  /** Replays some more of the past, if the record does not go back to `at`. */
  growTowards(at: number): void {
    const budget = this.cpu.running ? REPLAY.statesWhileRunning : REPLAY.statesWhileStopped;
    const goal = Math.max(at, this.changes[0].at - budget);
    for (let i = 0; i < REPLAY.checkpoints && this.canGrow && this.changes[0].at > goal; i++) this.grow();
  }

  private grow(): void {
    const { cpu, recorder } = this;
    const [{ time: join }] = this.changes;
    let earlier: ModeRecorder | undefined;
    try {
      this.timeline.reviewUpTo(join, () => {
        cpu.modeObserver = earlier = new ModeRecorder(this.os);
      });
    } finally {
      cpu.modeObserver = this;
    }
    if (!earlier) return;

    // A program may have begun before the join, and had its first page only after it.
    for (const owner of earlier.owners.values())
      if (owner.id !== undefined && !owner.hasLeftStart)
        owner.name ??= this.changes.find((later) => later.owner?.id === owner.id)?.owner?.name;
    recorder.changes = earlier.changes.filter(({ time }) => time <= join).concat(this.changes.slice(1));
    this.trim();
  }

  private trim(): void {
    const { changes } = this.recorder;
    if (changes.length > MOST_CHANGES) changes.splice(0, changes.length - MOST_CHANGES / 2);
  }
}
