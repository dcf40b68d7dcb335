import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { Dialect } from '../../../core/parts/asm/help';
import { COLUMN_ONE, NAME, QUOTED } from './labels';

export const COLOURS = HighlightStyle.define([
  { tag: tags.comment, color: 'var(--muted)' },
  { tag: tags.keyword, color: 'var(--accent)', fontWeight: '600' },
  { tag: tags.labelName, fontWeight: '600' },
  { tag: tags.typeName, color: 'var(--code-register)' },
  { tag: [tags.number, tags.string], color: 'var(--code-value)' },
]);

export function highlighting({ help, registers, label = COLUMN_ONE, comment = /^;.*/ }: Dialect): Extension {
  const language = StreamLanguage.define<{ hadMnemonic: boolean }>({
    startState: () => ({ hadMnemonic: false }),
    languageData: { commentTokens: { line: ';' } },
    token: (stream, state) => {
      if (stream.sol()) state.hadMnemonic = false;
      if (stream.sol() && stream.match(label)) return 'labelName';
      if (stream.eatSpace()) return null;
      if (stream.match(comment)) return 'comment';
      if (stream.match(QUOTED)) return 'string';
      if (stream.match(/^#[\dA-F]{4}\b/)) return 'number';
      if (!stream.eatWhile(NAME)) {
        stream.next();
        return null;
      }

      const word = stream.current().toUpperCase();
      if (state.hadMnemonic)
        return /^\d/.test(word) ? 'number' : registers.includes(word) ? 'typeName' : null;
      state.hadMnemonic = true;
      return help.has(word) ? 'keyword' : null;
    },
  });
  return [language, syntaxHighlighting(COLOURS)];
}

const wavy = (colour: string): string => `underline wavy var(--${colour})`;

/** In the page's own colours, so it follows the theme without being told. */
export const THEME = EditorView.theme({
  '&': { height: '100%', fontSize: 'var(--text-small)', backgroundColor: 'var(--surface)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.45' },
  '.cm-content': { caretColor: 'var(--ink)' },
  '.cm-gutters': { backgroundColor: 'var(--sunken)', color: 'var(--muted)', borderColor: 'var(--line)' },
  '.cm-placed .cm-gutterElement': { padding: '0 1ch', whiteSpace: 'pre' },
  '.cm-breakpoints .cm-gutterElement': { width: '2ch', color: 'var(--danger)', textAlign: 'center' },
  '.cm-breakpoints, .cm-lineNumbers': { cursor: 'pointer' },
  '.cm-next': { backgroundColor: 'var(--accent-wash)', boxShadow: 'inset 3px 0 var(--accent)' },
  '.cm-caller': { backgroundColor: 'var(--caller-wash)', boxShadow: 'inset 3px 0 var(--code-register)' },
  '.cm-statement': { outline: '1px solid var(--accent)', borderRadius: '3px' },
  '.cm-caller .cm-statement': { outline: '1px dashed var(--code-register)' },
  '.cm-tied': { backgroundColor: 'var(--caution-wash)', boxShadow: '0 2px var(--caution)' },
  '.cm-value': { fontWeight: 600 },
  '.cm-value span': { color: 'var(--code-value)', whiteSpace: 'pre-wrap' },
  '.cm-operand': {
    backgroundColor: 'var(--real-wash)',
    outline: '1px dashed var(--real)',
    outlineOffset: '-1px',
  },
  // CodeMirror's own wavy line is a data: image, which the page's policy forbids.
  '.cm-lintRange.cm-lintRange-error': { background: 'var(--danger-wash)', textDecoration: wavy('danger') },
  '.cm-lintRange.cm-lintRange-warning': {
    background: 'var(--caution-wash)',
    textDecoration: wavy('caution'),
  },
  '.cm-tooltip, .cm-panels': {
    backgroundColor: 'var(--surface)',
    color: 'var(--ink)',
    borderColor: 'var(--line)',
  },
  '.cm-tooltip': { borderRadius: 'var(--radius)', boxShadow: '0 4px 16px #0003', fontFamily: 'var(--sans)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]': {
    backgroundColor: 'var(--accent)',
    color: 'var(--on-accent)',
  },
  '.cm-completionDetail': { fontStyle: 'normal', fontFamily: 'var(--sans)', opacity: 0.8 },
  '.cm-help': { maxWidth: '30rem', padding: 'var(--space-2) var(--space-3)' },
  '.cm-declaration': { display: 'grid', gap: 'var(--space-1)', overflowWrap: 'anywhere' },
  '.cm-declaration p': { whiteSpace: 'pre-line' },
  '.cm-tooltip.cm-completionInfo': { padding: 0 },
  '&.cm-focused .cm-matchingBracket': { background: 'var(--accent-wash)', outline: '1px solid var(--muted)' },
  '&.cm-focused .cm-nonmatchingBracket': { background: 'none' },
  '.cm-help td': { paddingRight: 'var(--space-4)', fontFamily: 'var(--mono)', whiteSpace: 'pre' },
  '.cm-help th': {
    paddingRight: 'var(--space-4)',
    color: 'var(--muted)',
    fontWeight: 400,
    textAlign: 'left',
  },
});
