// Colours, brackets, comments and indentation for C--.
import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { indentMore, insertNewlineAndIndent } from '@codemirror/commands';
import {
  bracketMatching,
  type IndentContext,
  indentOnInput,
  indentService,
  indentUnit,
  StreamLanguage,
  type StringStream,
  syntaxHighlighting,
} from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { type Command, keymap } from '@codemirror/view';
import { BASIC_TYPES } from '../../../../core/machines/tec7/tac/cmm/semantics/types';
import { KEYWORDS } from '../../../../core/machines/tec7/tac/cmm/syntax/lexer';
import { beginsFunction, indentOf, indentUnitOf } from '../../../../core/tools/cmm-editor/indent';
import { COLOURS } from '../highlighting';

/** Far enough into a file to have met its first indented line. */
const SAMPLE_CHARACTERS = 20_000;
const CONSTANTS = ['true', 'false', 'null'];

interface Reading {
  inComment: boolean;
}

function token(stream: StringStream, state: Reading): string | null {
  if (state.inComment || stream.match('/*')) {
    state.inComment = !stream.match(/^.*?\*\//);
    if (state.inComment) stream.skipToEnd();
    return 'comment';
  }
  if (stream.eatSpace()) return null;
  if (stream.match(/^\/\/.*/)) return 'comment';
  if (stream.match(/^"(\\.|[^"\\])*"?|^'(\\.|[^'\\])*'?/)) return 'string';
  if (stream.pos === stream.string.search(/\S/) && stream.match(/^#\s*\w*/)) return 'keyword';
  if (stream.peek() === '<' && /^\s*#\s*include/.test(stream.string) && stream.match(/^<[^>]*>?/))
    return 'string';
  if (stream.match(/^\d\w*/)) return 'number';
  if (!stream.eatWhile(/\w/)) {
    stream.next();
    return null;
  }
  const word = stream.current();
  if (BASIC_TYPES.has(word)) return 'typeName';
  if (KEYWORDS.has(word)) return CONSTANTS.includes(word) ? 'number' : 'keyword';
  return stream.peek() === '(' ? 'labelName' : null;
}

const LANGUAGE = StreamLanguage.define<Reading>({
  startState: () => ({ inComment: false }),
  token,
  languageData: {
    commentTokens: { line: '//', block: { open: '/*', close: '*/' } },
    indentOnInput: /^\s*[{}#]$/,
  },
});

function indentation(context: IndentContext, position: number): number | null {
  const { state, unit } = context;
  const { from } = context.lineAt(position);
  const latestFirst: string[] = [];
  for (let end = context.simulatedBreak === from ? from : from - 1; end >= 0;) {
    const line = state.doc.lineAt(end);
    // While several lines are indented at once, only the context knows where the earlier ones have gone.
    const text = ' '.repeat(context.lineIndent(line.from, -1)) + state.sliceDoc(line.from, end).trimStart();
    latestFirst.push(`${text}\n`);
    end = beginsFunction(text) ? -1 : line.from - 1;
  }
  return indentOf(latestFirst.reverse().join(''), context.textAfterPos(from), unit, state.tabSize) ?? null;
}

/** At the cursor, unless lines are selected. */
export const insertIndent: Command = (view) => {
  const { state } = view;
  if (!state.selection.main.empty) return indentMore(view);
  if (!state.readOnly)
    view.dispatch(state.replaceSelection(state.facet(indentUnit)), {
      scrollIntoView: true,
      userEvent: 'input',
    });
  return true;
};

export const SYNTAX: Extension = [
  LANGUAGE,
  syntaxHighlighting(COLOURS),
  bracketMatching(),
  closeBrackets(),
  indentOnInput(),
  indentUnit.compute(['doc'], ({ doc }) => indentUnitOf(doc.sliceString(0, SAMPLE_CHARACTERS))),
  indentService.of(indentation),
  keymap.of([...closeBracketsKeymap, { key: 'Enter', run: insertNewlineAndIndent }]),
];
