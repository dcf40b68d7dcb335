import { untrack } from 'svelte';
import { cubicInOut } from 'svelte/easing';
import { prefersReducedMotion, Tween } from 'svelte/motion';
import type { InsideView } from '../../core/tools/inside/inside';
import { watch } from '../debug/watch.svelte';
import { advance, move } from '../program/debug-actions';
import { workbench } from '../workbench.svelte';

/** Milliseconds that a value travels, and that its caption then stays to be read. */
const PACES = { slow: { travel: 900, rest: 1500 }, fast: { travel: 420, rest: 180 } };
/** A single step has the CPU running for a moment, which should not flash by as full speed. */
const RUNNING_SHOWN_AFTER_MS = 250;
/** A step that has not come by now is not coming: the program has errors, or is waiting for input. */
const PATIENCE_MS = 1500;

/**
 * Where in the machine's last step the diagram is. The machine itself is always at that step's end, and is moved
 * only when the diagram goes past either end. There is one player, so that all diagrams agree.
 */
class Player {
  view = $state.raw<InsideView>();
  /** Of the transfer that is shown. */
  index = $state(0);
  /** To the end of this instruction, or on through the program. */
  playing = $state<'instruction' | 'program'>();
  fast = $state(false);
  /** Whether the machine is running by itself. */
  running = $state(false);
  /** How far the value has travelled, from 0 to 1. */
  readonly progress = new Tween(1, { easing: cubicInOut });

  readonly transfers = $derived(this.view?.step?.transfers ?? []);
  readonly transfer = $derived(this.transfers.at(this.index));
  readonly isAtEnd = $derived(this.index >= this.transfers.length - 1);
  readonly arrived = $derived(this.progress.current >= 1);
  readonly canGoBack = $derived(this.view !== undefined && workbench.debug?.hasPast === true);

  private asked: 'forward' | 'back' | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private runningTimer: ReturnType<typeof setTimeout> | undefined;
  /** Outlasts a moment with no view, so that the place is kept from one diagram to the next. */
  private latest: InsideView | undefined;
  private diagrams = 0;
  private stopFollowing: (() => void) | undefined;

  /** Follows the machine until what it returns is called. */
  attach(): () => void {
    if (this.diagrams++ === 0) this.stopFollowing = $effect.root(() => this.follow());
    return () => {
      if (--this.diagrams > 0) return;
      this.stopFollowing?.();
      // The next diagram would otherwise stand still halfway, behind the machine.
      if (this.playing) this.rest(Math.max(0, this.transfers.length - 1));
      this.pause();
    };
  }

  forward(): void {
    if (this.running) return move('pause');
    this.playing = undefined;
    this.next();
  }

  back(): void {
    if (this.asked || !this.canGoBack) return;
    this.pause();
    if (this.index > (this.view?.step?.earlier ?? 0) && !this.running) this.rest(this.index - 1);
    else this.ask('back');
  }

  show(index: number): void {
    this.pause();
    this.travel(index);
  }

  playOrPause(): void {
    if (this.running) return move('pause');
    if (this.playing) return this.pause();
    this.playing = 'program';
    this.next();
  }

  private pause(): void {
    this.playing = undefined;
    if (!this.asked) clearTimeout(this.timer);
  }

  private follow(): void {
    watch('inside', () => true);
    $effect(() => {
      const { debug } = workbench;
      untrack(() => this.hear(debug?.inside, debug?.running === true));
    });
  }

  private hear(view: InsideView | undefined, running: boolean): void {
    if (running && !this.running) {
      this.runningTimer ??= setTimeout(() => {
        this.running = true;
        this.playing = undefined;
        this.receive(workbench.debug?.inside);
      }, RUNNING_SHOWN_AFTER_MS);
      return;
    }
    clearTimeout(this.runningTimer);
    this.runningTimer = undefined;
    this.running = running;
    this.receive(view);
  }

  private receive(view: InsideView | undefined): void {
    const { latest: old, asked } = this;
    const step = view?.step;
    this.view = view;
    if (!view) return this.pause();
    this.latest = view;
    if (
      view.states === old?.states &&
      view.contents.registers.PC === old.contents.registers.PC &&
      step?.began === old.step?.began
    )
      return;
    // A program may be loaded before the step that was asked for.
    if (!step && asked === 'forward') return this.rest(0);

    this.asked = undefined;
    clearTimeout(this.timer);
    const isNext = step !== undefined && step.began === old?.states;
    if (step && !this.running && (asked === 'forward' || isNext)) {
      if (!asked) this.playing = 'instruction';
      this.travel(step.earlier);
    } else {
      this.playing = undefined;
      this.rest(Math.max(0, this.transfers.length - 1));
    }
  }

  private next(): void {
    if (this.asked || !this.view) return;
    if (this.isAtEnd) this.ask('forward');
    else this.travel(this.index + 1);
  }

  private ask(way: 'forward' | 'back'): void {
    this.asked = way;
    this.after(PATIENCE_MS, () => {
      this.asked = undefined;
      this.playing = undefined;
    });
    if (way === 'forward') advance('step');
    else move('back');
  }

  private rest(index: number): void {
    this.index = index;
    void this.progress.set(1, { duration: 0 });
  }

  private travel(index: number): void {
    const { travel, rest } = this.fast || this.playing === 'instruction' ? PACES.fast : PACES.slow;
    this.index = index;
    void this.progress.set(0, { duration: 0 });
    void this.progress.set(1, { duration: prefersReducedMotion.current ? 0 : travel });
    if (!this.asked) this.after(travel + rest, () => this.playOn());
  }

  /** Playing stops where the debugger would: at HALT, a fault or a breakpoint. */
  private playOn(): void {
    const { ended, reason } = workbench.debug ?? {};
    if (this.isAtEnd && (this.playing === 'instruction' || ended || reason)) this.playing = undefined;
    if (this.playing) this.next();
  }

  private after(milliseconds: number, act: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(act, milliseconds);
  }
}

export const player = new Player();
