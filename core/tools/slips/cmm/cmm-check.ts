import type { DebugInfo } from '../../../machines/tec7/tac/cmm/debug-info';
import { calculate, toWord } from '../../../machines/tec7/tac/cmm/semantics/constants';
import { elementBytes, spellType, WORD_BYTES } from '../../../machines/tec7/tac/cmm/semantics/types';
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
import { sitesOf, type RiskSite, type Site } from './sites';
import { spell } from './spell';
import { hasFilledMemory, recursionIn, STACK_END } from './stack-overflow';

/** Every program is entered here. */
const ENTRY = 0;

type OnSlip = (slip: CmmSlip, time: number) => void;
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

  constructor(
    private readonly system: System,
    image: Image,
    onSlip: OnSlip,
  ) {
    this.tac = system.tac;
    this.registers = system.tac.cpu.registers.values;
    this.sites = sitesOf(image);
    this.points = { ...NO_STOP_POINTS, breakpoints: [ENTRY, ...this.sites.keys()] };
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
    const pc = this.registers[Reg.PC];
    if (pc === ENTRY) return this.processes.forgetFrames();
    const site = this.sites.get(pc);
    const process = site && this.processes.running;
    if (process) this.visit(site, process);
  }

  afterStep(): boolean {
    return false;
  }

  private visit(site: Site, process: Process): void {
    const { processes, registers } = this;
    switch (site.kind) {
      case 'element':
        return this.checkElement(site, process);
      case 'field':
        return this.checkAccess(process, site, registers[site.code.rx], site.risk.offset, WORD_BYTES);
      case 'arithmetic':
        return this.checkDivision(site, process);
      case 'checks-stack':
        return this.checkStack(process);
      case 'stack-meets-heap':
        return this.reportOverflow(process, true);
      case 'transfers': {
        const [buffer, length] = [0, 1].map((i) => this.argument(process, site.argument + i));
        if (toWord(length) > 0) this.checkAccess(process, undefined, buffer, 0, length);
        return;
      }
      case 'begun':
        return processes.noteBegun(process);
      case 'allocated': {
        const allocatedAt = this.reporter.ownFrame(process.space).frame?.instruction?.at;
        const block = { address: registers[0], size: this.argument(process, 0), allocatedAt };
        return processes.heapOf(process).noteAllocated(block, this.tac.clock.now);
      }
      case 'frees':
        return this.checkFree(process);
      case 'freed': {
        const at = this.reporter.ownFrame(process.space).frame?.instruction?.at;
        return processes.heapOf(process).noteFreed(this.argument(process, 0), at, this.tac.clock.now);
      }
      case 'derives': {
        // The call has yet to push its return address.
        const [reference, bytes] = [this.argument(process, -1), this.argument(process, 0)];
        const block = this.blockOf(reference, process);
        if (block) this.blocks.noteDerived((reference + bytes) & 0xffff, block);
      }
    }
  }

  private checkElement(site: RiskSite<'element'>, process: Process): void {
    const { code, risk, isSwapped } = site;
    const { registers } = this;
    const bytes = elementBytes(risk.type);
    if (code.op === Op.LD || code.op === Op.ST) {
      const offset = risk.index.kind === 'number' ? risk.index.value * bytes : toWord(code.value);
      return this.checkAccess(process, site, registers[code.rx], offset, bytes);
    }
    const [first, second] = [registers[code.rd], this.operand(code, process)];
    this.checkAccess(process, site, isSwapped ? second : first, toWord(isSwapped ? first : second) * bytes, bytes);
  }

  private checkAccess(process: Process, site: AccessSite, reference: number, offset: number, bytes: number): void {
    const block = reference === 0 ? undefined : this.blockOf(reference, process);
    // An array of bytes may be longer than an index can count with its sign.
    const start = bytes === 1 ? (reference + offset) & 0xffff : reference + offset;
    if (block ? !block.isFreed && contains(block, start, bytes) : reference !== 0) return;
    if (this.blocks.leadsBack(reference, start, bytes)) return;

    const { reporter } = this;
    const { space } = process;
    const access = (): Access => accessOf(site, offset, bytes);
    if (!block) return reporter.report('null-reference', space, (blamed) => say.nullReference(blamed, access()));
    if (block.isFreed)
      return reporter.report('use-after-free', space, (blamed) => say.useAfterFree(blamed, access(), block));
    const into = reference - block.address;
    reporter.report('out-of-bounds', space, (blamed) =>
      site ? say.outOfBounds(blamed, access(), block, into) : say.shortBuffer(blamed, bytes, block, into),
    );
  }

  private checkDivision({ code, risk: { operator, written } }: RiskSite<'arithmetic'>, process: Process): void {
    const [left, right] = [this.registers[code.rd], this.operand(code, process)];
    // The kernel tells of a division by zero.
    if (toWord(left | right) >= 0 || right === 0) return;
    const result = calculate(operator, written ? toWord(left) : left, right);
    this.reporter.report('negative-division', process.space, () =>
      written
        ? say.shiftedDivision(`${toWord(left)} ${written.operator} ${written.divisor}`, result)
        : say.unsignedDivision(`${toWord(left)} ${operator} ${toWord(right)}`, result),
    );
  }

  private checkFree(process: Process): void {
    const { reporter } = this;
    const { space } = process;
    const reference = this.argument(process, 0);
    if (reference === 0) return reporter.report('null-reference', space, () => say.freesNull);
    const block = this.blockOf(reference, process);
    if (!block) return;
    if (block.isFreed) return reporter.report('bad-free', space, (blamed) => say.secondFree(blamed, block));
    if (block.address !== reference || block !== this.processes.heapOf(process).blockOf(reference))
      reporter.report('bad-free', space, () => say.freesOther);
  }

  private checkStack(process: Process): void {
    const stackPointer = this.registers[Reg.SP];
    if (stackPointer >= process.lowestStack) return;
    process.lowestStack = stackPointer;
    if (!hasFilledMemory(process.space, stackPointer)) return;
    // TacOS goes on for a while, in the frames of code that it can read again.
    process.lowestStack = 0;
    this.reportOverflow(process, false);
  }

  private reportOverflow({ space }: Process, meetsHeap: boolean): void {
    const { reporter } = this;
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
  if (!site) return { reference: '', whole: '', offset, bytes };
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
