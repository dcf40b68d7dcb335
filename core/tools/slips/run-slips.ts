import { TUNE_REGION } from '../../machines/tec7/tec/firmware';
import { FIRST_VECTOR } from '../../machines/tec7/tec/interrupts';
import { addressIn, cellsPerWord, type Machine } from '../../parts/machine/machine';
import { hex } from '../../parts/text/hex';
import { text, verbatim } from '../../parts/text/language';
import { firstMissing } from './keying-slips';
import { type PanelSlip, type Scene, writesMemory, writesRegister } from './press';

// Slips with the registers, RUN and RESET.

/** A second WRITE to a register is a correction. A third is a program going into it. */
const WRITES_OF_A_PROGRAM = 3;
/** Within so many instructions, a program that goes on after a HALT has shown itself. */
const LOOK_AHEAD = 64;

export function programInRegister({ machine, presses, intent }: Scene): PanelSlip | undefined {
  const [last] = presses;
  if (!writesRegister(last) || intent.registers.has(last.selected)) return undefined;
  const { selected } = last;
  const end = presses.findIndex((press) => !writesRegister(press));
  const writes = presses.slice(0, end < 0 ? undefined : end);
  const wordBytes = cellsPerWord(machine);
  const wasMeantForMemory = intent.isCertain && firstMissing({ machine, intent })?.value === last.switches;
  const isLongRun =
    writes.length === (WRITES_OF_A_PROGRAM - 1) * wordBytes + 1 &&
    writes.some(({ switches }) => switches !== last.switches);
  if (!isLongRun && !(wasMeantForMemory && writes.length === 1)) return undefined;

  const position = wordBytes === 1 ? 'MM' : 'MD';
  const message = isLongRun
    ? text(
        `${writes.length} WRITEs in a row went into the register ${selected}, each over the last. To store in memory, first choose ${position} with →.`,
        `${writes.length} 回続けてレジスタ ${selected} に上書きしました。主記憶に書き込むには、先に → で ${position} を選びます。`,
      )
    : text(
        `That went into the register ${selected}, and not into memory. First choose ${position} with →.`,
        `主記憶ではなく、レジスタ ${selected} に書き込みました。先に → で ${position} を選びます。`,
      );
  return {
    message,
    controls: ['RIGHT'],
    since: writes[writes.length - 1],
    isMended: () => machine.io.panel.selected === position,
  };
}

export function runWithoutReset({ machine, presses: [last], holdsTune }: Scene): PanelSlip | undefined {
  if (last.button !== 'RUN' || !last.afterHalt || holdsTune || hasProgramAtPc(machine)) return undefined;
  const place = `${addressIn(machine.memory, machine.cpu.pc)}H`;
  const isTec = cellsPerWord(machine) === 1;
  const wayOut = isTec
    ? text('To run it again, press RESET first.', 'もう一度実行するには、先に RESET を押します。')
    : text(
        'To run it again, set PC to its start first.',
        'もう一度実行するには、先に PC を先頭の番地に戻します。',
      );
  return {
    message: text(
      `RUN went on from ${place}, just after the HALT, where there is no program. ${wayOut.en}`,
      `RUN は HALT の次の ${place} 番地から実行を続けましたが、そこにプログラムはありません。${wayOut.ja}`,
    ),
    controls: isTec ? ['RESET'] : ['STOP'],
    since: last,
  };
}

export function runWithoutStep({ machine, presses: [last], intent }: Scene): PanelSlip | undefined {
  if (last.button !== 'RUN' || last.running || !intent.isStepped || machine.io.panel.controls.step)
    return undefined;
  return {
    message: text(
      'STEP was down, so the program ran on at full speed. Press RESET, put STEP up, and then press RUN.',
      'STEP が下がっていたので、一気に実行してしまいました。RESET を押し、STEP を上げてから RUN を押します。',
    ),
    controls: ['STEP'],
    since: last,
  };
}

export function runWithNothing({ machine, presses, holdsTune }: Scene): PanelSlip | undefined {
  const [last] = presses;
  const end = holdsTune ? TUNE_REGION.size : FIRST_VECTOR;
  const startsInRom = !holdsTune && machine.cpu.pc >= FIRST_VECTOR;
  if (
    last.button !== 'RUN' ||
    last.running ||
    startsInRom ||
    machine.memory.cells.subarray(0, end).some(Boolean)
  )
    return undefined;
  const what = holdsTune ? text('tune', '曲データ') : text('program', 'プログラム');
  const cause = presses.some(writesRegister)
    ? text('Your WRITEs went into a register. ', 'WRITE した値は、レジスタに入りました。')
    : verbatim('');
  return {
    message: text(
      `There is no ${what.en} in memory. ${cause.en}Press RESET, choose MM with →, and key it in from 00H.`,
      `主記憶に${what.ja}が入っていません。${cause.ja}RESET を押し、→ で MM を選んで、00H 番地から打ち込みます。`,
    ),
    controls: ['RESET'],
    since: last,
  };
}

/** RESET is also the way to clear a register on purpose, so unless we know better, it takes a RUN to tell. */
export function resetAfterSetting({ machine, presses, intent, holdsTune }: Scene): PanelSlip | undefined {
  const [last] = presses;
  if (holdsTune || last.running || (last.button !== 'RUN' && last.button !== 'RESET')) return undefined;
  const lastRun = presses.findIndex(({ button }, i) => i > 0 && button === 'RUN');
  const recent = presses.slice(0, lastRun < 0 ? undefined : lastRun);
  const written = recent.findIndex(writesRegister);
  if (written < 0) return undefined;
  const { selected, switches } = recent[written];
  const reset = recent.slice(0, written).findLast(({ button }) => button === 'RESET');
  const isWanted = intent.registers.get(selected) === switches;
  const wasOnlyAStray = recent.slice(0, written).some(writesMemory);
  if (!reset || switches === 0 || wasOnlyAStray) return undefined;
  if (last.button === 'RESET' ? !isWanted || reset !== last : intent.isCertain && !isWanted) return undefined;
  return {
    message: text(
      `RESET cleared the ${hex(switches)}H that you had put in ${selected}. The order is RESET, then set ${selected}, then RUN.`,
      `${selected} に入れた ${hex(switches)}H は、RESET で消えました。RESET、${selected} への書き込み、RUN の順に操作します。`,
    ),
    controls: [],
    since: reset,
    isMended: () => machine.cpu.readRegister(selected) === switches,
  };
}

/** A program may HALT as a pause. Then real instructions follow, up to one that ends them. */
function hasProgramAtPc({ cpu, inspector }: Machine): boolean {
  for (let address = cpu.pc, count = 0; count < LOOK_AHEAD; count++) {
    const { text: spelling, cells, flow } = inspector.decode(address, () => undefined);
    if (spelling === '' || spelling === 'NO') return false;
    if (spelling === 'HALT' || flow !== 'other') return true;
    address += cells.length;
  }
  return true;
}
