import { type BoardMachine, cellsPerWord, type Memory } from '../../../core/parts/machine/machine';
import type { KeyInView } from '../../../core/protocol/tutor';
import type { Moment } from '../../../core/tools/debug/timeline';
import { type Word, wordIn } from '../../../core/tools/learn/worksheet';
import { type Intent, type Press, writesMemory } from '../../../core/tools/slips/press';

/** Enough for any rule about slips. */
const PRESSES_LOOKED_AT = 1000;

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
    return this.entries
      .slice(-PRESSES_LOOKED_AT)
      .map(({ press }) => press)
      .reverse();
  }

  /** Memory as the student left it, without what any program has stored since. */
  get keyedMemory(): Memory['cells'] {
    const cells = this.memoryAtStart.slice();
    for (const { stored } of this.entries) {
      if (stored && this.wordBytes === 2) cells[stored.address] = stored.value >> 8;
      if (stored) cells[stored.address + this.wordBytes - 1] = stored.value & 0xff;
    }
    return cells;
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
    this.entries.push({ press, moment, stored });
    if (press.button !== 'WRITE' || press.running) return;

    const wanted = [intent.bytes.get(address), intent.bytes.get(address + this.wordBytes - 1)];
    this.tally = {
      writes: this.tally.writes + 1,
      seconds: this.machine.clock.seconds - (this.firstTouchAt ?? 0),
      presses: this.touches,
      slips: this.tally.slips + Number(!stored || !wanted.includes(press.switches)),
    };
  }

  /** A cell has been set in the memory view, which is keying in by other means. */
  noteCell(address: number): void {
    this.memoryAtStart[address] = this.machine.memory.cells[address];
    this.entries = this.entries.map((entry) =>
      entry.stored?.address === address ? { ...entry, stored: undefined } : entry,
    );
  }

  /** The board has gone back. The tally stays, since the presses were made. */
  forgetAfter(time: number): void {
    this.entries = this.entries.filter(({ moment }) => moment.time < time);
  }

  view(words: readonly Word[]): KeyInView {
    const keyed = this.keyedMemory;
    const wasRight = ({ address, value }: Word): boolean => wordIn(keyed, address, this.wordBytes) === value;
    const results = words.filter((word) => this.read(word.address) !== word.value && wasRight(word));
    return { ...this.tally, results: results.map(({ address }) => address) };
  }

  private read(address: number): number {
    return wordIn(this.machine.memory.cells, address, this.wordBytes);
  }
}
