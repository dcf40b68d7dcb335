import { cellsPerWord } from '../../../parts/machine/machine';
import { isNothingToJumpTo } from './course';
import { Mark } from './memory-map';
import { say } from './messages';
import type { Scene } from './scene';

/** No vector: the CPU has just entered an interrupt, and is about to fetch from what the vector held. */
export function checkVector(scene: Scene, source: number): void {
  const { map, machine, placeOf } = scene;
  const { pc } = machine.cpu;
  const vector = scene.vectorOf(source);
  const wasNeverSet = pc === 0 && !map.has(vector, Mark.WRITTEN);
  const isMidInstruction = scene.source?.isCode(pc) === true && !map.has(pc, Mark.START);
  if (!wasNeverSet && !isMidInstruction && !isNothingToJumpTo(scene, pc)) return;

  const { name, isException } = machine.inspector.interrupts[source];
  scene.reportLast(
    'no-vector',
    isException
      ? say.noExceptionVector(name, placeOf(vector))
      : say.noVector(name, placeOf(vector), placeOf(pc)),
  );
}

/** Whether some device's vector leads to code of the program's own. */
export function hasHandler(scene: Scene): boolean {
  const { machine, map, facts } = scene;
  const { cells, bits } = machine.memory;
  return machine.inspector.interrupts.some(({ isException }, source) => {
    const vector = scene.vectorOf(source);
    if (isException || facts.isRom(vector) || map.has(vector, Mark.STACK)) return false;
    const handler = [...cells.subarray(vector, vector + cellsPerWord(machine))].reduce(
      (word, cell) => (word << bits) | cell,
    );
    return handler !== 0 && (scene.source ? map.has(handler, Mark.START) : map.readsAsCode(handler, 0));
  });
}
