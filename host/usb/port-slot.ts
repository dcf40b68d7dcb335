import type { Text } from '../../core/parts/text/language';
import { explain } from '../../core/parts/text/problem';
import { SerialLine } from './serial-line';

/** A place for one open port, which empties itself when the cable is pulled. */
export class PortSlot {
  line: SerialLine | undefined;
  /** Openings and closings take turns, so a double click cannot leave a port open unseen. */
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly onData: (bytes: Uint8Array) => void,
    private readonly onLost: (cause: Text) => void,
  ) {}

  /** `null` just closes. */
  open(path: string | null): Promise<void> {
    const opened = this.turn.then(() => this.replace(path));
    this.turn = opened.catch(() => undefined);
    return opened;
  }

  private async replace(path: string | null): Promise<void> {
    const old = this.line;
    this.line = undefined;
    await old?.close();
    if (path === null) return;

    const line = (this.line = await SerialLine.open(path));
    line.listen(this.onData);
    line.lost.addEventListener('abort', () => {
      if (this.line !== line) return;
      this.line = undefined;
      this.onLost(explain(line.lost.reason));
    });
  }
}
