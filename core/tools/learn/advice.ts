import {
  type ButtonName,
  type ControlName,
  type Controls,
  DATA_TOGGLES,
  isUp,
  type ToggleName,
} from '../../parts/board/controls';
import type { BoardMachine } from '../../parts/machine/machine';
import { hex, nibbles } from '../../parts/text/hex';
import { compose, text, type Text } from '../../parts/text/language';
import type { Aim, PanelKind } from './solution';
import { differenceOf, type Word, wordIn } from './worksheet';

/** Walking with INCA or DECA is quicker than setting the switches, up to this many presses. */
const LONGEST_WALK = 4;

/** What someone at the student's shoulder can know. */
export interface Situation {
  readonly panel: PanelKind;
  readonly running: boolean;
  readonly selected: string;
  readonly controls: Controls;
  /** The panel's address register. */
  readonly address: number;
  readonly read: (address: number) => number;
}

export interface FullSituation extends Situation {
  readonly register: (name: string) => number;
}

export interface Advice {
  /** Any of them may be touched next. */
  readonly controls: readonly ControlName[];
  readonly say: Text;
  /** What it is for, where that takes several presses. */
  readonly why?: Text;
  /** The word that is being keyed in. */
  readonly word?: Word;
}

export function situationOf(machine: BoardMachine, kind: PanelKind): FullSituation {
  const { cpu, memory, io } = machine;
  const { selected, controls, address } = io.panel;
  return {
    panel: kind,
    running: cpu.running,
    selected,
    controls,
    address,
    read: (at) => wordIn(memory.cells, at, kind.wordBytes),
    register: (name) => cpu.readRegister(name),
  };
}

/** The next thing to do, worked out from the board alone, so that any detour is followed. Nothing when it is done. */
export function advise(aim: Aim, now: FullSituation): Advice | undefined {
  switch (aim.kind) {
    case 'switches':
      return setSwitches(aim.value, now);
    case 'toggle':
      return setToggle(aim.name, aim.up, now);
    case 'select':
      return select(aim.position, now);
    case 'address':
      return now.address === aim.value ? undefined : (reachMemory(now) ?? goTo(aim.value, now));
    case 'register':
      return writeRegister(aim.name, aim.value, now);
    case 'memory':
      return keyInAdvice(aim.words, now);
    case 'press':
      return press(aim.button);
    case 'run':
      return (
        stop(now) ?? setToggle('STEP', aim.STEP, now) ?? setToggle('BREAK', aim.BREAK, now) ?? press('RUN')
      );
    case 'wait':
      return undefined;
  }
}

export function keyInAdvice(words: readonly Word[], now: Situation): Advice | undefined {
  const word = words.find(({ address, value }) => now.read(address) !== value);
  if (!word) return undefined;
  const { address, value } = word;
  const found = now.read(address);
  const [place, wanted, held] = [address, value, found].map((number) => digits(number, now));
  const distance = distanceTo(address, now);
  const difference = differenceOf(value, found);
  const why =
    distance === -1 && found !== 0
      ? text(
          `${place} is wrong: ${difference.en}. Go back and write it again.`,
          `${place} 番地が違います。${difference.ja}。戻って書き直しましょう。`,
        )
      : text(
          `${place} should hold ${wanted}. It holds ${held}.`,
          `${place} 番地を ${wanted} にします（今は ${held}）。`,
        );
  const purpose = text(`to store it at ${place}`, `${place} 番地に書き込みます`);
  const next =
    reachMemory(now) ?? (distance === 0 ? enter(value, found, 'WRITE', purpose, now) : goTo(address, now));
  return { ...next, why, word };
}

function writeRegister(name: string, value: number, now: FullSituation): Advice | undefined {
  const found = now.register(name);
  if (found === value && !now.running) return undefined;
  const [wanted, held] = [digits(value, now), digits(found, now)];
  const why = text(
    `${name} should hold ${wanted}. It holds ${held}.`,
    `${name} を ${wanted} にします（今は ${held}）。`,
  );
  const purpose = text(`to store it in ${name}`, `${name} に書き込みます`);
  return stop(now) ?? { ...(select(name, now) ?? enter(value, found, 'WRITE', purpose, now)), why };
}

function reachMemory(now: Situation): Advice | undefined {
  const { memoryPositions } = now.panel;
  return stop(now) ?? (memoryPositions.includes(now.selected) ? undefined : select(memoryPositions[0], now));
}

function goTo(address: number, now: Situation): Advice {
  const place = digits(address, now);
  const distance = distanceTo(address, now);
  if (distance === 0 || Math.abs(distance) > LONGEST_WALK) {
    const next = enter(
      address,
      now.address,
      'SETA',
      text(`to go to ${place}`, `${place} 番地へ移ります`),
      now,
    );
    const first = text(`First the address, ${place}. `, `まず番地（${place}）です。`);
    return next.controls[0] === 'SETA'
      ? next
      : { ...next, say: compose((language) => first[language] + next.say[language]) };
  }
  const button = distance > 0 ? 'INCA' : 'DECA';
  return {
    controls: [button],
    say: text(`Press ${button}, to reach ${place}.`, `${place} 番地になるまで ${button} を押します。`),
  };
}

/** The TaC shifts each byte in at the low end, so the high byte is due unless it is there already. */
function enter(value: number, present: number, button: ButtonName, purpose: Text, now: Situation): Advice {
  const highByteIsDue = now.panel.wordBytes === 2 && (present & 0xff) !== value >> 8;
  return (
    setSwitches(highByteIsDue ? value >> 8 : value & 0xff, now) ?? {
      controls: [button],
      say: text(`Press ${button}, ${purpose.en}.`, `${button} を押して、${purpose.ja}。`),
    }
  );
}

function setSwitches(byte: number, now: Situation): Advice | undefined {
  const controls = DATA_TOGGLES.filter((_, i) => (byte ^ now.controls.data) & (0x80 >> i));
  const bits = nibbles(byte);
  if (controls.length === 0) return undefined;
  return { controls, say: text(`Set the switches to ${bits}.`, `データスイッチを ${bits} にします。`) };
}

function setToggle(name: ToggleName, up: boolean, now: Situation): Advice | undefined {
  if (isUp(now.controls, name) === up) return undefined;
  const say = up
    ? text(`Put ${name} up.`, `${name} を上げます。`)
    : text(`Put ${name} down.`, `${name} を下げます。`);
  return { controls: [name], say };
}

function select(position: string, now: Situation): Advice | undefined {
  const { positions, wordBytes } = now.panel;
  const distance = positions.indexOf(position) - positions.indexOf(now.selected);
  if (distance === 0) return undefined;
  const arrow = distance < 0 ? '←' : '→';
  // A running TaC ignores the arrows.
  return (
    (wordBytes === 2 ? stop(now) : undefined) ?? {
      controls: [distance < 0 ? 'LEFT' : 'RIGHT'],
      say: text(
        `Press ${arrow} until ${position} is chosen.`,
        `${position} になるまで ${arrow} を押します。`,
      ),
    }
  );
}

function stop(now: Situation): Advice | undefined {
  return now.running ? press('STOP') : undefined;
}

function press(button: ButtonName): Advice {
  return { controls: [button], say: text(`Press ${button}.`, `${button} を押します。`) };
}

/** In words, from the one that the panel is at. */
function distanceTo(address: number, { address: at, panel: { wordBytes } }: Situation): number {
  return Math.floor(address / wordBytes) - Math.floor(at / wordBytes);
}

function digits(value: number, { panel }: Situation): string {
  return `${hex(value, 2 * panel.wordBytes)}H`;
}
