// What is shown of a name: its declaration, and the comment that goes with that.
import { isLibraryFile } from '../../machines/tec7/tac/cmm/library-files';
import { spellDeclaration } from '../../machines/tec7/tac/cmm/semantics/spelling';
import { spell } from '../../machines/tec7/tac/cmm/syntax/lexer';
import type { Position } from '../../machines/tec7/tac/cmm/syntax/position';
import { text, type Text } from '../../parts/text/language';
import { textOf, type EditedFiles } from './files';
import type { Named } from './visible';

const LONGEST_SHOWN = 400;
const MOST_COMMENT_LINES = 12;

export function declarationOf(named: Named): string {
  const spelled =
    'body' in named
      ? `#define ${named.name}${named.parameters ? `(${named.parameters.join(', ')})` : ''} ${spell(named.body)}`
      : spellDeclaration(named);
  return spelled.length > LONGEST_SHOWN ? `${spelled.slice(0, LONGEST_SHOWN)}…` : spelled.trimEnd();
}

/** The one after the declaration on its line, or else the one just above. */
export function commentAt({ file, line }: Position, files: EditedFiles): Text | undefined {
  const lines = textOf(file, files)?.split('\n', line) ?? [];
  const code = (lines.pop() ?? '').replace(/"(\\.|[^"\\])*"|'(\\.|[^'\\])*'|(\/[/*].*)/g, '$3');
  const after = /\/\/(.*)|\/\*(.*?)\*\//.exec(code)?.slice(1).join('');
  const comment = (after === undefined ? commentEnding(lines) : [after])
    .map((part) => part.trim())
    .filter((part) => /[\p{L}\p{N}]/u.test(part))
    .slice(0, MOST_COMMENT_LINES);
  if (comment.length === 0) return undefined;
  // The library says everything twice. A user's comment is shown whole.
  if (isLibraryFile(file) && comment.length === 2) return text(comment[0], comment[1]);
  return text(comment.join('\n'), comment.join('\n'));
}

/** Without its marks. */
function commentEnding(lines: readonly string[]): string[] {
  if (lines.at(-1)?.trimEnd().endsWith('*/')) {
    const block = lines.slice(lines.findLastIndex((line) => line.includes('/*')));
    const standsAlone = block[0].trimStart().startsWith('/*');
    return standsAlone ? block.map((line) => line.replace(/\*\/\s*$/, '').replace(/^\s*\/?\*+/, '')) : [];
  }
  const start = lines.findLastIndex((line) => !line.trimStart().startsWith('//')) + 1;
  return lines.slice(start).map((line) => line.replace(/^\s*\/+/, ''));
}
