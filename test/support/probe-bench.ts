// An emulated board and a student in front of it, in board time.
import { Board } from '../../core/machines/tec7/board';
import { readTecBinary } from '../../core/machines/tec7/tec/asm/binary';
import type { Tec } from '../../core/machines/tec7/tec/tec';
import { Button } from '../../core/parts/board/controls';
import type { Setup } from '../../core/parts/board/setup';
import type { ProbeName, ProbeView, Prompt, Reply } from '../../core/tools/usb/probe-view';
import { Dialogue, type ProbeLine } from '../../core/tools/probes/dialogue';
import { runProbe } from '../../core/tools/probes/run-probe';

export interface Circumstances extends Partial<Setup> {
  /** With the TaC's relay and TWRITE. Otherwise the line goes straight to the TeC, which is many times quicker. */
  wholeBoard?: boolean;
  rom?: Uint8Array;
  prepare?: (tec: Tec) => void;
  /** What reaches the PC in place of the nth byte from the board. */
  cable?: (byte: number, n: number) => number[];
  /** Called at each look at the line while there is a prompt with replies. */
  student?: (prompt: Prompt, tec: Tec) => Reply | undefined;
  pressesRunAfter?: number;
}

export async function probe(name: ProbeName, circumstances: Circumstances = {}) {
  const { revision = 'v2', jumper = 'tec', rom, prepare, student, pressesRunAfter = 0 } = circumstances;
  const { cable = (byte) => [byte], wholeBoard = false } = circumstances;
  const board = new Board({ revision, jumper }, { rom });
  const { tec } = board;
  if (!wholeBoard) board.asTec();
  const { serial } = wholeBoard ? board.tac : tec;
  const wait = (seconds: number) =>
    wholeBoard
      ? board.advanceTo(board.seconds + seconds)
      : tec.runner.passTime(tec.clock.stateAt(board.seconds + seconds));
  const received: number[] = [];
  let [count, runAt, ids] = [0, Infinity, 0];
  if (wholeBoard) board.boot();
  wait(0.5);
  prepare?.(tec);
  serial.onByte = (byte) => received.push(...cable(byte, count++));
  const keyIn = (file: Uint8Array) => {
    const { address, bytes } = readTecBinary(file);
    tec.reset();
    bytes.forEach((byte, i) => tec.memory.write(address + i, byte));
    tec.cpu.writeRegister('PC', address);
  };

  const views: ProbeView[] = [];
  const dialogue = new Dialogue(
    name,
    (view) => views.push(view),
    () => ++ids,
  );
  const line: ProbeLine = {
    get seconds() {
      return board.seconds;
    },
    async twrite({ bytes, keyingSeconds }) {
      if (wholeBoard) await line.send(bytes);
      else keyIn(bytes.subarray(bytes.indexOf(0x0a) + 1));
      wait(bytes.length / 960 + keyingSeconds + 0.05);
      runAt = board.seconds + pressesRunAfter;
    },
    send: (bytes) => Promise.resolve(serial.send(bytes)),
    receive() {
      const { prompt } = dialogue.view;
      if (board.seconds >= runAt) {
        runAt = Infinity;
        tec.panel.act(Button.RUN);
      }
      wait(0.01);
      const reply = prompt?.replies.length ? student?.(prompt, tec) : undefined;
      if (reply) dialogue.reply(prompt.id, reply);
      return Promise.resolve(Uint8Array.from(received.splice(0)));
    },
  };
  await runProbe({ line, dialogue, patience: pressesRunAfter + 2 });
  return { ...dialogue.view, tec, views };
}
