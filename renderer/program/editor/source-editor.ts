import { acceptCompletion } from '@codemirror/autocomplete';
import {
  defaultKeymap,
  history,
  historyKeymap,
  indentLess,
  insertNewline,
  insertTab,
} from '@codemirror/commands';
import { indentUnit } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { search, searchKeymap } from '@codemirror/search';
import { Compartment, EditorState, type Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap } from '@codemirror/view';
import type { Diagnostic } from '../../../core/parts/asm/diagnostics';
import type { Dialect } from '../../../core/parts/asm/help';
import { language, t, tr } from '../../language';
import { assistance, goTo } from './assistance';
import { highlighting, THEME } from './highlighting';
import { labelsIn, type LabelPlace } from './labels';
import {
  breakpointsOf,
  margins,
  setBreakpoints,
  setMarkedLines,
  setPlaces,
  toggleBreakpoint,
  type Breakpoints,
  type MarkedLines,
} from './margins';

const JAPANESE_PHRASES = {
  Find: '検索',
  Replace: '置換後',
  next: '次へ',
  previous: '前へ',
  all: 'すべて',
  'match case': '大文字と小文字を区別',
  regexp: '正規表現',
  'by word': '単語単位',
  replace: '置換',
  'replace all': 'すべて置換',
  close: '閉じる',
  Completions: '入力候補',
};

/** The CodeMirror editor. It outlives the pane that shows it, and so keeps its undo history. */
export class SourceEditor {
  readonly view = new EditorView();
  private readonly dialect = new Compartment();
  private dialectExtension: Extension = [];
  private widestPlace = '';

  constructor(private readonly onChange: (text: string, breakpoints: Breakpoints) => void) {}

  get cursorLine(): number {
    const { doc, selection } = this.view.state;
    return doc.lineAt(selection.main.head).number;
  }

  labels({ label }: Dialect): LabelPlace[] {
    return labelsIn(this.view.state.doc, label);
  }

  /** Starts afresh with another text. */
  replace(doc: string, breakpoints: Breakpoints): void {
    const extensions = [
      margins(() => this.widestPlace),
      history(),
      search({ top: true }),
      highlightSpecialChars(),
      indentUnit.of('\t'),
      EditorState.tabSize.of(8),
      THEME,
      this.dialect.of(this.dialectExtension),
      keymap.of([
        { key: 'Tab', run: (view): boolean => acceptCompletion(view) || insertTab(view), shift: indentLess },
        // No automatic indent: column 1 is where a label goes.
        { key: 'Enter', run: insertNewline },
        ...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'),
        ...historyKeymap,
        ...searchKeymap,
      ]),
      EditorView.updateListener.of(({ state, docChanged, transactions }) => {
        const marked = transactions.some(({ effects }) =>
          effects.some((effect) => effect.is(setBreakpoints)),
        );
        if (docChanged || marked) this.onChange(state.doc.toString(), breakpointsOf(state));
      }),
    ];
    this.view.setState(EditorState.create({ doc, extensions }));
    this.setBreakpoints(breakpoints);
  }

  setDialect(dialect: Dialect): void {
    this.dialectExtension = [
      highlighting(dialect),
      assistance(dialect),
      EditorView.contentAttributes.of({
        tabindex: '0',
        'aria-label': tr('Source. Esc and then Tab leaves.', 'ソース。Esc のあと Tab で外へ移動します。'),
      }),
      language() === 'ja' ? EditorState.phrases.of(JAPANESE_PHRASES) : [],
    ];
    this.view.dispatch({ effects: this.dialect.reconfigure(this.dialectExtension) });
  }

  setBreakpoints(breakpoints: Breakpoints): void {
    this.view.dispatch({ effects: setBreakpoints.of(breakpoints) });
  }

  toggleBreakpoint(): void {
    toggleBreakpoint(this.view, this.cursorLine);
  }

  showAssembly(
    diagnostics: readonly Diagnostic[],
    places: ReadonlyMap<number, string>,
    widestPlace: string,
  ): void {
    const { state } = this.view;
    const marks = diagnostics.map(({ line, start, end, severity, message }) => {
      const { from, to } = state.doc.line(Math.min(Math.max(line, 1), state.doc.lines));
      return {
        from: Math.min(from + start, to),
        to: Math.min(from + end, to),
        severity,
        message: t(message),
      };
    });
    this.widestPlace = widestPlace;
    this.view.dispatch(setDiagnostics(state, marks), { effects: setPlaces.of(places) });
  }

  markLines(lines: MarkedLines): void {
    const line = lines.next;
    const { doc } = this.view.state;
    const scroll =
      line === undefined
        ? []
        : [EditorView.scrollIntoView(doc.line(line).from, { y: 'nearest', yMargin: 40 })];
    this.view.dispatch({ effects: [setMarkedLines.of(lines), ...scroll] });
  }

  /** As one edit, which Undo takes back. */
  rewriteLines(lines: ReadonlyMap<number, string>): void {
    const { doc } = this.view.state;
    const changes = [...lines].map(([line, insert]) => ({
      from: doc.line(line).from,
      to: doc.line(line).to,
      insert,
    }));
    this.view.dispatch({ changes });
    this.view.focus();
  }

  goTo(line: number, column = 0): void {
    goTo(this.view, Math.max(line, 1), column);
  }
}
