import { Action, Addressing, firstOf, FLAGS, FLAGS_NUMBER } from '../../../parts/machine/effects';
import { say } from './messages';
import { NOWHERE, type Scene } from './scene';

/** What is known of one register, or of the flags. */
class Use {
  /** The count of the main program's last instruction that wrote it. */
  writtenCount = 0;
  holdsConstant = false;
  valueAtEntry = 0;
  /** The handler's first instruction that wrote it. */
  changedAt = NOWHERE;
  changedTime = 0;
}

/**
 * A handler that changes a register or the flags, which the interrupted code then uses. A register may
 * also be shared on purpose: the main program then sets it up beforehand, and only shows it or waits on it.
 */
export class Handlers {
  private readonly uses = Array.from({ length: FLAGS_NUMBER + 1 }, () => new Use());

  private readonly watched: number;
  /** Where the outermost interrupt in progress saved its address. */
  private frame = NOWHERE;
  // Sets of registers.
  /** Last written by the main program with interrupts enabled, and so in use by it. */
  private busy = 0;
  private shared = 0;
  private written = 0;
  /** The handler went on from the value that it found, as a counter does. */
  private carriedOn = 0;
  private spoiled = 0;
  /** Changed by a handler while the main program was not using them. If it reads one, that is shared. */
  private offered = 0;

  constructor(private readonly scene: Scene) {
    const { facts, code } = scene;
    const registers = ((1 << facts.registerNames.length) - 1) & ~code.stackRegister;
    this.watched = facts.interrupts?.entrySavesFlags ? registers : registers | FLAGS;
  }

  entered(frame: number, isException: boolean): void {
    if (this.frame !== NOWHERE && frame < this.frame) return;
    this.frame = frame;
    this.written = 0;
    // An SVC returns its results in registers.
    if (isException) this.busy = this.spoiled = 0;
    this.uses.forEach((use, number) => {
      if ((this.watched >> number) & 1) use.valueAtEntry = this.scene.facts.register(number);
    });
  }

  /** A return has taken an interrupt's address from this cell. */
  left(frame: number): void {
    if (frame < this.frame) return;
    if (frame === this.frame) {
      for (let rest = this.written & ~this.shared; rest !== 0; rest &= rest - 1) {
        const number = firstOf(rest);
        if (this.scene.facts.register(number) === this.uses[number].valueAtEntry) continue;
        if ((this.busy >> number) & 1) this.spoiled |= 1 << number;
        else this.offered |= 1 << number;
      }
    }
    this.frame = NOWHERE;
  }

  /** Before each instruction. */
  executing(): void {
    if (this.frame === NOWHERE) this.inMainProgram();
    else this.inHandler();
  }

  private inHandler(): void {
    const { effects, ownAddress, time } = this.scene;
    const first = effects.writes & this.watched & ~this.written;
    this.written |= first;
    for (let rest = first & ~this.spoiled; rest !== 0; rest &= rest - 1) {
      const number = firstOf(rest);
      const register = 1 << number;
      this.carriedOn = (this.carriedOn & ~register) | (effects.reads & register);
      this.uses[number].changedAt = ownAddress;
      this.uses[number].changedTime = time;
    }
  }

  private inMainProgram(): void {
    const { effects, count, facts } = this.scene;
    // A PUSH may only be saving the register for its caller.
    const reads = effects.action === Action.PUSH ? 0 : effects.reads;
    this.shared |= reads & this.offered & ~effects.writes;
    this.offered &= ~effects.writes;
    if (!facts.interrupts?.enabled && this.spoiled === 0) {
      this.busy &= ~effects.writes;
      return;
    }
    const used = reads & this.spoiled;
    for (let rest = used; rest !== 0; rest &= rest - 1) this.judge(firstOf(rest));
    this.spoiled &= ~(used | effects.writes);

    this.busy |= effects.writes & this.watched;
    for (let rest = effects.writes; rest !== 0; rest &= rest - 1) {
      const use = this.uses[firstOf(rest)];
      use.writtenCount = count;
      use.holdsConstant = effects.action === Action.LOAD && effects.addressing === Addressing.IMMEDIATE;
    }
  }

  private judge(number: number): void {
    const { scene } = this;
    const { writtenCount, holdsConstant, changedAt, changedTime } = this.uses[number];
    const register = 1 << number;
    const isWaitedOn = scene.executedCount[scene.address] > writtenCount;
    const isCounter = holdsConstant && (this.carriedOn & register) !== 0;
    // Before the watching began, the main program may have been waiting on it.
    const isUnsure = scene.entry === undefined && (holdsConstant || (this.carriedOn & register) !== 0);
    if (isUnsure || ((scene.effects.writes & register) === 0 && (isWaitedOn || isCounter))) {
      this.shared |= register;
      return;
    }
    const message =
      register === FLAGS
        ? say.handlerChangesFlags
        : say.handlerChangesRegister(scene.facts.registerNames[number]);
    scene.report('careless-handler', message, { address: changedAt, time: changedTime });
  }
}
