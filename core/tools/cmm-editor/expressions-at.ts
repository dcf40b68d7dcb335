// The variable, field or element that stands at a place in a line, for a debugger to give its value.

export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A name gives itself, and then the element if a subscript follows. A bracket gives only the element. */
export function expressionsAt(line: string, column: number): Span[] {
  const isWord = (at: number): boolean => /\w/.test(line.charAt(at));
  const ends: number[] = [];
  let end = column;
  if (isWord(column)) {
    while (isWord(end)) end++;
    ends.push(end);
    while (line[end] === '[') end = partnerOf(line, end) + 1;
  } else if (line[column] === '[') end = partnerOf(line, column) + 1;
  else if (line[column] === ']') end++;
  if (end > (ends.at(0) ?? column)) ends.push(end);

  return ends.flatMap((to) => {
    let from = to;
    do {
      while (line[from - 1] === ']') from = partnerOf(line, from - 1);
      while (isWord(from - 1)) from--;
    } while (line[--from] === '.');
    return /[A-Za-z_]/.test(line.charAt(from + 1)) && from >= -1 ? { from: from + 1, to } : [];
  });
}

/** The bracket that matches. Without one it is NaN, which is no column. */
function partnerOf(line: string, bracket: number): number {
  const step = line[bracket] === '[' ? 1 : -1;
  for (let at = bracket, depth = 0; at >= 0 && at < line.length; at += step) {
    depth += Number(line[at] === '[') - Number(line[at] === ']');
    if (depth === 0) return at;
  }
  return NaN;
}
