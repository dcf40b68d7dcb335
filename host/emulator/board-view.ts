import { LampMeter } from '../../core/parts/board/lamp-meter';
import { LAMPS_OFF } from '../../core/parts/board/panel';
import { frontName } from '../../core/parts/board/setup';
import type { BoardView } from '../../core/protocol/events';
import { isFollowable } from './debug-views';
import type { Live } from './live';
import type { LiveBoard } from './live-board';

/** A command lasts a fifth of a millisecond, which no screen would show. */
const CARD_LAMP_SECONDS = 0.04;

type OnTheDesk = Pick<BoardView, 'setup' | 'controls' | 'speed' | 'puzzle' | 'dataName'>;

export function boardView(
  live: LiveBoard | undefined,
  { romChanged, ...desk }: OnTheDesk & { romChanged: boolean },
): BoardView {
  const { setup } = desk;
  if (!live) {
    const dark = { lamps: LAMPS_OFF, duties: new LampMeter().read(LAMPS_OFF), cardLamp: false };
    return {
      ...desk,
      ...dark,
      powered: null,
      needsPowerCycle: false,
      machine: frontName(setup.jumper),
      running: false,
      driven: null,
      selected: '',
      address: 0,
      pc: null,
      repeat: null,
    };
  }

  const { board } = live;
  const { front, tac, timing, setup: powered } = board;
  const lamps = board.lamps();
  const sampleMs = (1000 * timing.samplePeriod) / front.clock.hertz;
  return {
    ...desk,
    powered,
    needsPowerCycle: romChanged || powered.jumper !== setup.jumper || powered.revision !== setup.revision,
    ...standingOf(live),
    driven: tac.adapter.controls ?? null,
    selected: board.selected,
    address: board.address,
    cardLamp: tac.card.secondsQuiet < CARD_LAMP_SECONDS,
    lamps,
    duties: live.meter.read(lamps),
    repeat: { delayMs: sampleMs * timing.repeatDelay, intervalMs: sampleMs * timing.repeatInterval },
  };
}

export function standingOf({ name, machine }: Live): Pick<BoardView, 'machine' | 'running' | 'pc'> {
  const { running, pc } = machine.cpu;
  return { machine: name, running, pc: isFollowable(machine, 1) ? pc : null };
}
