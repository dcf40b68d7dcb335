import { LampMeter } from '../../../core/parts/board/lamp-meter';
import { LAMPS_OFF } from '../../../core/parts/board/panel';
import { frontName, type Setup } from '../../../core/parts/board/setup';
import type { BoardView } from '../../../core/protocol/events';
import { isJustAfterHalt } from '../../../core/tools/debug/halt';
import { isFollowable } from './debug-views';
import type { LiveBoard } from './live-board';
import type { LiveMachine } from './live-machine';

/** A command lasts a fifth of a millisecond, which no screen would show. */
const CARD_LAMP_SECONDS = 0.04;

/** The part of the view that depends on the power. */
type PoweredView = Omit<
  BoardView,
  'setup' | 'controls' | 'speed' | 'puzzle' | 'dataName' | 'needsPowerCycle'
>;

export function darkView({ jumper }: Setup): PoweredView {
  return {
    powered: null,
    machine: frontName(jumper),
    running: false,
    halted: false,
    awaitsInput: false,
    pc: null,
    driven: null,
    selected: '',
    address: 0,
    cardLamp: false,
    lamps: LAMPS_OFF,
    duties: new LampMeter().read(LAMPS_OFF),
    repeat: null,
  };
}

export function poweredView(live: LiveBoard): PoweredView {
  const { board } = live;
  const { front, tac, timing } = board;
  const lamps = board.lamps();
  const sampleMs = (1000 * timing.samplePeriod) / front.clock.hertz;
  return {
    powered: board.setup,
    ...runState(live),
    halted: isJustAfterHalt(front),
    awaitsInput: live.input.isWaiting,
    driven: tac.adapter.controls ?? null,
    selected: board.selected,
    address: board.address,
    cardLamp: tac.card.secondsQuiet < CARD_LAMP_SECONDS,
    lamps,
    duties: live.meter.read(lamps),
    repeat: { delayMs: sampleMs * timing.repeatDelay, intervalMs: sampleMs * timing.repeatInterval },
  };
}

export function runState({ name, machine }: LiveMachine): Pick<BoardView, 'machine' | 'running' | 'pc'> {
  const { running, pc } = machine.cpu;
  return { machine: name, running, pc: isFollowable(machine, 1) ? pc : null };
}
