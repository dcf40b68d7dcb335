import { readFileSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { Board } from '../../core/machines/tec7/board';
import { readRomFile } from '../../core/machines/tec7/tac/rom-file';
import { Button } from '../../core/parts/board/controls';
import type { Revision } from '../../core/parts/board/setup';
import { SerialLine } from '../../host/usb/serial-line';
import { plugCable } from './cable';
import { scratch } from './scratch';

export interface CabledOptions {
  revision?: Revision;
  /** The path of a ROM file. */
  ipl?: string;
  /** What reaches the PC in place of the nth byte after RUN. */
  damage?: (byte: number, n: number) => number[];
}

/** An emulated board at the far end of a socat cable. RUN is pressed the moment that a keying ends. */
export async function cabledBoard({ revision = 'v2', ipl, damage = (byte) => [byte] }: CabledOptions = {}) {
  const folder = scratch();
  const cable = await plugCable(folder.path);
  const line = await SerialLine.open(cable.board);
  const rom = ipl ? readRomFile({ name: ipl, bytes: readFileSync(ipl) }, revision) : undefined;
  const board = new Board({ revision, jumper: 'tec' }, { rom });
  const sent: number[] = [];
  let [wasKeying, count] = [false, -Infinity];
  board.tac.serial.onByte = (byte) => sent.push(...(count < 0 ? [byte] : damage(byte, count++)));
  board.boot();
  board.advanceTo(0.5);
  line.listen((bytes) => board.tac.serial.send(bytes));

  const timer = setInterval(() => {
    board.advanceTo(board.seconds + 0.02);
    const isKeying = Boolean(board.tac.adapter.controls);
    if (wasKeying && !isKeying) {
      count = 0;
      board.act(Button.RUN);
    }
    wasKeying = isKeying;
    if (sent.length > 0) void line.write(Uint8Array.from(sent.splice(0))).catch(() => undefined);
  }, 10);
  onTestFinished(async () => {
    clearInterval(timer);
    await line.close();
    await cable.cut();
  });
  return { board, cable, folder };
}
