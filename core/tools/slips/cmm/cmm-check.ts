import type { DebugInfo } from '../../../machines/tec7/tac/cmm/debug-info';
import { calculate, toWord } from '../../../machines/tec7/tac/cmm/semantics/constants';
import { elementBytes, spellType, WORD_BYTES } from '../../../machines/tec7/tac/cmm/semantics/types';
import type { Position } from '../../../machines/tec7/tac/cmm/syntax/position';
import { Mode, Op, Reg } from '../../../machines/tec7/tac/isa/instructions';
import type { Tac } from '../../../machines/tec7/tac/tac';
import { NO_STOP_POINTS, type StopPoints } from '../../../parts/machine/stop-points';
import { framesOf } from '../../source-debug/call-stack';
import { Image } from '../../source-debug/image';
import { ourKernel } from '../../source-debug/known-software';
import { dataAddressOf } from '../../source-debug/next-instruction';
import type { Decoded } from '../../source-debug/stack-use';
import { System } from '../../source-debug/system';
import type { Check } from '../program/check';
import { Blocks, contains } from './blocks';
import type { Block } from './heap';
import { say, type Access } from './messages';
import { Processes, type Process } from './processes';
import { Reporter, type CmmSlip } from './reporter';
import { sitesOf, type Event, type RiskSite, type Site } from './sites';
import { spell } from './spell';
import { hasFilledMemory, recursionIn, STACK_END } from './stack-overflow';

/** Every program is entered here. */
const ENTRY = 0;

type OnSlip = (slip: CmmSlip, time: number) => void;
/** What has to be done at a site, with the CPU standing there. Most often nothing, and then a burst goes on. */
type Work = (() => void) | undefined;
/** Where memory is reached through a reference. With none of these, it is the kernel that will do it. */
type AccessSite = RiskSite<'element'> | RiskSite<'field'> | undefined;

/**
 * Notices slips in the processes that run one plain C-- program. It looks just before an instruction, and
 * only at its sites. An interrupt or a TLB miss brings it to the same one twice, which changes nothing.
 */
export class CmmCheck implements Check {
  readonly watching = true;
  readonly points: StopPoints;
  private readonly tac: Tac;
  private readonly registers: Uint16Array;
  private readonly sites: ReadonlyMap<number, Site>;
  private readonly processes: Processes;
  private readonly blocks: Blocks;
  private readonly reporter: Reporter;
  private lastStepAt = 0;

  constructor(
    private readonly system: System,
    image: Image,
    onSlip: OnSlip,
  ) {
    this.tac = system.tac;
    this.registers = system.tac.cpu.registers.values;
    this.sites = sitesOf(image);
    this.points = {
      ...NO_STOP_POINTS,
      breakpoints: [ENTRY, ...this.sites.keys()],
      mayPass: (address): boolean => !this.workAt(address),
    };
    this.processes = new Processes(system, image);
    this.blocks = new Blocks(image.info);
    this.reporter = new Reporter(system, image, onSlip);
  }

  restart(): void {
    this.forget();
    this.reporter.forgetAfter(-Infinity);
  }

  wentBack(): void {
    this.processes.wentBack();
    this.reporter.forgetAfter(this.tac.clock.now);
  }

  forget(): void {
    this.processes.forget();
  }

  beforeStep(): void {
    // Nobody else need notice a rewind that is shorter than a slice of time.
    if (this.tac.clock.now < this.lastStepAt) this.wentBack();
    this.lastStepAt = this.tac.clock.now;
    this.workAt(this.registers[Reg.PC])?.();
  }

  afterStep(): boolean {
    return false;
  }

  private workAt(address: number): Work {
    if (address === ENTRY) return this.noteEntry;
    const site = this.sites.get(address);
    const process = site && this.processes.running;
    if (!process) return undefined;
    switch (site.kind) {
      case 'element':
        return this.checkElement(site, process);
      case 'field':
        return this.checkAccess(process, site, this.registers[site.code.rx], site.risk.offset, WORD_BYTES);
      case 'arithmetic':
        return this.checkDivision(site, process);
      case 'checks-stack':
        return this.checkStack(process);
      case 'transfers':
        return this.checkTransfer(site.argument, process);
      default:
        return this.noteEvent.bind(this, site.kind, process);
    }
  }

  private readonly noteEntry = (): void => this.processes.forgetFrames();

  private noteEvent(event: Event, process: Process): void {
    const { processes } = this;
    const { now } = this.tac.clock;
    const caller = (): Position | undefined => this.reporter.ownFrame(process.space).frame?.instruction?.at;
    const argument = this.argument(process, 0);
    switch (event) {
      case 'begun':
        return processes.noteBegun(process);
      case 'allocated':
        return processes
          .heapOf(process)
          .noteAllocated({ address: this.registers[0], size: argument, allocatedAt: caller() }, now);
      case 'frees':
        return this.checkFree(process, argument);
      case 'freed':
        return processes.heapOf(process).noteFreed(argument, caller(), now);
      case 'stack-meets-heap':
        return this.reportOverflow(process, true);
      case 'derives': {
        // The call has yet to push its return address, so its arguments are a word lower.
        const reference = this.argument(process, -1);
        const block = this.blockOf(reference, process);
        if (block) this.blocks.noteDerived((reference + argument) & 0xffff, block);
      }
    }
  }

