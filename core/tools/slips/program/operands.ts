import { sayOfSlip } from '../../../parts/asm/slip-messages';
import { Addressing, readsDirectly } from '../../../parts/machine/effects';
import { Mark } from './memory-map';
import type { Scene } from './scene';

/** A missing #. */
export function checkRead(scene: Scene, address: number, size: number): void {
  const { map, source, code } = scene;
  noteUse(scene, address, size);
  if (!scene.isOwn || !readsDirectly(scene.effects) || map.has(address, Mark.WRITTEN)) return;
  if (source) {
    // The source gives the same answer every time.
    const isFirstTime = scene.executedCount[scene.address] === 0;
    const message = isFirstTime && source.missingHash(scene.address, code, scene.placeOf);
    if (message) scene.report('missing-hash', message);
  } else if (map.has(address, Mark.CODE)) {
    scene.report('missing-hash', sayOfSlip.missingHash(scene.placeOf(address), code.idiom));
  }
}

/** A store into code. */
export function checkWrite(scene: Scene, address: number, size: number): void {
  const { map, source } = scene;
  // Code that the program has itself written is its own to write again.
  const hitsCode = scene.isOwn && map.has(address, Mark.CODE) && !map.has(address, Mark.WRITTEN);
  noteUse(scene, address, size);
  map.add(address, Mark.WRITTEN, size);
  if (!hitsCode || source?.isExcused(address) || source?.isExcused(scene.address)) return;
  scene.report('store-into-code', sayOfSlip.storeIntoCode(scene.placeOf(address)));
  map.add(address, Mark.DAMAGED, size);
}

function noteUse({ map, effects, facts }: Scene, address: number, size: number): void {
  const isVariable = effects.addressing === Addressing.DIRECT && address < facts.stackPointer;
  map.add(address, isVariable ? Mark.USED | Mark.VARIABLE : Mark.USED, size);
}
