const TOKENS = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\/[/*]|[([{}\]),;]/g;

/**
 * The column at which a statement ends in its line. The compiler places a declaration at its name and a `return` at
 * that word, which suits an error message, but a step does all that follows too.
 */
export function statementEnd(line: string, { start, end }: { start: number; end: number }): number {
  const [word, rest] = [line.slice(start, end), line.slice(end)];
  const isReturn = word === 'return';
  if (!isReturn && !(/^\w+$/.test(word) && /^\s*=(?!=)/.test(rest))) return end;
  let depth = 0;
  for (const { 0: token, index } of rest.matchAll(TOKENS)) {
    depth += Number('([{'.includes(token)) - Number(')]}'.includes(token));
    if (token === ';' || token.startsWith('/') || (token === ',' && depth === 0 && !isReturn))
      return end + rest.slice(0, index).trimEnd().length;
  }
  return line.trimEnd().length;
}