  private checkElement(site: RiskSite<'element'>, process: Process): Work {
    const { code, risk, isSwapped } = site;
    const { registers } = this;
    const bytes = elementBytes(risk.type);
    if (code.op === Op.LD || code.op === Op.ST) {
      const offset = risk.index.kind === 'number' ? risk.index.value * bytes : toWord(code.value);
      return this.checkAccess(process, site, registers[code.rx], offset, bytes);
    }
    const first = registers[code.rd];
    const second = this.operand(code, process);
    const index = toWord(isSwapped ? first : second);
    return this.checkAccess(process, site, isSwapped ? second : first, index * bytes, bytes);
  }

  private checkTransfer(argument: number, process: Process): Work {
    const length = toWord(this.argument(process, argument + 1));
    return length > 0
      ? this.checkAccess(process, undefined, this.argument(process, argument), 0, length)
      : undefined;
  }

  private checkAccess(
    process: Process,
    site: AccessSite,
    reference: number,
    offset: number,
    bytes: number,
  ): Work {
    const block = reference === 0 ? undefined : this.blockOf(reference, process);
    // An array of bytes may be longer than an index can count with its sign.
    const start = bytes === 1 ? (reference + offset) & 0xffff : reference + offset;
    const isSound = block ? !block.isFreed && contains(block, start, bytes) : reference !== 0;
    if (isSound || this.blocks.leadsBack(reference, start, bytes)) return undefined;
    return this.reportAccess.bind(this, process, accessOf(site, offset, bytes), block, reference);
  }

  private reportAccess(
    { space }: Process,
    access: Access,
    block: Block | undefined,
    reference: number,
  ): void {
    const { reporter } = this;
    if (!block) reporter.report('null-reference', space, (blamed) => say.nullReference(blamed, access));
    else if (block.isFreed)
      reporter.report('use-after-free', space, (blamed) => say.useAfterFree(blamed, access, block));
    else
      reporter.report('out-of-bounds', space, (blamed) =>
        say.outOfBounds(blamed, access, block, reference - block.address),
      );
  }

  private checkDivision({ code, risk }: RiskSite<'arithmetic'>, process: Process): Work {
    const left = this.registers[code.rd];
    const right = this.operand(code, process);
    // The kernel tells of a division by zero.
    if (toWord(left | right) >= 0 || right === 0) return undefined;
    return this.reportDivision.bind(this, process, risk, left, right);
  }

  private reportDivision(
    { space }: Process,
    { operator, written }: RiskSite<'arithmetic'>['risk'],
    left: number,
    right: number,
  ): void {
    const result = calculate(operator, written ? toWord(left) : left, right);
    this.reporter.report('negative-division', space, () =>
      written
        ? say.shiftedDivision(`${toWord(left)} ${written.operator} ${written.divisor}`, result)
        : say.unsignedDivision(`${toWord(left)} ${operator} ${toWord(right)}`, result),
    );
  }

  private checkFree(process: Process, reference: number): void {
    const { reporter } = this;
    const { space } = process;
    if (reference === 0) return reporter.report('null-reference', space, () => say.freesNull);
    const block = this.blockOf(reference, process);
    if (!block) return;
    if (block.isFreed) return reporter.report('bad-free', space, (blamed) => say.secondFree(blamed, block));
    if (block.address !== reference || block !== this.processes.heapOf(process).blockOf(reference))
      reporter.report('bad-free', space, () => say.freesOther);
  }

  private checkStack(process: Process): Work {
    const stackPointer = this.registers[Reg.SP];
    if (stackPointer >= process.lowestStack) return undefined;
    if (hasFilledMemory(process.space, stackPointer)) return this.reportOverflow.bind(this, process, false);
    process.lowestStack = stackPointer;
    return undefined;
  }

  private reportOverflow(process: Process, meetsHeap: boolean): void {
    const { reporter } = this;
    const { space } = process;
    // TacOS goes on for a while, in frames that held code, and unwinding so deep a stack is slow.
    process.lowestStack = 0;
    const bytes = STACK_END - this.registers[Reg.SP];
    const recursion = recursionIn([...framesOf(this.system, space)]);
    if (recursion)
      reporter.report('stack-overflow', space, () => say.endlessRecursion(recursion, bytes), recursion);
    else if (meetsHeap) reporter.report('stack-overflow', space, () => say.stackMeetsHeap(bytes));
  }

  private blockOf(reference: number, process: Process): Block | undefined {
    return this.blocks.blockOf(reference, this.processes.heapOf(process), this.registers[Reg.SP]);
  }

  /** At a function's first instruction, or at its RET. */
  private argument({ space }: Process, index: number): number {
    return space.word(this.registers[Reg.SP] + WORD_BYTES * (1 + index)) ?? 0;
  }

  private operand(code: Decoded, { space }: Process): number {
    if (code.mode === Mode.REGISTER) return this.registers[code.rx];
    const address = dataAddressOf(code, this.tac);
    return address === undefined ? code.value : (space.word(address) ?? 0);
  }
}

function accessOf(site: AccessSite, offset: number, bytes: number): Access {
  if (!site) return { reference: '', whole: '', offset, bytes, isTransfer: true };
  if (site.kind === 'element') {
    const reference = spell(site.risk.array);
    return { reference, whole: `${reference}[${offset / bytes}]`, offset, bytes };
  }
  const { struct } = site.risk;
  return { reference: spell(struct), whole: spell(site.risk), offset, bytes, struct: spellType(struct.type) };
}

/** For a program that was loaded by `withKernel`. */
export function checkUnderOurKernel(tac: Tac, info: DebugInfo, onSlip: OnSlip): CmmCheck {
  const image = new Image('', info);
  return new CmmCheck(new System(tac, { kernel: ourKernel(), programs: [image] }), image, onSlip);
}
