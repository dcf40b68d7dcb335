// Reads from the kernel's variables how a program that it ran has ended.
import { lineAt, type PlacedLine } from '../../../parts/asm/assembly';
import type { Machine } from '../../../parts/machine/machine';
import { hex } from '../../../parts/text/hex';
import { text, type Text } from '../../../parts/text/language';
import { errorText } from './error-numbers';
import { kernelAddress } from './addresses';

export interface Ending {
  /** Signed. A negative one is one of TacOS's error numbers. */
  readonly status: number;
  /** Why the kernel stopped the program, if it did not exit of its own accord. */
  readonly fault?: Text;
}

interface Fault {
  readonly cause: (address: string) => Text;
  /** The CPU finishes such an instruction first, so the saved PC is past it. */
  readonly completes?: boolean;
}

const EPRIVVIO = -23;
/** In a process's record. */
const USER_PC = 254;

const PRIVILEGED: Fault = {
  cause: () =>
    text(
      'a privileged instruction. HALT is for the kernel only, and IN and OUT need I/O privilege',
      '特権命令です。HALT はカーネル専用で、IN と OUT には I/O 特権が必要です',
    ),
};

/** By the labels in faults.s. */
const FAULTS: Readonly<Record<string, Fault>> = {
  noPageFault: {
    cause: (at) => text(`it has no memory at ${at}`, `${at} 番地にはメモリがありません`),
  },
  protectionFault: {
    cause: (at) =>
      text(
        `memory violation at ${at}: a write to code or a string constant, perhaps through null, or a jump into data`,
        `${at} 番地でメモリ保護違反です。コードや文字列定数への書き込み（null の参照など）か、データへのジャンプです`,
      ),
    completes: true,
  },
  oddAddressFault: {
    cause: (at) => text(`a word at the odd address ${at}`, `奇数の ${at} 番地をワードとして読み書きしました`),
    completes: true,
  },
  stackFault: {
    cause: () =>
      text(
        'stack overflow. Does a recursion never end?',
        'スタックオーバーフローです。再帰が止まらなくなっていませんか',
      ),
  },
  memoryFullFault: {
    cause: (at) =>
      text(`no memory is left for address ${at}`, `${at} 番地に割り当てるメモリが残っていません`),
  },
  zeroDivisorFault: { cause: () => text('division by zero', '0 で割りました'), completes: true },
  privilegeFault: PRIVILEGED,
  undefinedFault: { cause: () => text('an undefined instruction', '未定義の命令です') },
  unknownCallFault: {
    cause: () => text('there is no system call of that number', 'その番号のシステムコールはありません'),
    completes: true,
  },
  pastInputFault: {
    cause: () =>
      text('it went on reading after the end of its input', '入力が終わったあとも読み続けています'),
    completes: true,
  },
};

/** These are no instruction's fault. */
const INTERRUPTIONS: Readonly<Record<string, Text>> = {
  badCardFault: text(
    'the program was stopped, since the card is missing, damaged, write-protected or not FAT16',
    'カードがないか、壊れているか、書き込み禁止か、FAT16 でないため、プログラムを止めました',
  ),
  ctrlCFault: text('the program was stopped with Ctrl+C', 'Ctrl+C でプログラムを止めました'),
};

/** Undefined until the kernel of `withKernel` has halted. `lines` are the program's own. */
export function endingOf({ cpu, memory }: Machine, lines: readonly PlacedLine[] = []): Ending | undefined {
  if (cpu.running || cpu.stopReason !== 'halt') return undefined;
  const wordAt = (address: number): number => (memory.cells[address] << 8) | memory.cells[address + 1];
  const variable = (name: string): number => wordAt(kernelAddress(name));

  // HALT stops the CPU even in user mode, before the kernel can do anything about it.
  if (cpu.pc === kernelAddress('onPrivilege')) {
    const pc = wordAt(variable('runningProcess') + USER_PC);
    return { status: EPRIVVIO, fault: explain(PRIVILEGED, pc, pc, lines) };
  }
  if (cpu.pc !== kernelAddress('afterExit')) return undefined;

  const status = (variable('exitStatus') << 16) >> 16;
  const reasonIn = <T>(table: Readonly<Record<string, T>>): T | undefined =>
    Object.entries(table).find(([label]) => kernelAddress(label) === variable('stopReason'))?.[1];
  const fault = reasonIn(FAULTS);
  return {
    status,
    fault: fault
      ? explain(fault, variable('stopPc'), variable('stopAddress'), lines)
      : reasonIn(INTERRUPTIONS),
  };
}

/** The fault, or else the status, with what TacOS's shell would take a negative one to mean. */
export function describeEnding({ status, fault }: Ending): Text {
  if (fault) return fault;
  const error = errorText(status);
  return text(
    `the program ended with exit status ${status}${error ? ` (${error.en})` : ''}`,
    `プログラムは終了コード ${status}${error ? `（${error.ja}）` : ' '}で終了しました`,
  );
}

function explain(
  { cause, completes }: Fault,
  pc: number,
  address: number,
  lines: readonly PlacedLine[],
): Text {
  const line = lineAt(lines, completes ? pc - 1 : pc);
  const source = line ? `${line.file}:${line.line}: ` : '';
  const { en, ja } = cause(`${hex(address, 4)}H`);
  return text(
    `${source}the program was stopped ${completes ? 'before' : 'at'} ${hex(pc, 4)}H: ${en}`,
    `${source}プログラムを ${hex(pc, 4)}H 番地${completes ? 'の手前' : ''}で止めました。${ja}`,
  );
}
