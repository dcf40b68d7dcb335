import { Board } from '../core/machines/tec7/board';
import { buildFirmware } from '../core/machines/tec7/tac/firmware';
import { Button } from '../core/parts/board/controls';
import { loadProgram } from '../core/parts/machine/machine';
import { RewindableDisk } from '../core/tools/debug/rewindable-disk';
import type { Timeline } from '../core/tools/debug/timeline';
import { Card } from '../host/card/card';
import { timelineOf } from '../host/emulator/worker/live-board';
import { cpuSeconds, report } from './report';

const SECONDS = 60;
const SLICE_SECONDS = 0.008;
const GREATEST_COST = 10;
const GREATEST_MEGABYTES = 200;
const GREATEST_BACK_MS = 50;

/** The worst case: the CPU never rests, and all of memory changes between any two snapshots. */
const BUSY = `
again   LD      G1,#0x100
fill    ADD     G0,#1
        ST      G0,%G1
        ADD     G1,#2
        CMP     G1,#0xe000
        JNZ     fill
        JMP     again
`;

interface Subject {
  readonly board: Board;
  readonly card?: RewindableDisk;
  readonly typed?: string;
}

function busyTac(): Subject {
  const board = new Board({ revision: 'v2', jumper: 'tac' });
  loadProgram(board.tac, buildFirmware([BUSY], {}).program);
  board.act(Button.RUN);
  return { board };
}

function tacOs(path: string): Subject {
  const board = new Board({ revision: 'v2', jumper: 'tac' });
  const card = new RewindableDisk(Card.open(path, 'read'));
  board.tac.card.insert(card);
  board.boot();
  return { board, card, typed: 'cp bin/ls.exe x\nrm x\n' };
}

/** Runs for a second of board time, and returns the CPU time taken. */
function runSecond({ board, typed }: Subject, timeline?: Timeline): number {
  const start = cpuSeconds();
  const type = (): void => board.tac.serial.send(new TextEncoder().encode(typed));
  if (typed && Math.round(board.seconds) % 4 === 3) timeline?.input(type);
  for (const end = board.seconds + 1; board.seconds < end; timeline?.note())
    board.advanceTo(board.seconds + SLICE_SECONDS);
  return cpuSeconds() - start;
}

function megabytesInUse(): number {
  // The second collection waits for the first to have freed its buffers.
  gc?.();
  gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

/** Fills the history to its greatest length, then steps back from a hundred different moments. */
function measureReach(name: string, subject: Subject): void {
  const before = megabytesInUse();
  const timeline = timelineOf(subject.board, subject.card);
  for (let second = 0; second < 2 * SECONDS; second++) runSecond(subject, timeline);
  const megabytes = megabytesInUse() - before;
  const { board } = subject;
  const reach = board.seconds - timeline.earliest / board.front.clock.hertz;
  report(
    `history-${name}`,
    `${reach.toFixed(0)} s in ${megabytes.toFixed(0)} MB`,
    `${SECONDS} s in ${GREATEST_MEGABYTES} MB`,
    reach >= SECONDS && megabytes < GREATEST_MEGABYTES,
  );

  let longest = 0;
  for (let i = 0; i < 100; i++) {
    board.advanceTo(board.seconds + SLICE_SECONDS);
    timeline.note();
    const start = performance.now();
    timeline.back(1);
    longest = Math.max(longest, performance.now() - start);
  }
  report(
    `back-${name}`,
    `${longest.toFixed(1)} ms at worst`,
    `${GREATEST_BACK_MS} ms`,
    longest < GREATEST_BACK_MS,
  );
}

function measureCost(): void {
  // The two take turns, so that whatever else the computer is doing weighs on both alike.
  const [plain, recorded] = [busyTac(), busyTac()];
  const timeline = timelineOf(recorded.board);
  let [without, withHistory] = [0, 0];
  for (let second = 0; second < SECONDS; second++) {
    without += runSecond(plain);
    withHistory += runSecond(recorded, timeline);
  }
  const cost = 100 * (1 - without / withHistory);
  report('history-cost', `${cost.toFixed(1)}% slower`, `${GREATEST_COST}%`, cost < GREATEST_COST);
}

export function measureHistory(): void {
  const path = process.env.TEC7_TACOS;
  if (path) measureReach('tacos', tacOs(path));
  else console.log('history-tacos     skipped: TEC7_TACOS is not set');
  measureReach('busy', busyTac());
  measureCost();
}
