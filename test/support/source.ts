/** Assembly from a terse form: `|` parts lines, and only a word with a colon is a label. */
export function expand(code: string) {
  return code
    .split(/[|\n]/)
    .map((line) => (/^\s*[\w.]+:/.test(line) ? line.trim().replace(':', ' ') : ` ${line}`))
    .join('\n');
}
