import { type BoardMachine, cellsPerWord, type Memory } from '../../../core/parts/machine/machine';
import type { KeyInView } from '../../../core/protocol/tutor';
import type { Moment } from '../../../core/tools/debug/timeline';
import { type Word, wordIn } from '../../../core/tools/learn/worksheet';
import { type Intent, type Press, writesMemory } from '../../../core/tools/slips/press';

/** Enough for any rule about slips, and for keying in all of a TeC's memory twice. */
const PRESSES_KEPT = 1000;

interface Entry {
  readonly press: Press;
  readonly moment: Moment;
  /** After a WRITE to memory, the word that it left. */
  readonly stored?: Word;
}

/** What the student has done at the panel, in one stretch of a board's history. */
export class KeyInLog {
  private entries: Entry[] = [];
  private readonly memoryAtStart: Memory['cells'];
  private readonly wordBytes: number;
  private firstTouchAt: number | undefined;
  private touches = 0;
  private tally = { writes: 0, seconds: 0, presses: 0, slips: 0 };

  constructor(private readonly machine: BoardMachine) {
    this.memoryAtStart = machine.memory.cells.slice();
    this.wordBytes = cellsPerWord(machine);
  }

  /** The latest first. */
  get presses(): Press[] {
    return this.entries.map(({ press }) => press).reverse();
  }

  momentOf(press: Press): Moment | undefined {
    return this.entries.find((entry) => entry.press === press)?.moment;
  }

  noteTouch(): void {
    this.firstTouchAt ??= this.machine.clock.seconds;
    this.touches++;
  }

  /** To be called when the press has had its effect. */
  notePress(press: Press, moment: Moment, intent: Intent): void {
    this.noteTouch();
    const address = press.address - (press.address % this.wordBytes);
    const stored = writesMemory(press) ? { address, value: this.read(address) } : undefined;
    this.entries = [...this.entries.slice(-PRESSES_KEPT), { press, moment, stored }];
    if (press.button !== 'WRITE' || press.running) return;

    const wanted = [intent.bytes.get(address), intent.bytes.get(address + this.wordBytes - 1)];
    this.tally = {
      writes: this.tally.writes + 1,
      seconds: this.machine.clock.seconds - (this.firstTouchAt ?? 0),
      presses: this.touches,
      slips: this.tally.slips + Number(!stored || !wanted.includes(press.switches)),
    };
  }

  /** The board has gone back. The tally stays, since the presses were made. */
  forgetAfter(time: number): void {
    this.entries = this.entries.filter(({ moment }) => moment.time < time);
  }

  view(words: readonly Word[]): KeyInView {
    const keyed = new Map(
      this.entries.flatMap(({ stored }) => (stored ? [[stored.address, stored.value]] : [])),
    );
    const wasRight = ({ address, value }: Word): boolean =>
      (keyed.get(address) ?? wordIn(this.memoryAtStart, address, this.wordBytes)) === value;
    const results = words.filter((word) => this.read(word.address) !== word.value && wasRight(word));
    return { ...this.tally, results: results.map(({ address }) => address) };
  }

  private read(address: number): number {
    return wordIn(this.machine.memory.cells, address, this.wordBytes);
  }
}
