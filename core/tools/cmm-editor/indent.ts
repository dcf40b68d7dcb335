import { unfinished } from './unfinished';

const USUAL_UNIT = '  ';

/** A file keeps the step that it came with. */
export function indentUnitOf(text: string): string {
  return /^\S.*\{[ \t]*\n+(\t| {2,8})(?=\S)/m.exec(text)?.[1] ?? USUAL_UNIT;
}

/** Nothing above such a line bears on the indentation below it. */
export function beginsFunction(line: string): boolean {
  return /^(?!else\b|return\b|do\b)(public +)?\w+(\[\])* +\w+ *\(/.test(line);
}

/**
 * The column at which `line` should begin after the text `before`, which ends in a line break.
 * Inside a comment or a directive there is no telling.
 */
export function indentOf(before: string, line: string, unit: number, tabSize: number): number | undefined {
  const { open, statement, head, directive, inside } = unfinished(before);
  if (inside === 'comment' || directive) return undefined;
  const first = line.trimStart().charAt(0);
  if (first === '#') return 0;

  const lines = before.split('\n');
  const widthOf = (text: string): number =>
    [...text].reduce((column, letter) => column + (letter === '\t' ? tabSize - (column % tabSize) : 1), 0);
  const indentAt = ({ at }: { at: { line: number } }): number =>
    widthOf(/^[ \t]*/.exec(lines[at.line - 1])?.[0] ?? '');

  const inner = first === '}' ? open.findLast(({ token }) => token.text === '{') : open.at(-1);
  if (first === '}') return inner ? indentAt(inner.owner) : 0;
  if (inner && inner.token.text !== '{') {
    const { line: number, end } = inner.token.at;
    const isLast = lines[number - 1].slice(end).trim() === '';
    return isLast ? indentAt(inner.token) + unit : widthOf(lines[number - 1].slice(0, end));
  }
  const continued = inner?.isBlock === false ? undefined : (statement.at(0) ?? head);
  if (continued) return indentAt(continued) + (first === '{' ? 0 : unit);
  return inner ? indentAt(inner.owner) + unit : 0;
}
