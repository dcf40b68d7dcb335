import { sayOfSlip } from '../../../parts/asm/slip-messages';
import { cellsPerWord } from '../../../parts/machine/machine';
import { Mark } from './memory-map';
import { say } from './messages';
import type { Scene } from './scene';

/** No stack, and a stack that overflows. */
export class StackRoom {
  /** The stack has been outside the program, so no part of the program was set aside for it. */
  private cameFromOutside = false;

  constructor(private readonly scene: Scene) {}

  pointerSet(): void {
    this.cameFromOutside = false;
  }

  pushed(address: number, size: number, byInterrupt: boolean): void {
    const { scene } = this;
    const { map, facts, code } = scene;
    if (facts.isRom(address)) {
      scene.report('no-stack', (byInterrupt ? say.interruptWithoutStack : sayOfSlip.noStack)(code.idiom));
      return;
    }
    if (!map.has(address, Mark.STACK) && this.isTaken(address) && !scene.source?.isExcused(address)) {
      scene.report('stack-overflow', say.stackOverflow(scene.placeOf(address)));
      map.add(address, Mark.DAMAGED, size);
    }
    if (!map.has(address, Mark.CODE | Mark.DATA)) this.cameFromOutside = true;
    map.add(address, Mark.STACK, size);
  }

  popped(address: number, size: number): void {
    this.scene.map.add(address, Mark.STACK, size);
  }

  /** For a CPU that stops rather than push onto the program. */
  refused(): void {
    const { scene } = this;
    const address = scene.facts.stackPointer - 1;
    if (address < scene.map.size)
      scene.reportLast('stack-overflow', say.stackOverflow(scene.placeOf(address)));
  }

  private isTaken(address: number): boolean {
    const { map, source, machine } = this.scene;
    if (map.has(address, Mark.CODE | Mark.VARIABLE)) return true;
    const cells = source?.lineAt(address)?.cells;
    if (!cells) return false;
    const isFiller =
      cells.every((cell) => cell === cells[0]) && (cells[0] === 0 || cells.length > cellsPerWord(machine));
    return this.cameFromOutside || !isFiller;
  }
}
