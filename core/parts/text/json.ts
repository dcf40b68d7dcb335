// Engines word and place JSON's errors differently, and some do not place them at all, so we find them ourselves.
import { text, type Text } from './language';
import { excerpt, onLine, Problem } from './problem';
import { characterAt, explainStray, halfWidthOf } from './stray-character';
import { IGNORE_WARNINGS, type Warn } from './warning';

const BLANKS = /[ \t\r\n]*/y;
const SCALAR = /(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null)(?![\w.])/y;
const PLAIN_CHARACTERS = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const WORD = /[\w.+-]+/y;

const VALUE = text('a value', '値');
const KEY = text('a key in double quotes', '" で囲んだキー');
const COLON = text('":"', '「:」');
const END = text('the end of the text', 'テキストの終わり');
const COMMENT = text('JSON has no comments', 'JSON にコメントは書けません');
const SINGLE_QUOTE = text('strings go in double quotes', '文字列は " で囲みます');
const UNCLOSED = text('a string on this line has no closing "', 'この行の文字列を閉じる " がありません');
const CONTROL = text(
  'a control character cannot stand in a string: write an escape such as \\t',
  '文字列の中に制御文字は書けません。\\t などのエスケープを使ってください',
);
const BAD_ESCAPE = text(
  'this is no escape: a backslash itself is written \\\\',
  'このエスケープは使えません。\\ そのものは \\\\ と書きます',
);

/** Bad syntax is a `Problem` with its line and column. `firstLine` is for a part of a longer file. */
export function parseJson(source: string, warn: Warn = IGNORE_WARNINGS, firstLine = 1): unknown {
  const repeated = new SyntaxCheck(source, firstLine).run();
  if (repeated) warn(repeated);
  return JSON.parse(source);
}

/** An array or an object that has yet to be closed. */
type Open = { readonly closer: ']' } | { readonly closer: '}'; readonly keys: Set<string> };

const ARRAY: Open = { closer: ']' };

/** It keeps its own stack, so that no depth of nesting can overflow the real one. */
class SyntaxCheck {
  private position = 0;
  private readonly open: Open[] = [];
  private repeated: Text | undefined;

  constructor(
    private readonly source: string,
    private readonly firstLine: number,
  ) {}

  /** Returns a warning of the first key that an object has twice, since only its last value counts. */
  run(): Text | undefined {
    do this.value();
    while (this.nextItem());
    if (this.peek() !== '') throw this.expected(END);
    return this.repeated;
  }

  /** Enters arrays and objects until it has read a value that holds no other. */
  private value(): void {
    for (;;) {
      if (this.accept('[')) {
        if (this.accept(']')) return;
        this.open.push(ARRAY);
      } else if (this.accept('{')) {
        if (this.accept('}')) return;
        const keys = new Set<string>();
        this.open.push({ closer: '}', keys });
        this.key(keys);
      } else {
        if (this.peek() === '"') this.string();
        else if (!this.take(SCALAR)) throw this.expected(VALUE);
        return;
      }
    }
  }

  /** Closes whatever ends here. False when that was everything. */
  private nextItem(): boolean {
    let inner = this.open.at(-1);
    while (inner && this.accept(inner.closer)) {
      this.open.pop();
      inner = this.open.at(-1);
    }
    if (!inner) return false;

    const { closer } = inner;
    if (!this.accept(',')) throw this.expected(text(`"," or "${closer}"`, `「,」か「${closer}」`));
    const comma = this.position - 1;
    if (this.peek() === closer) throw this.problem(lastComma(closer, this.placeOf(comma).line));
    if (inner.closer === '}') this.key(inner.keys);
    return true;
  }

  private key(keys: Set<string>): void {
    if (this.peek() !== '"') throw this.expected(KEY);
    const key = this.string();
    if (keys.has(key)) this.repeated ??= onLine(this.placeOf(this.position).line, givenTwice(excerpt(key)));
    keys.add(key);
    if (!this.accept(':')) throw this.expected(COLON);
  }

  /** Returns it as it is written, quotes and all. */
  private string(): string {
    const start = this.position++;
    do this.take(PLAIN_CHARACTERS);
    while (this.take(ESCAPE));
    const next = this.source.charAt(this.position);
    if (next === '\\') throw this.problem(BAD_ESCAPE);
    if (next !== '"') throw this.problem(['', '\r', '\n'].includes(next) ? UNCLOSED : CONTROL);
    return this.source.slice(start, ++this.position);
  }

  private peek(): string {
    this.take(BLANKS);
    return this.source.charAt(this.position);
  }

  private accept(character: string): boolean {
    const found = this.peek() === character;
    if (found) this.position++;
    return found;
  }

  private take(pattern: RegExp): boolean {
    pattern.lastIndex = this.position;
    const found = pattern.test(this.source);
    if (found) this.position = pattern.lastIndex;
    return found;
  }

  private expected(wanted: Text): Problem {
    const { source, position } = this;
    if (position === source.length)
      return this.problem(
        text(`expected ${wanted.en}, but the text ends`, `${wanted.ja}がないまま終わっています`),
      );
    const character = characterAt(source, position);
    if (halfWidthOf(character) !== undefined) return this.problem(explainStray(character));
    if (character === '/' || character === '#') return this.problem(COMMENT);
    if (character === "'") return this.problem(SINGLE_QUOTE);
    WORD.lastIndex = position;
    const found = excerpt(WORD.exec(source)?.[0] ?? character);
    return this.problem(
      text(
        `expected ${wanted.en}, but found ${JSON.stringify(found)}`,
        `${wanted.ja}のはずの位置に「${found}」があります`,
      ),
    );
  }

  private problem(cause: Text): Problem {
    const { line, column } = this.placeOf(this.position);
    return new Problem(
      text(
        `not valid JSON at column ${column}: ${cause.en}`,
        `${column} 桁目が JSON として読めません。${cause.ja}`,
      ),
    ).onLine(line);
  }

  private placeOf(offset: number): { line: number; column: number } {
    const lines = this.source.slice(0, offset).split(/\r\n?|\n/);
    return { line: this.firstLine + lines.length - 1, column: lines[lines.length - 1].length + 1 };
  }
}

function lastComma(closer: string, line: number): Text {
  return text(
    `no comma may come before "${closer}": delete the one on line ${line}`,
    `「${closer}」の前にコンマは書けません。${line} 行目のコンマを消してください`,
  );
}

function givenTwice(key: string): Text {
  return text(
    `the key ${key} is given twice, and only its last value counts`,
    `キー ${key} が重複しています。最後の値だけを使います`,
  );
}
