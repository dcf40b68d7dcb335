import { Action, Addressing, FLAGS_NUMBER, goesStraightOn, mayGoOn } from '../../../parts/machine/effects';
import { say } from './messages';
import { NOWHERE, type Scene } from './scene';
import { hasHandler } from './vectors';

/** States for which the first remembered state is kept. Each later one is kept twice as long. */
const FIRST_PATIENCE = 64;

/**
 * A loop that comes back to the same state, with no input, output or interrupt. Some are meant: a jump to
 * itself ends a program, and a counter may go round on the lamps for ever. So a loop is reported only if
 * every round is the same, or if it has a way out to the program's end that it never takes.
 */
export class Stuck {
  /** The state at one backward jump, which later ones are compared with. */
  private jump = NOWHERE;
  private readonly registers = new Float64Array(FLAGS_NUMBER);
  private flags = 0;
  private stackPointer = 0;
  private count = 0;
  private keptUntil = 0;
  /** What each cell that has been written since held then. */
  private readonly journal = new Map<number, number>();

  private patience = FIRST_PATIENCE;
  private rounds = 0;
  private everEnabled = false;
  /** This very loop has been judged, and nothing has happened since that could change it. */
  private settled = false;
  constructor(private readonly scene: Scene) {}

  /** There has been input, output or an interrupt, or there could have been. */
  disturb(): void {
    this.jump = NOWHERE;
    this.patience = FIRST_PATIENCE;
    this.settled = false;
  }

  /** Before a cell is written. */
  writing(address: number, size: number): void {
    if (this.jump === NOWHERE) return;
    const { cells } = this.scene.machine.memory;
    for (let at = address; at < address + size; at++)
      if (!this.journal.has(at)) this.journal.set(at, cells[at]);
  }

  executed(next: number): void {
    const { scene } = this;
    const { address, effects, facts, time } = scene;

    if (facts.interrupts?.enabled) {
      this.everEnabled = true;
      return this.disturb();
    }
    const isJump = effects.action === Action.JUMP || effects.action === Action.BRANCH;
    if (!isJump || next > address || this.settled || !scene.isOwn) return;

    this.rounds++;
    if (address === this.jump && this.isAsRemembered()) this.judge(next);
    else if (this.jump === NOWHERE || time >= this.keptUntil) this.remember();
  }

  private remember(): void {
    const { facts, address, count, time } = this.scene;
    for (let number = 0; number < facts.registerNames.length; number++)
      this.registers[number] = facts.register(number);
    this.flags = facts.register(FLAGS_NUMBER);
    this.stackPointer = facts.stackPointer;
    if (this.journal.size > 0) this.journal.clear();
    this.jump = address;
    this.count = count;
    this.rounds = 0;
    this.keptUntil = time + this.patience;
    this.patience *= 2;
  }

  private isAsRemembered(): boolean {
    const { facts, machine } = this.scene;
    for (let number = 0; number < facts.registerNames.length; number++)
      if (this.registers[number] !== facts.register(number)) return false;
    if (this.flags !== facts.register(FLAGS_NUMBER) || this.stackPointer !== facts.stackPointer) return false;
    for (const [address, cell] of this.journal) if (machine.memory.cells[address] !== cell) return false;
    return true;
  }

  private judge(next: number): void {
    const { scene } = this;
    if (scene.facts.transferring) return this.disturb();
    this.settled = true;
    const isParked = next === scene.address && scene.effects.action === Action.JUMP;
    if (this.rounds > 1 && !this.hasUntakenExit()) return;
    if (scene.entry !== undefined && !this.everEnabled && hasHandler(scene))
      scene.report('stuck', say.waitsWithInterruptsOff);
    else if (!isParked) scene.report('stuck', say.stuck);
  }

  private isInLoop(address: number): boolean {
    return this.scene.executedCount[address] > this.count;
  }

  private hasUntakenExit(): boolean {
    const { code, map } = this.scene;
    for (let address = 0; address < map.size; address++) {
      if (!this.isInLoop(address)) continue;
      const { action, addressing, size } = code.effectsAt(address);
      if (action !== Action.BRANCH) continue;
      const ways =
        addressing === Addressing.DIRECT ? [address + size, code.fieldAt(address)] : [address + size];
      if (ways.some((way) => this.leadsToEnd(way))) return true;
    }
    return false;
  }

  /** Whether a halt or a return can be reached from here without coming back into the loop. */
  private leadsToEnd(start: number): boolean {
    const { code, map } = this.scene;
    const reached = new Set([start]);
    for (const address of reached) {
      if (address >= map.size || this.isInLoop(address)) continue;
      const effects = code.effectsAt(address);
      if (effects.action === Action.HALT) return true;
      // A return of a subroutine that the loop calls would only come back into it.
      if (effects.action === Action.RETURN && !this.loopReturns()) return true;
      if (mayGoOn(effects)) reached.add(address + effects.size);
      const jumps = !goesStraightOn(effects) && effects.action !== Action.CALL;
      if (jumps && effects.addressing === Addressing.DIRECT) reached.add(code.fieldAt(address));
    }
    return false;
  }

  private loopReturns(): boolean {
    const { code } = this.scene;
    return this.scene.executedCount.some(
      (count, address) => count > this.count && code.effectsAt(address).action === Action.RETURN,
    );
  }
}
