// Altera's memory initialisation file.
import { bytesOfCells } from '../../../parts/machine/cells';
import { bitsOf } from '../../../parts/machine/inspector';
import type { Program } from '../../../parts/machine/machine';
import { decodeText } from '../../../parts/text/decode';
import { text, type Text } from '../../../parts/text/language';
import { excerpt, onLine, Problem } from '../../../parts/text/problem';
import { explainSlipIn } from '../../../parts/text/stray-character';
import { IGNORE_WARNINGS, type Warn } from '../../../parts/text/warning';
import { MEMORY_WORDS } from '../isa/instructions';

const RADIXES = new Map(Object.entries({ BIN: 2, OCT: 8, DEC: 10, UNS: 10, HEX: 16 }));
/** An entry may list the whole of the largest memory that SIMPLE can address. */
const LONGEST_ENTRY = 0x10000;
const TOKENS = /--[^\r\n]*|%[^%]*%?|\r\n?|\n|-?\w+|\.\.|\S/g;

const BAD_ADDRESSES = text(
  `the addresses must rise, and end by ${MEMORY_WORDS - 1}; only padding, one value repeated, may go further`,
  `番地は小さい順に、${MEMORY_WORDS - 1} までにしてください。その先に書けるのは、同じ値を繰り返す詰め物だけです`,
);
const AFTER_END = text('what follows END is ignored', 'END より後ろは無視されます');
const TOO_MANY_VALUES = text(
  'there are more values than the range has addresses, and the rest are ignored',
  '番地の範囲より値の方が多いため、残りは無視されます',
);

export function writeMif(words: readonly number[]): string {
  const rows = words.map((word, address) => `\t${address} : ${bitsOf(word, 16)};\n`);
  const last = MEMORY_WORDS - 1;
  if (words.length <= last)
    rows.push(`\t${words.length === last ? last : `[${words.length}..${last}]`} : ${bitsOf(0, 16)};\n`);
  return `WIDTH=16;\nDEPTH=${MEMORY_WORDS};\n\nADDRESS_RADIX=UNS;\nDATA_RADIX=BIN;\n\nCONTENT BEGIN\n${rows.join('')}END;\n`;
}

/** The words up to the last that is not 0. */
export function readMif(file: Uint8Array, warn: Warn = IGNORE_WARNINGS): Program {
  const words = new MifReader(decodeText(file), warn).read();
  return { address: 0, bytes: bytesOfCells([...words.subarray(0, words.findLastIndex(Boolean) + 1)], 16) };
}

class MifReader {
  private readonly tokens: Iterator<RegExpMatchArray, undefined>;
  private token = '';
  private line = 1;
  private readonly radixes = { ADDRESS_RADIX: 16, DATA_RADIX: 16 };

  /** The values other than 0 that are listed past the end of memory, each with its first line. */
  private readonly beyond = new Map<number, { readonly line: number; count: number }>();

  constructor(
    source: string,
    private readonly warn: Warn,
  ) {
    this.tokens = source.matchAll(TOKENS);
    this.advance();
  }

  read(): Uint16Array {
    while (!this.accept('CONTENT')) this.setting();
    this.expect('BEGIN');
    const words = new Uint16Array(MEMORY_WORDS);
    while (!this.accept('END')) this.entry(words);
    this.checkPadding(words[MEMORY_WORDS - 1]);
    this.accept(';');
    if (this.token !== '') this.warn(onLine(this.line, AFTER_END));
    return words;
  }

  /** A file for a larger memory will do, if what it lists beyond ours is one word over and over. */
  private checkPadding(lastWord: number): void {
    for (const [value, { line, count }] of this.beyond) {
      const isPadding = value === lastWord || (count > 1 && this.beyond.size === 1);
      if (!isPadding) throw new Problem(BAD_ADDRESSES).onLine(line);
    }
  }

