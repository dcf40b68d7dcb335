import timerSource from '../../../assets/probes/timer.t7?raw';
import type { Revision } from '../../parts/board/setup';
import { text, type Text } from '../../parts/text/language';
import type { Monitor } from './monitor';
import { buildProbe } from './program';
import { runOnEmulator } from './reference';

/** The timer is measured by a loop, and a loop that is a state out is not the timer's fault. */
const TOLERANCE = 0.25;

/** What is wrong with the timer, if anything. */
export async function timerFault(
  monitor: Monitor,
  revision: Revision,
  origin: number,
): Promise<Text | undefined> {
  const program = buildProbe(timerSource, { ORIGIN: origin });
  const [ticks, matched] = await monitor.run(program);
  const [expectedTicks, expectedMatch] = runOnEmulator(revision, program, monitor.stackPointer);
  if (Math.abs(ticks - expectedTicks) > TOLERANCE * expectedTicks) {
    return text(
      `The timer counted ${ticks} where the emulator's counts ${expectedTicks}.`,
      `タイマのカウントが ${ticks} でした（エミュレータでは ${expectedTicks}）。`,
    );
  }
  if (matched === expectedMatch) return undefined;
  return text(
    'The timer did not signal the end of its period.',
    'タイマが、周期の終わりを知らせませんでした。',
  );
}
