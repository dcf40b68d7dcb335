import { Tec, TEC_HERTZ } from '../../machines/tec7/tec/tec';
import type { Revision } from '../../parts/board/setup';
import { storeBytes } from '../../parts/machine/machine';
import { Synthesizer } from '../../parts/sound/synthesizer';
import { WavRecorder } from '../../parts/sound/wav';

/** No table that ends is this long. One that never ends is cut here. */
const LONGEST_SECONDS = 70;

/** A WAV file of the organ playing this table, on a TeC of its own. */
export function recordTune(table: Uint8Array, revision: Revision): Uint8Array {
  const { memory, speaker, runner, cpu, clock } = new Tec({ revision, jumper: 'demo1' });
  const [synthesizer, recorder] = [new Synthesizer(), new WavRecorder()];
  storeBytes(memory, { address: 0, bytes: table });
  speaker.listener = synthesizer.listener;
  while (cpu.stopReason === null && clock.seconds < LONGEST_SECONDS) {
    runner.run(TEC_HERTZ / 10);
    recorder.add(synthesizer.render(clock.seconds));
  }
  return recorder.toFile();
}
