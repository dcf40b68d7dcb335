import { Button } from '../../../core/parts/board/controls';
import type { Machine } from '../../../core/parts/machine/machine';
import type { Recording } from '../../../core/tools/grading/judge';
import type { LiveMachine } from './live-machine';
import type { LiveBoard } from './live-board';

/** Time for the TaC's relay to start. A whole number of the TeC's slow ticks, so they fall as they did in the test. */
const WARM_UP_STATES = 1 << 18;
const SLICE_STATES = 1 << 20;

/** Readies a board just switched on to run a program at once. What a TeC sent before the relay began would be lost. */
export function warmUp(live: LiveBoard): void {
  const { board } = live;
  if (board.front === board.tec) {
    board.passTime(WARM_UP_STATES);
  } else {
    board.act(Button.RESET);
    board.front.cpu.stop();
  }
  live.rewound();
}

/**
 * Does to the window's machine what a test did to its own, leaving it stopped with all of that in its history.
 * `machine` is how the test saw it.
 */
export function replay(live: LiveMachine, machine: Machine, { inputs, end }: Recording): void {
  const { timeline } = live;
  const start = machine.clock.now;
  const pause = { time: end, apply: ({ cpu }: Machine): void => cpu.stop() };
  timeline.input(() => machine.runner.throttle(null));
  for (const { time, apply } of [...inputs, pause]) {
    for (; machine.clock.now < start + time; timeline.note())
      timeline.passTime(Math.min(start + time, machine.clock.now + SLICE_STATES));
    timeline.input(() => apply(machine));
  }
  live.rewound();
}
