import type { Console } from '../../parts/devices/console';
import { signed, wrap } from '../../parts/machine/cells';
import { text } from '../../parts/text/language';
import { characterOf, codeOf } from './isa/characters';
import type { CometDesign } from './isa/design';
import { Svc } from './isa/instructions';

const LONGEST_LINE = 256;
const QUESTION_MARK = 0x3f;
const LINE_CUT = text(
  `IN takes ${LONGEST_LINE} characters of a line, and the rest is dropped`,
  `IN が読むのは 1 行の ${LONGEST_LINE} 文字までなので、残りを捨てました`,
);
const FOREIGN = text(
  'COMET has only ASCII and half-width katakana, so IN reads other characters as "?"',
  'COMET の文字は半角の英数記号とカタカナだけなので、ほかの文字は「?」として読みました',
);

/** Memory as the CPU reaches it, faults and all. */
export interface Accesses {
  read(address: number): number;
  write(address: number, value: number): void;
}

/** What SVC calls: the system behind the macros IN, OUT and RANDINT. */
export class Services {
  readonly state: { random: number };

  constructor(
    private readonly design: CometDesign,
    private readonly console: Console,
  ) {
    this.state = { random: design.seed };
  }

  /** False if there is no such service. */
  call(service: Svc, registers: Uint32Array, memory: Accesses): boolean {
    const [, first, second] = registers;
    const { bits } = this.design;
    if (service === Svc.IN) this.readLine(first, second, memory);
    else if (service === Svc.OUT) this.writeLine(first, memory.read(second), memory);
    else if (service === Svc.RANDINT)
      registers[0] = wrap(first + this.draw(wrap(second - first, bits) + 1), bits);
    else return false;
    return true;
  }

  reset(): void {
    this.state.random = this.design.seed;
  }

  /** The rest of the area stays as it was. At the end of the input the length is −1. */
  private readLine(area: number, length: number, memory: Accesses): void {
    const line = this.console.read();
    const characters = [...(line ?? '')];
    const codes = characters.slice(0, LONGEST_LINE).map((character) => codeOf(character));
    if (characters.length > LONGEST_LINE) this.console.onLoss(LINE_CUT);
    if (codes.includes(undefined)) this.console.onLoss(FOREIGN);
    codes.forEach((code, i) => memory.write(area + i, code ?? QUESTION_MARK));
    memory.write(length, wrap(line === undefined ? -1 : codes.length, this.design.bits));
  }

  private writeLine(area: number, length: number, memory: Accesses): void {
    const { bits, memory: size } = this.design;
    const count = Math.min(bits < 16 ? length : signed(length, bits), size + 1);
    let line = '';
    for (let i = 0; i < count; i++) line += characterOf(memory.read(area + i));
    if (area + count <= size) this.console.writeLine(line);
  }

  /** A whole number below `count`, from a counter whose bits are mixed. */
  private draw(count: number): number {
    let mixed = (this.state.random = (this.state.random + 0x9e3779b9) >>> 0);
    mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return Math.floor((((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32) * count);
  }
}
