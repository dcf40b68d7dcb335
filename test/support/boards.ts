import { Board } from '../../core/machines/tec7/board';
import { buildFirmware } from '../../core/machines/tec7/tac/firmware';
import type { Setup } from '../../core/parts/board/setup';
import type { Disk } from '../../core/parts/card/disk';
import { loadProgram } from '../../core/parts/machine/machine';
import { expand } from './source';

export function tacBinary(code: string, address = 0) {
  return buildFirmware([expand(code)], { address }).binary;
}

/** A board with a terminal on its USB port, not yet booted. */
export function boardWith(setup: Partial<Setup> = {}, card?: Disk) {
  const board = new Board({ revision: 'v2', jumper: 'tac', ...setup });
  board.tac.card.insert(card);
  const received: number[] = [];
  board.tac.serial.onByte = (byte) => received.push(byte);
  const wait = (seconds: number) => board.advanceTo(board.seconds + seconds);
  const read = () => Buffer.from(received.splice(0)).toString('latin1');
  return {
    board,
    wait,
    read,
    boot(seconds = 0.5) {
      board.boot();
      wait(seconds);
      return read();
    },
    /** Sends text, and returns what comes back within `seconds`. */
    say(text: string, seconds = 0.5) {
      board.tac.serial.send(Buffer.from(text, 'latin1'));
      wait(seconds);
      return read();
    },
  };
}

export function tacWith(code: string, card?: Disk, revision: Setup['revision'] = 'v2') {
  const { board } = boardWith({ revision }, card);
  loadProgram(board.tac, buildFirmware([expand(code)], { revision }).program);
  return board.tac;
}

/** Deep equality is slow on 64 KiB. */
export function comparable(state) {
  return JSON.stringify(state, (_, value) =>
    value instanceof Uint8Array ? Buffer.from(value).toString('hex') : value,
  );
}

/** Without the shortcuts. */
export function plain(tac) {
  tac.cpu.usesBursts = tac.runner.skipsIdleLoops = false;
  return tac;
}
