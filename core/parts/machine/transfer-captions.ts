import { hex } from '../text/hex';
import { text, verbatim, type Text } from '../text/language';
import { Place, type AluOperator, type MemoryAccess, type Operand, type Translation } from './datapath';
import type { Inspector, InterruptSource } from './inspector';

/** How one machine's numbers and flags are written. */
export interface Notation extends Pick<Inspector, 'flagRegister' | 'flags'> {
  value(value: number): string;
  address(address: number): string;
}

const PLACE_NAMES: Readonly<Record<string, Text | undefined>> = {
  [Place.FIRST]: text('the instruction', '命令の中'),
  [Place.SECOND]: text('the instruction', '命令の中'),
  [Place.ADDRESS]: text('the effective address', '実効アドレス'),
  [Place.RIGHT]: text('the ALU', 'ALU'),
  [Place.RESULT]: text('the ALU', 'ALU'),
  [Place.CONTROL]: text('the control unit', '制御装置'),
};

function nameOf(place: string): Text {
  return PLACE_NAMES[place] ?? verbatim(place);
}

/** In Japanese, Latin letters are set off by spaces. */
function sentence(en: string, ja: string): Text {
  const spaced = ja.replace(/([\w)])([ぁ-ヿ一-鿿])/g, '$1 $2').replace(/([ぁ-ヿ一-鿿])([\w#-])/g, '$1 $2');
  return text(en[0].toUpperCase() + en.slice(1), spaced);
}

/** One sentence for each kind of transfer. */
export class Captions {
  readonly nothing = text('There is nothing to do.', '何もしません。');
  readonly halt = text('The CPU stops.', 'CPU が止まります。');
  readonly abandon = text(
    'The instruction is abandoned, and PC goes back to it.',
    '命令を中断し、PC をこの命令の番地に戻します。',
  );

  constructor(private readonly notation: Notation) {}

  fetchAddress(address: number, isFirst: boolean): Text {
    const place = this.notation.address(address);
    return isFirst
      ? sentence(
          `PC puts ${place} on the address bus, to ask for the next instruction.`,
          `次の命令を取り出すため、PCの値${place}をアドレスバスに出します。`,
        )
      : sentence(
          `The instruction has a second part, so PC puts ${place} on the address bus.`,
          `この命令には続きがあるので、PCの値${place}をアドレスバスに出します。`,
        );
  }

  fetch(word: number, pc: number): Text {
    const [value, next] = [this.notation.value(word), this.notation.address(pc)];
    return sentence(
      `${value} comes over the data bus into the instruction register, and PC moves on to ${next}.`,
      `${value}がデータバスを通って命令レジスタに入り、PCは${next}に進みます。`,
    );
  }

  decode(instruction: string, summary: Text): Text {
    return instruction === ''
      ? summary
      : text(
          `The control unit reads it as ${instruction}: ${summary.en[0].toLowerCase()}${summary.en.slice(1)}`,
          `制御装置が ${instruction} と解読します：${summary.ja}`,
        );
  }

  effectiveAddress(sum: number, base: Operand, index: Operand | undefined): Text {
    const { notation } = this;
    const [place, first] = [notation.address(sum), notation.address(base.value)];
    const source = nameOf(base.place);
    if (!index)
      return sentence(
        `${place} from ${source.en} is the effective address.`,
        `${source.ja}の値${place}が実効アドレスになります。`,
      );
    const second = notation.value(index.value);
    return sentence(
      `${first} and ${index.place}'s ${second} add up to the effective address, ${place}.`,
      `${first}に${index.place}の値${second}を足して、実効アドレス${place}を求めます。`,
    );
  }

  memoryAddress(via: string, address: number, writes: boolean): Text {
    const [place, source] = [this.notation.address(address), nameOf(via)];
    const what = via === Place.ADDRESS ? `${source.en} ${place}` : `${place} from ${source.en}`;
    return sentence(
      `${what} goes on the address bus, to say where to ${writes ? 'write' : 'read'}.`,
      `${writes ? '書き込む' : '読み出す'}番地として、${source.ja}の値${place}をアドレスバスに出します。`,
    );
  }

  translation({ address, physical }: MemoryAccess, how: Translation): Text {
    const { notation } = this;
    const [from, to] = [notation.address(address), notation.address(physical ?? 0)];
    if (how.kind === 'base/limit') {
      const [base, limit] = [notation.address(how.base), notation.address(how.limit)];
      return physical === undefined
        ? sentence(
            `${from} is not below the limit, ${limit}, so it does not reach memory.`,
            `${from}はリミット${limit}以上なので、主記憶には届きません。`,
          )
        : sentence(
            `${from} is below the limit, and adding the base, ${base}, gives the physical address ${to}.`,
            `${from}はリミット未満なので、ベース${base}を足して物理アドレス${to}にします。`,
          );
    }
    const page = `${hex(address >> 8)}H`;
    if (physical === undefined)
      return sentence(
        `Page ${page} is not in the TLB: a TLB miss.`,
        `ページ${page}はTLBにありません（TLBミス）。`,
      );
    const frame = `${hex(physical >> 8)}H`;
    return sentence(
      `The TLB has page ${page} in frame ${frame}, so the physical address is ${to}.`,
      `TLBによるとページ${page}はフレーム${frame}にあるので、物理アドレスは${to}です。`,
    );
  }

  read(to: string, { address, value }: MemoryAccess): Text {
    const [place, shown, target] = [this.notation.address(address), this.held(to, value), nameOf(to)];
    return sentence(
      `${target.en} takes ${shown} from ${place} over the data bus.`,
      `${place}番地の値${shown}が、データバスを通って${target.ja}に入ります。`,
    );
  }

  refusedRead(to: string): Text {
    const target = nameOf(to);
    return sentence(
      `Nothing was read, so ${target.en} takes 0.`,
      `読み出せないので、${target.ja}には0が入ります。`,
    );
  }

  write(from: string, { address, value, ignored }: MemoryAccess): Text {
    const [place, shown] = [this.notation.address(address), this.held(from, value)];
    return ignored
      ? sentence(
          `${from} sends ${shown}, but ${place} is ROM and stays as it is.`,
          `${from}の値${shown}を送りますが、${place}番地はROMなので変わりません。`,
        )
      : sentence(
          `${from}'s ${shown} goes over the data bus and is stored at ${place}.`,
          `${from}の値${shown}をデータバスで送り、${place}番地に書き込みます。`,
        );
  }

  push(from: string, value: number): Text {
    const shown = this.held(from, value);
    if (from === 'PC')
      return sentence(
        `PC's ${shown}, the address to come back to, is pushed onto the stack.`,
        `戻り番地として、PCの値${shown}をスタックに積みます。`,
      );
    const source = nameOf(from);
    return sentence(
      `${shown} from ${source.en} is pushed onto the stack.`,
      `${source.ja}の値${shown}をスタックに積みます。`,
    );
  }

  pop(to: string, value: number): Text {
    const [shown, target] = [this.held(to, value), nameOf(to)];
    return sentence(
      `${target.en} takes ${shown} from the top of the stack.`,
      `スタックから${shown}を取り出して、${target.ja}に入れます。`,
    );
  }

  moveStack({ place, value }: Operand, grows: boolean): Text {
    const shown = this.notation.address(value);
    return grows
      ? sentence(
          `${place} goes down to ${shown}, to make room on the stack.`,
          `スタックに場所を空けるため、${place}を${shown}に減らします。`,
        )
      : sentence(
          `${place} goes up to ${shown}, past what was taken.`,
          `取り出した分だけ、${place}を${shown}に増やします。`,
        );
  }

  portAddress(port: number, device: Text | undefined): Text {
    const place = `${hex(port)}H`;
    return device
      ? sentence(
          `The I/O address ${place} goes on the address bus, and chooses a device: ${device.en}.`,
          `I/Oアドレス${place}をアドレスバスに出して、「${device.ja}」を選びます。`,
        )
      : sentence(
          `The I/O address ${place} goes on the address bus, but no device has it.`,
          `I/Oアドレス${place}をアドレスバスに出しますが、そこに装置はありません。`,
        );
  }

  input(to: string, value: number): Text {
    const shown = this.notation.value(value);
    return sentence(
      `${to} takes ${shown} from the I/O interface over the data bus.`,
      `入出力インタフェースからの値${shown}が、データバスを通って${to}に入ります。`,
    );
  }

  output(from: string, value: number): Text {
    const shown = this.notation.value(value);
    return sentence(
      `${from} sends ${shown} over the data bus to the I/O interface.`,
      `${from}の値${shown}を、データバスで入出力インタフェースに送ります。`,
    );
  }

  copy(from: string, to: string, value: number): Text {
    const [shown, source, target] = [this.held(to, value), nameOf(from), nameOf(to)];
    if (to === 'PC')
      return sentence(
        `PC takes ${shown}, so the next instruction will come from there.`,
        `PCに${shown}を入れるので、次の命令はその番地から取り出します。`,
      );
    return from === Place.RESULT
      ? sentence(`The result, ${shown}, goes into ${to}.`, `計算結果の${shown}を${to}に入れます。`)
      : sentence(
          `${target.en} takes ${shown} from ${source.en}.`,
          `${source.ja}の値${shown}を${target.ja}に入れます。`,
        );
  }

  calculate(operator: AluOperator, left: Operand, right: number, result: number): Text {
    const [a, b, answer] = [left.value, right, result].map((value) => this.notation.value(value));
    if (operator !== '<<' && operator !== '>>') {
      const sum = `${a} ${operator} ${b} = ${answer}`;
      return sentence(
        `${left.place} goes into the ALU, which works out ${sum}.`,
        `${left.place}の値をALUに入れて、${sum}を計算します。`,
      );
    }
    const way = operator === '<<' ? text('left', '左') : text('right', '右');
    return sentence(
      `The ALU shifts ${left.place}'s ${a} ${way.en} by ${right} ${right === 1 ? 'bit' : 'bits'}, giving ${answer}.`,
      `ALUが${left.place}の値${a}を${way.ja}に${right}ビットシフトして、${answer}にします。`,
    );
  }

  flags(value: number): Text {
    const codes = this.conditionCodes(value);
    return sentence(
      `The flags note what the result was like: ${codes}.`,
      `結果の特徴をフラグに記録します（${codes}）。`,
    );
  }

  condition(flags: number, holds: boolean): Text {
    const codes = this.conditionCodes(flags);
    return holds
      ? sentence(`With ${codes} the condition holds.`, `フラグは${codes}で、条件が成り立ちます。`)
      : sentence(
          `With ${codes} the condition does not hold, so there is no jump.`,
          `フラグは${codes}で、条件が成り立たないのでジャンプしません。`,
        );
  }

  set(register: string, before: number, value: number): Text {
    const { flagRegister, flags } = this.notation;
    if (register !== flagRegister) {
      const shown = this.held(register, value);
      return sentence(`${register} becomes ${shown}.`, `${register}は${shown}になります。`);
    }
    const changed = flags.filter(({ mask }) => (before ^ value) & mask);
    if (changed.length === 0) return text('The flags stay as they are.', 'フラグは変わりません。');
    const list = this.flagList(changed, value);
    const enable = changed.find(({ name }) => name === 'E');
    if (!enable) return sentence(`The control unit sets ${list}.`, `制御装置が${list}にします。`);
    return value & enable.mask
      ? sentence(`${list}: interrupts are now allowed.`, `${list}にして、割込みを許可します。`)
      : sentence(`${list}: interrupts must now wait.`, `${list}にして、割込みを禁止します。`);
  }

  request({ name, isException }: InterruptSource): Text {
    return isException
      ? text(`The CPU takes an exception: ${name.en}.`, `例外（${name.ja}）が起きました。`)
      : text(
          `The CPU takes an interrupt (${name.en}) before its next instruction.`,
          `次の命令の前に、割込み（${name.ja}）を受け付けます。`,
        );
  }

  vectorAddress(address: number): Text {
    const place = this.notation.address(address);
    return sentence(
      `${place}, the address of the interrupt vector, goes on the address bus.`,
      `割込みベクタの番地${place}をアドレスバスに出します。`,
    );
  }

  vector(handler: number): Text {
    const place = this.notation.address(handler);
    return sentence(
      `PC takes ${place} from the vector, so the handler there runs next.`,
      `ベクタの値${place}がPCに入り、次はその番地の割込みルーチンを実行します。`,
    );
  }

  private held(register: string, value: number): string {
    return register === 'PC' ? this.notation.address(value) : this.notation.value(value);
  }

  /** The flags that are not about interrupts or privilege. */
  private conditionCodes(value: number): string {
    return this.flagList(
      this.notation.flags.filter(({ name }) => !['E', 'P', 'I'].includes(name)),
      value,
    );
  }

  private flagList(flags: Notation['flags'], value: number): string {
    return flags.map(({ name, mask }) => `${name}=${Number((value & mask) !== 0)}`).join(' ');
  }
}
