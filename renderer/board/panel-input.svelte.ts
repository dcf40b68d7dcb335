import { SvelteSet } from 'svelte/reactivity';
import {
  Button,
  CONTROLS_AT_REST,
  isUp,
  withBits,
  withToggle,
  type ButtonName,
  type Controls,
  type ToggleName,
} from '../../core/parts/board/controls';
import { workbench } from '../workbench.svelte';

/** How long a latched button outlasts its partner in a chord. Firmware looks at SETA a moment after RESET. */
const CHORD_TAIL_MS = 500;

/** The user's panelInput on the panel. Mouse, touch and keyboard all come through here. */
class PanelInput {
  /** Buttons that stay down by themselves, so that one mouse can play a chord. */
  readonly latched = new SvelteSet<ButtonName>();
  /** The controls as they will be once the host has caught up. */
  private expected = $state.raw<Controls>();
  private unanswered = 0;
  private readonly repeatTimers: Partial<Record<ButtonName, number>> = {};
  private chordTimer: number | undefined;

  get controls(): Controls {
    return this.expected ?? workbench.board?.controls ?? CONTROLS_AT_REST;
  }

  /** As the panel sees them: the TaC's doing while it keys a program in, and otherwise ours. */
  get shown(): Controls {
    return workbench.board?.driven ?? this.controls;
  }

  isDown(name: ButtonName): boolean {
    return (this.shown.held & Button[name]) !== 0;
  }

  flip(name: ToggleName): void {
    this.setToggle(name, !isUp(this.controls, name));
  }

  setToggle(name: ToggleName, up: boolean): void {
    if (up === isUp(this.controls, name)) return;
    this.expect(withToggle(this.controls, name, up), workbench.send('board.toggle', { name, up }));
  }

  press(name: ButtonName): void {
    if (this.chordTimer !== undefined) this.releaseLatched();
    if (this.latched.has(name)) return this.lift(name);
    this.move(name, true);
    this.repeatAfter(name, 'delayMs');
  }

  release(name: ButtonName): void {
    if (!(name in this.repeatTimers) || this.latched.has(name)) return;
    this.lift(name);
    if (this.latched.size > 0)
      this.chordTimer ??= window.setTimeout(() => this.releaseLatched(), CHORD_TAIL_MS);
  }

  click(name: ButtonName): void {
    this.press(name);
    this.release(name);
  }

  /** Presses a button and leaves it down until another has been pressed, or it is pressed again. */
  latch(name: ButtonName): void {
    this.press(name);
    if (name in this.repeatTimers) this.latched.add(name);
  }

  releaseAll(): void {
    for (const name of Object.keys(this.repeatTimers) as ButtonName[]) this.lift(name);
  }

  private releaseLatched(): void {
    clearTimeout(this.chordTimer);
    this.chordTimer = undefined;
    for (const name of this.latched) this.lift(name);
  }

  private lift(name: ButtonName): void {
    clearTimeout(this.repeatTimers[name]);
    delete this.repeatTimers[name];
    this.latched.delete(name);
    this.move(name, false);
  }

  private repeatAfter(name: ButtonName, pause: 'delayMs' | 'intervalMs'): void {
    clearTimeout(this.repeatTimers[name]);
    const timing = workbench.board?.repeat;
    const repeat = (): void => {
      void workbench.send('board.button', { name, motion: 'repeat' });
      this.repeatAfter(name, 'intervalMs');
    };
    this.repeatTimers[name] = timing ? window.setTimeout(repeat, timing[pause]) : undefined;
  }

  private move(name: ButtonName, down: boolean): void {
    const held = withBits(this.controls.held, Button[name], down);
    this.expect(
      { ...this.controls, held },
      workbench.send('board.button', { name, motion: down ? 'down' : 'up' }),
    );
  }

  private expect(controls: Controls, answer: Promise<unknown>): void {
    this.expected = controls;
    this.unanswered++;
    void answer.then(() => {
      if (--this.unanswered === 0) this.expected = undefined;
    });
  }
}

export const panelInput = new PanelInput();
