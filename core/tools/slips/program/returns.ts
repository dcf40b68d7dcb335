import { Action, Addressing, firstOf, FLAGS, FLAGS_NUMBER } from '../../../parts/machine/effects';
import { Mark } from './memory-map';
import { say } from './messages';
import { NOWHERE, type Scene } from './scene';

/** How a word came to be on the stack. */
const enum Origin {
  UNKNOWN,
  CALL,
  /** The address that an interrupt saved, and the flags below it. */
  INTERRUPT,
  INTERRUPT_FLAGS,
  /** By PUSH: a plain number, a value from the caller, or one that the routine has worked out. */
  NUMBER,
  INHERITED,
  COMPUTED,
  STORED,
}

/**
 * An unbalanced stack, and a handler that ends in RET. PUSH and RET also make a computed jump, which
 * is told from a forgotten POP by where the value came from and where it leads.
 */
export class Returns {
  private readonly origins: Uint8Array;
  /** By register, the instruction that last loaded it with a constant, if nothing has changed it since. */
  private readonly loadedAt = new Int32Array(FLAGS_NUMBER).fill(NOWHERE);
  private writtenSinceCall = 0;
  private lastPushCount = 0;
  /** A routine has popped its return address, and may put it back altered. */
  private holdsReturnAddress = false;
  private poppedAddress = NOWHERE;
  private popped = Origin.UNKNOWN;
  private poppedBefore = Origin.UNKNOWN;

  constructor(private readonly scene: Scene) {
    this.origins = new Uint8Array(scene.map.size);
  }

  /** Whether the last pop took the address that an interrupt had saved. */
  get leftInterrupt(): boolean {
    return this.popped === Origin.INTERRUPT;
  }

  wroteRegisters(): void {
    const { effects, address } = this.scene;
    const registers = effects.writes & ~FLAGS;
    if (registers === 0) return;
    this.writtenSinceCall |= registers;
    const isConstant = effects.action === Action.LOAD && effects.addressing === Addressing.IMMEDIATE;
    this.loadedAt[firstOf(registers)] = isConstant ? address : NOWHERE;
  }

  pushed(address: number): void {
    const { effects, count } = this.scene;
    if (effects.action === Action.CALL) {
      this.origins[address] = Origin.CALL;
      this.writtenSinceCall = 0;
    } else {
      this.origins[address] = this.originOfPush();
      this.lastPushCount = count;
    }
  }

  interrupted(addressCell: number, lowestCell: number): void {
    this.origins[lowestCell] = Origin.INTERRUPT_FLAGS;
    this.origins[addressCell] = Origin.INTERRUPT;
  }

  stored(address: number): void {
    this.origins[address] = Origin.STORED;
  }

  poppedFrom(address: number): void {
    this.poppedBefore = this.popped;
    this.popped = this.origins[address];
    this.poppedAddress = address;
    this.origins[address] = Origin.UNKNOWN;
    if (this.popped === Origin.CALL && this.scene.effects.action === Action.POP)
      this.holdsReturnAddress = true;
  }

  /** After a RET or RETI that has popped `target`. */
  returned(target: number): void {
    const { scene, popped } = this;
    const { facts, effects } = scene;
    const isResume = effects.action === Action.RESUME;
    if (facts.isRom(this.poppedAddress) && popped !== Origin.UNKNOWN) {
      // The push that went missing has been reported.
      scene.lost = true;
    } else if (!scene.isOwn) {
      return;
    } else if (isResume && facts.interrupts?.entrySavesFlags && this.poppedBefore === Origin.CALL) {
      scene.reportLast('unbalanced-stack', say.resumesSubroutine);
    } else if (popped === Origin.INTERRUPT || popped === Origin.INTERRUPT_FLAGS) {
      this.returnedFromInterrupt(target, isResume);
    } else if (popped === Origin.UNKNOWN) {
      if (scene.entry !== undefined && !this.isLanding(target))
        scene.reportLast('unbalanced-stack', say.returnsWithoutCall(scene.placeOf(target)));
    } else if (popped !== Origin.CALL && popped !== Origin.STORED) {
      if (!this.isComputedJump(target))
        scene.reportLast('unbalanced-stack', say.returnsToPushed(scene.placeOf(target)));
      this.holdsReturnAddress = false;
    }
  }

  private returnedFromInterrupt(target: number, isResume: boolean): void {
    const { scene, leftInterrupt } = this;
    if (isResume) {
      if (!leftInterrupt) scene.reportLast('unbalanced-stack', say.returnsToPushed(scene.placeOf(target)));
    } else if (!leftInterrupt || !scene.facts.interrupts?.enabled) {
      // With interrupts enabled again and nothing else on the stack, RET is as good as RETI.
      scene.reportLast('careless-handler', say.handlerEndsInRet);
    }
  }

  private originOfPush(): Origin {
    const { effects, address, source } = this.scene;
    if (effects.reads === FLAGS) return Origin.NUMBER;
    const loadedAt = effects.reads === 0 ? address : this.loadedAt[firstOf(effects.reads)];
    if (loadedAt !== NOWHERE && source?.lineAt(loadedAt)?.spelling === 'number') return Origin.NUMBER;
    // What was not watched may have worked the value out.
    const isInherited = effects.reads !== 0 && (effects.reads & this.writtenSinceCall) === 0;
    return isInherited && this.scene.entry !== undefined ? Origin.INHERITED : Origin.COMPUTED;
  }

  private isComputedJump(target: number): boolean {
    const { map, facts, count, entry, machine } = this.scene;
    if (machine.inspector.translating) return true;
    const followsPush = this.lastPushCount === count - 1;
    if (this.popped === Origin.NUMBER)
      return followsPush && !map.has(target, Mark.CODE) && (facts.isRom(target) || this.isLanding(target));
    const isDeliberate = (this.popped === Origin.COMPUTED && followsPush) || this.holdsReturnAddress;
    const mayBeAnywhere = isDeliberate || entry === undefined;
    return this.isLanding(target) || (mayBeAnywhere && (map.has(target, Mark.START) || facts.isRom(target)));
  }

  /** Not the program's start, since that is where a stray zero leads. */
  private isLanding(target: number): boolean {
    const { map, facts, entry, source } = this.scene;
    if (target === entry || target === 0 || facts.isRom(target)) return false;
    if (map.has(target, Mark.CODE)) return map.has(target, Mark.START) && map.has(target, Mark.LANDING);
    const mayBeCode = !source || !map.has(target, Mark.DATA) || map.has(target, Mark.WRITTEN);
    return (
      mayBeCode && this.scene.code.effectsAt(target).action !== Action.NOTHING && map.readsAsCode(target)
    );
  }
}
