// Completion, hover help, and going to a label.
import { autocompletion, type CompletionContext, type CompletionResult } from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import { EditorView, hoverTooltip } from '@codemirror/view';
import type { Dialect, Help } from '../../../core/parts/asm/help';
import { t, tr } from '../../language';
import { goingToDefinitions } from './definitions';
import { element } from './element';
import { labelsIn, nameAt } from './labels';

export function assistance(dialect: Dialect): Extension {
  const goToLabelAt = (view: EditorView, position: number): boolean => {
    const line = view.state.doc.lineAt(position);
    const fold = (name = ''): string => (dialect.labelsIgnoreCase ? name.toUpperCase() : name);
    const wanted = fold(nameAt(line.text, position - line.from)?.name);
    const label = labelsIn(view.state.doc, dialect.label).find(({ name }) => fold(name) === wanted);
    if (label) goTo(view, label.line);
    return label !== undefined;
  };

  return [
    autocompletion({
      override: [(context): CompletionResult | null => complete(context, dialect)],
      icons: false,
    }),
    hoverTooltip(({ state }, position) => {
      const line = state.doc.lineAt(position);
      const found = nameAt(line.text, position - line.from, dialect.label);
      const help = found?.isMnemonic && dialect.help.get(found.name.toUpperCase());
      if (!help) return null;
      const pos = line.from + found.start;
      return { pos, end: pos + found.name.length, create: () => ({ dom: helpCard(help) }) };
    }),
    goingToDefinitions(goToLabelAt),
  ];
}

export function goTo(view: EditorView, line: number, column = 0): void {
  const { from, to } = view.state.doc.line(Math.min(line, view.state.doc.lines));
  const anchor = Math.min(from + column, to);
  view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
  view.focus();
}

function complete(
  { state, pos, explicit }: CompletionContext,
  { help, registers, label: labelPattern }: Dialect,
): CompletionResult | null {
  const line = state.doc.lineAt(pos);
  const found = nameAt(line.text, pos - line.from, labelPattern);
  if (!found || found.start === 0 || /^\d/.test(found.name) || (found.name === '' && !explicit)) return null;

  const options = found.isMnemonic
    ? [...help].map(([label, { summary }]) => ({ label, detail: t(summary) }))
    : [...registers, ...labelsIn(state.doc, labelPattern).map(({ name }) => name)].map((label) => ({
        label,
      }));
  // A word that is already whole is left alone, so that Enter after HALT starts a new line.
  const isWhole = options.some(({ label }) => label.toUpperCase() === found.name.toUpperCase());
  return isWhole && !explicit ? null : { from: line.from + found.start, options };
}

function helpCard({ summary, forms, flags }: Help): HTMLElement {
  const row = (tag: string, cells: (string | undefined)[]): HTMLElement =>
    element('tr', ...cells.map((cell) => element(tag, cell ?? '')));

  const table = element(
    'table',
    ...forms.map(({ syntax, encoding, states }) => row('td', [syntax, encoding, states])),
  );
  const card = element('div', element('p', t(summary)), table);
  if (flags !== undefined) {
    table.prepend(row('th', [tr('Form', '書き方'), tr('Encoding', '機械語'), tr('States', 'ステート')]));
    card.append(
      element(
        'p',
        flags
          ? tr(`Changes the flags ${flags}.`, `フラグ ${flags} が変化します。`)
          : tr('Changes no flag.', 'フラグは変化しません。'),
      ),
    );
  }
  card.className = 'cm-help';
  return card;
}
