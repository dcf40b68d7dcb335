import { decodeText } from '../../parts/text/decode';
import { compose, text, type Text } from '../../parts/text/language';
import { Problem } from '../../parts/text/problem';

/** Characters of a line shown on either side of a difference. */
const CONTEXT = 20;

// What an editor may have added to the expected text at the end of a line.
const BEFORE_LF = /[ \t]*((?<!\r)\r(?=\n)|(?=\n|$))/y;
const BEFORE_CR = /[ \t]*(?=\r\n)/y;
/** Blanks, and after a whole line any blank lines too. */
const LAST_BLANKS = /[ \t]*$|(?<=\n)[ \t\r\n]*$/y;

/** A program may print any bytes, so a file is taken both as it is and, if that differs, as text in UTF-8. */
export function readingsOf(file: Uint8Array): string[] {
  const readings = [file];
  try {
    const decoded = decodeText(file);
    readings.push(
      new TextEncoder().encode(decoded.includes('\n') ? decoded : decoded.replaceAll('\r', '\n')),
    );
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
  }
  return [
    ...new Set(readings.map((bytes) => Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))),
  ];
}

/** Holds output to the readings of a file. Throws a `Problem` when it fits none of them any more. */
export class Expectation {
  private alive: Comparison[];

  constructor(readings: readonly string[]) {
    this.alive = readings.map((reading) => new Comparison(reading));
  }

  add(piece: string): void {
    this.keepThose((comparison) => comparison.add(piece));
  }

  end(): void {
    this.keepThose((comparison) => comparison.end());
  }

  private keepThose(check: (comparison: Comparison) => void): void {
    let last: unknown;
    this.alive = this.alive.filter((comparison) => {
      try {
        check(comparison);
        return true;
      } catch (error) {
        last = error;
        return false;
      }
    });
    if (this.alive.length === 0) throw last;
  }
}

/** Byte for byte, but the expected text may have CR LF for LF, blanks at its lines' ends, and any number of last newlines. */
class Comparison {
  private position = 0;
  private mayEndInNewline: boolean;

  constructor(private readonly expected: string) {
    this.mayEndInNewline = expected !== '' && !expected.endsWith('\n');
  }

  add(piece: string): void {
    const { expected } = this;
    for (let i = 0; i < piece.length; i++) {
      if (piece[i] === '\n' || piece[i] === '\r') this.skip(piece[i] === '\n' ? BEFORE_LF : BEFORE_CR);
      if (piece[i] === expected[this.position]) this.position++;
      else if (piece[i] === '\n' && this.position === expected.length && this.mayEndInNewline)
        this.mayEndInNewline = false;
      else throw this.difference(piece.slice(i));
    }
  }

  end(): void {
    this.skip(LAST_BLANKS);
    if (this.position < this.expected.length) throw this.difference('');
  }

  private skip(pattern: RegExp): void {
    pattern.lastIndex = this.position;
    this.position += pattern.exec(this.expected)?.[0].length ?? 0;
  }

  private difference(found: string): Problem {
    const lines = this.expected.slice(0, this.position).split('\n');
    const same = lines[lines.length - 1].slice(-CONTEXT);
    const show = (rest: string): Text => {
      const shown = same + (/^[^\n]*\n?/.exec(rest.slice(0, CONTEXT))?.[0] ?? '');
      return shown === '' ? text('nothing more', '出力の終わり') : compose(() => quoted(shown));
    };
    const [wanted, got] = [show(this.expected.slice(this.position)), show(found)];
    return new Problem(
      text(
        `line ${lines.length}: expected ${wanted.en}, got ${got.en}`,
        `${lines.length} 行目: 正解は ${wanted.ja}、実際は ${got.ja}`,
      ),
    );
  }
}

function quoted(bytes: string): string {
  const escape = (byte: string): string =>
    ({ '\n': '\\n', '\r': '\\r' })[byte] ?? `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return `"${bytes.replace(/[^ -~]/g, escape)}"`;
}
