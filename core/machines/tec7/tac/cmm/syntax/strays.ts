// Characters that C-- does not have. Most are an input method's, and it is plain what was meant.
import { text, type Text } from '../../../../../parts/text/language';
import { explainStray, halfWidthOf } from '../../../../../parts/text/stray-character';
import { scan, type Token } from './lexer';
import type { Report } from './report';

const OPEN_COMMENT = text('this comment has no "*/" to close it', 'このコメントを閉じる「*/」がありません');

export function explainStrayToken({ kind, text: stray }: Token): Text | undefined {
  if (kind !== 'stray') return undefined;
  if (stray === '/*') return OPEN_COMMENT;
  if (/^["']/.test(stray)) {
    const curly = /[”’＂＇]/.exec(stray);
    if (curly) return explainStray(curly[0]);
    return text(`the closing ${stray[0]} is missing on this line`, `この行に閉じる ${stray[0]} がありません`);
  }
  if (stray < '\x80' || halfWidthOf(stray) !== undefined || /[\p{C}\p{Z}]/u.test(stray))
    return explainStray(stray);
  return text(
    `"${stray}" is allowed only in a string or a comment`,
    `「${stray}」は文字列かコメントの中でしか使えません`,
  );
}

/**
 * Reports each run of strays once. A full-width symbol is then read as the one that was meant. Other
 * strays stay, and the parser gives up their statement without a further word.
 */
export function mendStrays(tokens: readonly Token[], report: Report): Token[] {
  return tokens.flatMap((token, i) => {
    const message = explainStrayToken(token);
    if (!message) return token;
    const continuesRun = token.after === 'nothing' && tokens[i - 1]?.kind === 'stray';
    if (token.text === '/*') report.abandon(token.at, message);
    if (!continuesRun) report.error(token.at, message);
    const meant = halfWidthOf(token.text);
    if (meant === undefined) return token;
    const [{ kind, text }] = scan({ name: '', text: meant });
    if (kind === 'end') return [];
    return kind === 'symbol' ? { ...token, kind, text } : token;
  });
}
