import { ENCODINGS, Mode, sizeOf } from '../../machines/tec7/tec/isa/instructions';
import { hex } from '../../parts/text/hex';
import { compose, text, type Text, verbatim } from '../../parts/text/language';
import type { Word } from '../learn/worksheet';
import { misreadingOf } from './misreading';
import { type PanelSlip, type Press, type Scene, writesMemory, writesRegister } from './press';

// Slips in keying bytes into the TeC's memory.

const SETAS_OF_A_PROGRAM = 3;

const digits = (byte: number): string => `${hex(byte)}H`;

/** The first byte that memory still lacks. */
export function firstMissing({ machine, intent }: Pick<Scene, 'machine' | 'intent'>): Word | undefined {
  for (const [address, value] of intent.bytes)
    if (machine.memory.cells[address] !== value) return { address, value };
  return undefined;
}

/** A guessed intent counts only where the student has plainly been following it. */
function wantedAt(address: number, { machine, presses, intent }: Scene): number | undefined {
  const isFollowed = (at: number): boolean =>
    machine.memory.cells[at] === intent.bytes.get(at) &&
    presses.some((press) => writesMemory(press) && press.address === at);
  return intent.isCertain || isFollowed(address - 1) ? intent.bytes.get(address) : undefined;
}

export function misreadByte(scene: Scene): PanelSlip | undefined {
  const {
    machine,
    intent,
    presses: [last],
  } = scene;
  const { address, selected, switches } = last;
  const slip = (wanted: number | undefined, now: () => number, place: Text): PanelSlip | undefined => {
    const misreading = wanted === undefined ? undefined : misreadingOf(wanted, switches);
    const message = misreading && compose((language) => `${place[language]}${misreading[language]}`);
    return message && { message, controls: [], since: last, isMended: () => now() === wanted };
  };

  if (writesMemory(last)) {
    // A byte that belongs next door has been shifted, however much it looks misread.
    if ([address - 1, address + 1].some((at) => intent.bytes.get(at) === switches)) return undefined;
    const place = text(`At ${digits(address)}: `, `${digits(address)} 番地: `);
    return slip(wantedAt(address, scene), () => machine.memory.cells[address], place);
  }
  if (writesRegister(last))
    return slip(
      intent.registers.get(selected),
      () => machine.cpu.readRegister(selected),
      verbatim(`${selected}: `),
    );
  if (last.button !== 'SETA' || selected !== 'MM' || !intent.isCertain) return undefined;
  if (intent.addresses.includes(switches) || intent.bytes.has(switches)) return undefined;
  return slip(
    intent.addresses.at(0) ?? firstMissing(scene)?.address,
    () => machine.io.panel.address,
    text('The address: ', '番地: '),
  );
}

export function writeForSeta(scene: Scene): PanelSlip | undefined {
  const { machine, presses, intent } = scene;
  const [last, previous, earlier] = presses as (Press | undefined)[] as [Press, Press?, Press?];
  let write: Press | undefined;
  if (writesMemory(last) && intent.bytes.get(last.address) !== last.switches) {
    const destinations = intent.isCertain ? [...intent.addresses, firstMissing(scene)?.address] : [];
    const isDestination = destinations.includes(last.switches) && last.address !== last.switches;
    if (isDestination || (!intent.bytes.has(last.address) && isAddressAfterProgram(scene))) write = last;
  } else if (
    last.button === 'SETA' &&
    previous &&
    writesMemory(previous) &&
    previous.switches === last.switches
  ) {
    // The student has seen that the address did not move, but not that a byte was overwritten.
    const wasOnPurpose =
      earlier?.button === 'SETA' ||
      writesMemory(earlier) ||
      intent.bytes.get(previous.address) === last.switches;
    if (!wasOnPurpose && previous.held !== previous.switches && previous.address !== last.switches)
      write = previous;
  }
  if (!write) return undefined;

  const { address, switches, held } = write;
  const loss = held === 0 ? verbatim('') : text(`, over ${digits(held)}`, `（元は ${digits(held)}）`);
  return {
    message: text(
      `WRITE stored ${digits(switches)} as data at ${digits(address)}${loss.en}. To go to address ${digits(switches)}, the button is SETA.`,
      `WRITE を押したので、${digits(switches)} がデータとして ${digits(address)} 番地に書き込まれました${loss.ja}。${digits(switches)} 番地へ移るボタンは SETA です。`,
    ),
    controls: write === last ? ['SETA'] : [],
    since: write,
    isMended: () =>
      machine.memory.cells[address] === held || (held === 0 && machine.io.panel.address === switches),
  };
}

