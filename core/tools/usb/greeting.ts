/** What our IPL prints, on a line of its own, at every start of the TaC. */
export const IPL_GREETING = 'TeC7 Workbench IPL';

const LINE = `\\r?\\n${IPL_GREETING}\\r?\\n`;
const REPEATED = new RegExp(`(?<=${LINE})(?:${LINE})+`, 'g');
const KEPT_BYTES = 4 * IPL_GREETING.length;

/** Keeps one power cycle after another from filling a terminal with greetings. */
export class GreetingFilter {
  private latest: Uint8Array = new Uint8Array();

  /** What a terminal should do for these bytes: take back so many that it has shown, and then show others. */
  filter(bytes: Uint8Array): { undone: number; bytes: Uint8Array } {
    const shown = this.latest.length;
    let all = new Uint8Array(shown + bytes.length);
    all.set(this.latest);
    all.set(bytes, shown);

    let unchanged = shown;
    // A one-byte encoding, so that characters and bytes have the same offsets.
    const repeats = [...new TextDecoder('latin1').decode(all).matchAll(REPEATED)];
    for (const { index, 0: repeat } of repeats.reverse()) {
      all = all.copyWithin(index, index + repeat.length).subarray(0, -repeat.length);
      unchanged = Math.min(unchanged, index);
    }
    this.latest = all.slice(-KEPT_BYTES);
    return { undone: shown - unchanged, bytes: all.subarray(unchanged) };
  }

  forget(count: number): void {
    this.latest = this.latest.subarray(0, -count);
  }
}
