import { Lexer } from '../../machines/tec7/tec/asm/lexer';
import type { Token } from '../../parts/asm/line-lexer';

const SYMBOLS = '$=[]';
const HYPHENATED = /(DATA-SW|PRINT-MODE|SERIAL-MODE|EXT-PARALLEL)\b/iy;
const VOLTAGE = /\d+(\.\d+)?[ \t]*m?V\b/iy;

/** The assembler's tokens, and the few that only a script has. A voltage is a symbol whose value is in volts. */
export class ScriptLexer extends Lexer {
  protected override scanToken(first: string): Token {
    if (SYMBOLS.includes(first)) return this.token('symbol', first);
    const keyword = this.match(HYPHENATED).toUpperCase();
    if (keyword) return this.token('word', keyword);
    const voltage = this.match(VOLTAGE).toUpperCase();
    if (!voltage) return super.scanToken(first);
    return this.token('symbol', voltage, parseFloat(voltage) / (voltage.endsWith('MV') ? 1000 : 1));
  }
}
