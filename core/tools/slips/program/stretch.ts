import { sayOfSlip } from '../../../parts/asm/slip-messages';
import type { Direction, Tracer } from '../../../parts/machine/cpu';
import { Action, FLAGS, FLAGS_NUMBER } from '../../../parts/machine/effects';
import { checkCourse, startsPastHalt } from './course';
import { Handlers } from './handlers';
import { Mark } from './memory-map';
import { checkRead, checkWrite } from './operands';
import { Overrun } from './overrun';
import { Returns } from './returns';
import { NOWHERE, type Scene } from './scene';
import { StackRoom } from './stack-room';
import { Stuck } from './stuck';
import { checkVector } from './vectors';

/** One unbroken stretch of watching. It hands each event of a step to the checks that it concerns. */
export class Stretch implements Tracer {
  /** Memory has been changed by others than the program, so what is known of it is out of date. */
  outdated = false;
  private readonly room: StackRoom;
  private readonly returns: Returns;
  private readonly handlers: Handlers | undefined;
  private readonly overrun: Overrun;
  private readonly stuck: Stuck;
  private flagsAreSet: boolean;
  private phase: 'between' | 'instruction' | 'entry' = 'between';
  private justStarted = true;
  /** The highest cell of the stack that the present instruction or entry has touched. */
  private stackCell = NOWHERE;

  constructor(readonly scene: Scene) {
    const { facts, entry } = scene;
    this.room = new StackRoom(scene);
    this.returns = new Returns(scene);
    this.handlers = facts.interrupts && new Handlers(scene);
    this.overrun = new Overrun(scene);
    this.stuck = new Stuck(scene);
    this.flagsAreSet = entry === undefined || facts.register(FLAGS_NUMBER) !== 0;
  }

  instruction(): void {
    const { scene } = this;
    const { map, facts, source } = scene;
    const address = scene.machine.cpu.pc;
    const effects = scene.code.effectsAt(address);
    if (this.justStarted && startsPastHalt(scene, address)) scene.lost = true;
    if (map.has(address, Mark.DAMAGED) || map.has(address + effects.size - 1, Mark.DAMAGED))
      scene.lost = true;
    this.justStarted = effects.action === Action.HALT;
    this.phase = 'instruction';
    this.stackCell = NOWHERE;

    scene.count++;
    scene.address = address;
    scene.effects = effects;
    scene.isOwn = !facts.isRom(address) && (!source || map.has(address, Mark.CODE));
    if (scene.isOwn) scene.ownAddress = address;
    if (scene.isOwn && !source && !map.has(address, Mark.START)) this.discover();

    if (effects.writes & FLAGS) this.flagsAreSet = true;
    else if (!this.flagsAreSet && effects.action === Action.BRANCH && scene.isOwn)
      scene.report('stale-flags', sayOfSlip.staleFlags(scene.code.idiom));
    this.handlers?.executing();
    this.overrun.executing();
  }

  memory(direction: Direction, address: number, physical: number | undefined, size: number): void {
    if (physical === undefined || this.phase === 'between') return;
    const { scene } = this;
    const { action } = scene.effects;
    if (direction === 'write') {
      this.stuck.writing(physical, size);
      if (this.phase === 'entry' || action === Action.PUSH || action === Action.CALL)
        return this.push(address, size);
      if (scene.facts.isRom(scene.address)) this.outdated = true;
      this.returns.stored(address);
      checkWrite(scene, address, size);
    } else if (this.phase === 'instruction') {
      if (action !== Action.POP && action !== Action.RETURN && action !== Action.RESUME)
        return checkRead(scene, address, size);
      this.stackCell = address;
      this.room.popped(address, size);
      this.returns.poppedFrom(address);
    }
  }

  port(direction: Direction, port: number): void {
    this.stuck.disturb();
    if (direction === 'write') this.overrun.wrote(port);
  }

  entering(): void {
    this.finishInstruction();
    this.phase = 'entry';
    this.stackCell = NOWHERE;
  }

  entered(source: number): void {
    const { scene, stackCell } = this;
    if (this.phase === 'entry' && stackCell !== NOWHERE) {
      checkVector(scene, source);
      this.returns.interrupted(stackCell, scene.facts.stackPointer);
      this.handlers?.entered(stackCell, scene.machine.inspector.interrupts[source].isException);
    }
    this.phase = 'between';
    this.stuck.disturb();
  }

  finishInstruction(): void {
    if (this.phase !== 'instruction') return;
    this.phase = 'between';
    const { scene, returns, stackCell } = this;
    const { effects, machine } = scene;
    const { action } = effects;
    const next = machine.cpu.pc;
    scene.executedCount[scene.address] = scene.count;
    returns.wroteRegisters();
    if (effects.writes & scene.code.stackRegister) this.room.pointerSet();

    if (action === Action.SYSTEM) {
      this.stuck.disturb();
    } else if (stackCell === NOWHERE) {
      const pushes = action === Action.PUSH || action === Action.CALL;
      if (pushes && machine.cpu.stopReason === 'error') this.room.refused();
    } else if (action === Action.RETURN || action === Action.RESUME) {
      returns.returned(next);
      if (returns.leftInterrupt) return this.handlers?.left(stackCell);
    }
    if (!machine.inspector.translating) checkCourse(scene, next);
    this.stuck.executed(next);
  }

  private push(address: number, size: number): void {
    const byInterrupt = this.phase === 'entry';
    this.stackCell = Math.max(this.stackCell, address);
    this.room.pushed(address, size, byInterrupt);
    if (!byInterrupt) this.returns.pushed(address);
  }

  /** Without a source, code is what is executed or can be reached. NO is also what empty memory holds. */
  private discover(): void {
    const { map, address, effects } = this.scene;
    if (effects.action === Action.NOTHING) return;
    map.explore(address);
    map.addInstruction(address, effects.size);
  }
}
