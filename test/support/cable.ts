import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findProgram, lacking } from './system';

export const NO_SOCAT = lacking('socat', findProgram('socat'));

/** Two pseudo-terminals, joined. Plugging in again in the same folder gives the same paths. */
export async function plugCable(folder: string) {
  const [pc, board] = ['pc', 'board'].map((name) => join(folder, name));
  const socat = spawn('socat', ['pty,raw,echo=0,link=pc', 'pty,raw,echo=0,link=board'], { cwd: folder });
  const exited = once(socat, 'exit');
  while (!existsSync(pc) || !existsSync(board)) await sleep(10);
  return { pc, board, cut: () => (socat.kill(), exited) };
}

/** An environment in which udev reports these devices. serialport lists only paths that look like ports. */
export function fakeUdev(folder: string, devices: { path: string; id?: string; serial?: string }[]) {
  const records = devices.map(({ path, id = '0403:6001', serial = '' }) => {
    const [vendor, product] = id.split(':');
    return `P: /x\nN: ${path.slice(5)}\nE: DEVNAME=${path}\nE: ID_VENDOR_ID=${vendor}\nE: ID_MODEL_ID=${product}\nE: ID_SERIAL_SHORT=${serial}\n\n`;
  });
  mkdirSync(join(folder, 'bin'), { recursive: true });
  writeFileSync(join(folder, 'bin/devices'), records.join(''));
  writeFileSync(join(folder, 'bin/udevadm'), '#!/bin/sh\nexec /bin/cat "${0%/*}/devices"\n', { mode: 0o755 });
  return { PATH: `${join(folder, 'bin')}${delimiter}${process.env.PATH}` };
}

/**
 * A stand-in for TacOS's `sr`, for the bare TaC. It takes the four lines, answers each block, and writes
 * the file to sector 1 of the card on.
 */
export const RECEIVER = `
  CALL line | CALL line | CALL line | LD G5,G1 | CALL line | LD G6,G1
  LD G4,#0x1000 | ADD G5,G4
  block: LD G0,#33 | OUT G0,8 | LD G7,G6
  byte: CMP G4,G5 | JZ store | CALL get | ST G0,@G4 | ADD G4,#1 | SUB G7,#1 | JNZ byte | JMP block
  store: LD G4,#0x1000 | LD G1,#1
  sector: OUT G4,0x12 | OUT G1,0x16 | LD G0,#1 | OUT G0,0x10
  busy: IN G0,0x10 | CMP G0,#0 | JZ busy | ADD G1,#1 | ADD G4,#512 | CMP G4,G5 | JC sector
  LD G0,#33 | OUT G0,8 | HALT
  line: LD G1,#0
  digit: CALL get | CMP G0,#10 | JZ back | MUL G1,#10 | SUB G0,#48 | ADD G1,G0 | JMP digit
  get: IN G0,0x0a | AND G0,#0x40 | JZ get | IN G0,8
  back: RET`;
