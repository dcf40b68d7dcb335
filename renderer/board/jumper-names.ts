import type { Jumper } from '../../core/parts/board/setup';

/** As printed on the board. */
export const JUMPER_NAMES: Readonly<Record<Jumper, string>> = {
  tec: 'TeC',
  tac: 'TaC',
  demo1: 'DEMO1',
  demo2: 'DEMO2',
  reset: 'RESET',
};