  private setting(): void {
    const name = this.token;
    const isRadix = name === 'ADDRESS_RADIX' || name === 'DATA_RADIX';
    if (!isRadix && name !== 'WIDTH' && name !== 'DEPTH')
      throw this.expected('WIDTH, DEPTH, ADDRESS_RADIX, DATA_RADIX, CONTENT');
    this.advance();
    this.expect('=');
    const radix = RADIXES.get(this.token);
    if (isRadix && !radix) throw this.expected([...RADIXES.keys()].join(', '));
    if (isRadix && radix) this.radixes[name] = radix;
    if (name === 'WIDTH' && this.token !== '16') throw this.expected('16');
    this.advance();
    this.expect(';');
  }

  /** Several values go to the addresses that follow, or are repeated through a range. */
  private entry(words: Uint16Array): void {
    const isRange = this.accept('[');
    const first = this.number('ADDRESS_RADIX');
    if (isRange) this.expect('..');
    const last = isRange ? this.number('ADDRESS_RADIX') : undefined;
    if (isRange) this.expect(']');
    this.expect(':');
    const values: number[] = [];
    do values.push(this.number('DATA_RADIX'));
    while (this.token !== ';' && values.length <= LONGEST_ENTRY);

    const end = last === undefined ? first + values.length : last + 1;
    const isPattern = isRange && new Set(values).size > 1;
    if (end <= first || (isPattern && end > MEMORY_WORDS)) throw this.problem(BAD_ADDRESSES);
    if (values.length > end - first) this.warn(onLine(this.line, TOO_MANY_VALUES));
    if (!isRange)
      for (const value of values.slice(Math.max(0, MEMORY_WORDS - first))) this.noteBeyond(value & 0xffff);

    if (values.length === 1) words.fill(values[0], first, end);
    else
      for (let address = first; address < Math.min(end, MEMORY_WORDS); address++)
        words[address] = values[(address - first) % values.length];
    this.expect(';');
  }

  private noteBeyond(value: number): void {
    if (value === 0) return;
    const seen = this.beyond.get(value) ?? { line: this.line, count: 0 };
    seen.count++;
    this.beyond.set(value, seen);
  }

  private number(kind: keyof MifReader['radixes']): number {
    const radix = this.radixes[kind];
    const isData = kind === 'DATA_RADIX';
    const digits = isData ? this.token.replace(/^-/, '') : this.token;
    const value =
      digits !== '' && [...digits].every((digit) => parseInt(digit, 36) < radix)
        ? parseInt(this.token, radix)
        : NaN;
    if (!(value >= -0x8000 && value <= (isData ? 0xffff : 2 ** 32))) {
      const found = this.found();
      throw this.problem(
        isData
          ? text(
              `expected a 16-bit word in base ${radix}, but found ${found.en}`,
              `${radix}進数の 16 ビットの値が必要ですが、${found.ja}があります`,
            )
          : text(
              `expected an address in base ${radix} or END, but found ${found.en}`,
              `${radix}進数の番地か END が必要ですが、${found.ja}があります`,
            ),
      );
    }
    this.advance();
    return value;
  }

  private advance(): void {
    for (;;) {
      const token = this.tokens.next().value?.[0] ?? '';
      if (!/^(--|%|[\r\n])/.test(token)) {
        this.token = token.toUpperCase();
        return;
      }
      this.line += token.match(/\r\n?|\n/g)?.length ?? 0;
    }
  }

  private accept(token: string): boolean {
    const found = this.token === token;
    if (found) this.advance();
    return found;
  }

  private expect(token: string): void {
    if (!this.accept(token)) throw this.expected(token);
  }

  private found(): Text {
    const shown = excerpt(this.token);
    return shown ? text(`"${shown}"`, `「${shown}」`) : text('the end of the file', 'ファイルの終わり');
  }

  private expected(wanted: string): Problem {
    const found = this.found();
    return this.problem(
      text(`expected ${wanted}, but found ${found.en}`, `${wanted} が必要ですが、${found.ja}があります`),
    );
  }

  private problem(cause: Text): Problem {
    return new Problem(explainSlipIn(this.token) ?? cause).onLine(this.line);
  }
}
