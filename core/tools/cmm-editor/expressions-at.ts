// The variable, field or element that stands at a place in a line, for a debugger to give its value.

export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A name gives itself, and then the element if a subscript follows. A bracket gives only the element. */
export function expressionsAt(line: string, column: number): Span[] {
  const name = /^\w*/.exec(line.slice(column))?.[0] ?? '';
  const ends = name === '' ? [] : [column + name.length];
  let last = line[column] === ']' ? column : undefined;
  if (line[column] === '[') last = partnerOf(line, column);
  else if (name !== '') {
    for (let at = ends[0]; line[at] === '['; at = last + 1) {
      last = partnerOf(line, at);
      if (last === undefined) break;
    }
  }
  if (last !== undefined) ends.push(last + 1);
  return ends.flatMap((to) => {
    const from = startOf(line, to);
    return from === undefined ? [] : { from, to };
  });
}

/** Back through subscripts and fields, to the variable that they are of. */
function startOf(line: string, end: number): number | undefined {
  let from: number | undefined = end;
  while (from !== undefined) {
    if (line[from - 1] === ']') from = partnerOf(line, from - 1);
    else if (/[\w.]/.test(line.charAt(from - 1))) from--;
    else return /[A-Za-z_]/.test(line[from]) ? from : undefined;
  }
  return undefined;
}

function partnerOf(line: string, bracket: number): number | undefined {
  const step = line[bracket] === '[' ? 1 : -1;
  for (let at = bracket, depth = 0; at >= 0 && at < line.length; at += step) {
    depth += Number(line[at] === '[') - Number(line[at] === ']');
    if (depth === 0) return at;
  }
  return undefined;
}
