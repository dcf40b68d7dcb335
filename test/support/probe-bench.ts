// An emulated board and a student in front of it, in board time.
import { Board } from '../../core/machines/tec7/board';
import { Button } from '../../core/parts/board/controls';
import type { Setup } from '../../core/parts/board/setup';
import type { ProbeName, ProbeView, Prompt, Reply } from '../../core/tools/usb/probe-view';
import { Dialogue, type ProbeLine } from '../../core/tools/usb/probes/dialogue';
import { runProbe } from '../../core/tools/usb/probes/run-probe';

export interface Circumstances extends Partial<Setup> {
  rom?: Uint8Array;
  prepare?: (board: Board) => void;
  /** What reaches the PC in place of the nth byte after RUN. */
  cable?: (byte: number, n: number) => number[];
  /** Called at each look at the line while there is a prompt with replies. */
  student?: (prompt: Prompt, board: Board) => Reply | undefined;
  pressesRunAfter?: number;
}

export async function probe(name: ProbeName, circumstances: Circumstances = {}) {
  const { revision = 'v2', jumper = 'tec', rom, prepare, student, pressesRunAfter = 0 } = circumstances;
  const { cable = (byte) => [byte] } = circumstances;
  const board = new Board({ revision, jumper }, { rom });
  const wait = (seconds: number) => board.advanceTo(board.seconds + seconds);
  const received: number[] = [];
  let [count, runAt, ids] = [0, Infinity, 0];
  board.boot();
  wait(0.5);
  prepare?.(board);
  board.tac.serial.onByte = (byte) => received.push(...cable(byte, count++));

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
      await line.send(bytes);
      wait(bytes.length / 960 + keyingSeconds + 0.05);
      runAt = board.seconds + pressesRunAfter;
    },
    send: (bytes) => Promise.resolve(board.tac.serial.send(bytes)),
    receive() {
      const { prompt } = dialogue.view;
      if (board.seconds >= runAt) {
        runAt = Infinity;
        board.act(Button.RUN);
      }
      wait(0.01);
      const reply = prompt?.replies.length ? student?.(prompt, board) : undefined;
      if (reply) dialogue.reply(prompt.id, reply);
      return Promise.resolve(Uint8Array.from(received.splice(0)));
    },
  };
  await runProbe({ line, dialogue, patience: pressesRunAfter + 2 });
  return { ...dialogue.view, board, views };
}