export function setaForWrite(scene: Scene): PanelSlip | undefined {
  const { machine, presses, intent } = scene;
  const [last, previous] = presses;
  const { address, switches, held } = last;
  if (last.button !== 'SETA' || last.selected !== 'MM' || switches === address) return undefined;
  if (intent.addresses.includes(switches) || firstMissing(scene)?.address === switches) return undefined;
  const leavesWhereWriteIsDue =
    intent.isCertain && firstMissing(scene)?.address === address && !intent.bytes.has(switches);
  const wasDue = leavesWhereWriteIsDue || (wantedAt(address, scene) === switches && held !== switches);
  const leavesProgramUnfinished =
    !intent.isCertain &&
    writesMemory(previous) &&
    switches > address &&
    held === 0 &&
    readProgram(scene, address)?.hasEnd === false;
  // Nobody looks at one empty address after another.
  const latest = presses.slice(0, SETAS_OF_A_PROGRAM);
  const wandersOverNothing =
    !intent.isCertain &&
    new Set(latest.map((press) => press.switches)).size === SETAS_OF_A_PROGRAM &&
    latest.every((press) => press.button === 'SETA' && machine.memory.cells[press.switches] === 0);
  if (!wasDue && !leavesProgramUnfinished && !wandersOverNothing) return undefined;
  return {
    message: text(
      `SETA stored nothing: it moved the address from ${digits(address)} to ${digits(switches)}. To store a byte, the button is WRITE.`,
      `SETA を押したので、何も書き込まれずに、番地が ${digits(address)} から ${digits(switches)} へ移りました。書き込むボタンは WRITE です。`,
    ),
    controls: [],
    since: wandersOverNothing ? latest[latest.length - 1] : last,
    isMended: () => machine.io.panel.address === address,
  };
}

export function extraInca(scene: Scene): PanelSlip | undefined {
  const { machine, presses } = scene;
  const { cells } = machine.memory;
  const isExtra = (i: number): boolean => presses.at(i)?.button === 'INCA' && writesMemory(presses.at(i + 1));
  if (!isExtra(0)) return undefined;
  const wanted = wantedAt(presses[0].address, scene);
  // Passing over one byte that is right already is thrift. Doing so after each WRITE is a habit.
  const isHabit = wanted === undefined && isExtra(2) && !isExtra(4);
  if (!isHabit && (wanted === undefined || wanted === presses[0].held)) return undefined;

  const since = presses[isHabit ? 2 : 0];
  const skipped = (isHabit ? [since, presses[0]] : [since]).map(({ address }) => digits(address));
  return {
    message: text(
      `WRITE moves on to the next address by itself, so INCA has skipped ${skipped.join(' and ')}. Go back to ${skipped[0]} with DECA, and leave INCA out.`,
      `WRITE を押すと番地は自動で進むので、INCA で ${skipped.join(' 番地と ')} 番地を飛ばしてしまいました。DECA で ${skipped[0]} 番地まで戻りましょう。INCA は要りません。`,
    ),
    controls: ['DECA'],
    since,
    isMended: () => machine.io.panel.address === since.address || cells[since.address] !== since.held,
  };
}

/** The right byte, one address late or early. */
export function shiftedByte(scene: Scene): PanelSlip | undefined {
  const {
    machine,
    presses: [last],
  } = scene;
  const { address, switches } = last;
  const missing = firstMissing(scene);
  if (!writesMemory(last) || scene.intent.bytes.get(address) === switches || missing?.value !== switches)
    return undefined;
  if (Math.abs(missing.address - address) !== 1 || wantedAt(missing.address, scene) === undefined)
    return undefined;
  return {
    message: text(
      `${digits(switches)} belongs at ${digits(missing.address)}, but went to ${digits(address)}. Look at the red address lamps before each WRITE.`,
      `${digits(switches)} は ${digits(missing.address)} 番地に入れるはずですが、${digits(address)} 番地に入りました。WRITE の前に、赤いアドレスランプを確かめましょう。`,
    ),
    controls: [],
    since: last,
    isMended: () => machine.memory.cells[missing.address] === switches,
  };
}

/** The byte just after a program's end is an address that the program uses, and the program does not use this place. */
function isAddressAfterProgram(scene: Scene): boolean {
  const { address, switches } = scene.presses[0];
  const program = writesMemory(scene.presses.at(1)) ? readProgram(scene, address) : undefined;
  return (
    program?.hasEnd === true &&
    switches > address + 1 &&
    program.addresses.includes(switches) &&
    !program.addresses.includes(address)
  );
}

/** Memory from 00H up to `end`, if it reads as instructions. */
function readProgram(
  { machine, holdsTune }: Scene,
  end: number,
): { hasEnd: boolean; addresses: number[] } | undefined {
  const { cells } = machine.memory;
  if (holdsTune || end < 2 || cells[0] === 0) return undefined;
  const addresses: number[] = [];
  let hasEnd = false;
  for (let address = 0; address < end;) {
    const encoding = ENCODINGS[cells[address]];
    if (!encoding) return undefined;
    const { instruction, mode } = encoding;
    if (instruction.form.modes.length > 1 && mode !== Mode.IMMEDIATE) addresses.push(cells[address + 1]);
    address += sizeOf(instruction);
    hasEnd ||= address <= end && ['HALT', 'JMP', 'RET'].includes(instruction.mnemonic);
  }
  return { hasEnd, addresses };
}
