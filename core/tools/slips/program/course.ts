import { sayOfSlip } from '../../../parts/asm/slip-messages';
import { Action } from '../../../parts/machine/effects';
import { Mark } from './memory-map';
import { say } from './messages';
import type { Scene } from './scene';

/** No HALT: the instruction just done leads to `next`, where the program has none. */
export function checkCourse(scene: Scene, next: number): void {
  const { map, source, effects, code } = scene;
  if (map.has(next, Mark.START) || !scene.isOwn) return;
  if (effects.action === Action.HALT || effects.action === Action.ILLEGAL) return;
  // Without a source, a NO may be empty memory that the run began in, and a written cell is new code.
  if (!source && (effects.action === Action.NOTHING || map.has(scene.address, Mark.WRITTEN))) return;
  if (source?.isExcused(next) || wasMendedAtPanel(scene, next)) return;

  if (next !== scene.address + effects.size) {
    if (isNothingToJumpTo(scene, next)) scene.reportLast('no-halt', say.jumpsToNothing(scene.placeOf(next)));
  } else if (isData(scene, next)) {
    scene.reportLast('no-halt', sayOfSlip.runsIntoData(code.idiom));
  } else if (isPastTheEnd(scene, next)) {
    scene.reportLast('no-halt', say.runsPastEnd(code.idiom));
  }
}

/** RUN again after a HALT, with no code behind it. That is a slip at the panel, and none of the program's. */
export function startsPastHalt({ code, map, facts, machine }: Scene, address: number): boolean {
  const before = address - machine.wordBits / machine.memory.bits;
  if (before < 0 || facts.isRom(address) || code.effectsAt(before).action !== Action.HALT) return false;
  return !map.has(address, Mark.START) && !map.readsAsCode(address);
}

/** Code that was put there after assembly, by the program or at the panel, is something. */
export function isNothingToJumpTo(scene: Scene, address: number): boolean {
  const { map, facts } = scene;
  if (map.has(address, Mark.CODE | Mark.WRITTEN) || facts.isRom(address)) return false;
  return map.has(address, Mark.DATA) ? isAsAssembled(scene, address) : isPastTheEnd(scene, address);
}

function isData({ map, source }: Scene, address: number): boolean {
  if (map.has(address, Mark.DATA)) return true;
  return map.has(address, Mark.USED) && (source !== undefined || !map.readsAsCode(address, 0));
}

/** The missing HALT or jump has been keyed in over the data. */
function wasMendedAtPanel(scene: Scene, address: number): boolean {
  const { map, code } = scene;
  const { action } = code.effectsAt(address);
  if (action !== Action.HALT && action !== Action.JUMP) return false;
  return map.has(address, Mark.DATA) && !map.has(address, Mark.WRITTEN) && !isAsAssembled(scene, address);
}

function isAsAssembled({ source, machine }: Scene, address: number): boolean {
  const line = source?.lineAt(address);
  return line?.cells[address - line.address] === machine.memory.cells[address];
}

/** Empty memory does nothing, so it depends on what the CPU finds beyond it. */
function isPastTheEnd({ map, code, facts, source, machine }: Scene, start: number): boolean {
  const isEmpty = (at: number): boolean =>
    code.effectsAt(at).action === Action.NOTHING && !map.has(at, Mark.CODE | Mark.DATA | Mark.USED);
  let address = start;
  while (address < map.size && !facts.isRom(address) && isEmpty(address))
    address += code.effectsAt(address).size;

  if (address >= map.size || facts.isRom(address)) return true;
  if (map.has(address, Mark.CODE)) return false;
  if (!source && address === start) return false;
  if (map.has(address, Mark.DATA | Mark.STACK)) return true;
  // What was there before the program was loaded is left over from another, such as its old HALT.
  if (source?.memoryAtLoad[address] === machine.memory.cells[address]) return true;
  if (map.readsAsCode(address)) return false;
  // A few NOs among the instructions of a program that goes wrong further on.
  const isPadding = address - start <= 2 && code.effectsAt(address).action !== Action.ILLEGAL;
  return source !== undefined || map.has(address, Mark.USED) || !isPadding;
}
