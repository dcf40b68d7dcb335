import { acceptCompletion } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, indentLess, insertTab } from '@codemirror/commands';
import { setDiagnostics } from '@codemirror/lint';
import { search, searchKeymap } from '@codemirror/search';
import {
  Annotation,
  type ChangeSpec,
  Compartment,
  EditorState,
  type Extension,
  type StateEffect,
  type Transaction,
} from '@codemirror/state';
import { type Command, EditorView, highlightSpecialChars, keymap, type ViewUpdate } from '@codemirror/view';
import type { Diagnostic } from '../../../core/parts/asm/diagnostics';
import type { Dialect } from '../../../core/parts/asm/help';
import { text } from '../../../core/parts/text/language';
import { LIMITS } from '../../../core/parts/text/limits';
import type { EditedFiles } from '../../../core/tools/cmm-editor/files';
import { functionsIn } from '../../../core/tools/cmm-editor/look-up';
import type { DocumentView } from '../../../core/protocol/workspace';
import { language, t, tr } from '../../language';
import { workbench } from '../../workbench.svelte';
import { assistance, goTo } from './assistance';
import { cmmAssistance, type Surroundings } from './cmm/assistance';
import { insertIndent, SYNTAX } from './cmm/syntax';
import { editorLines } from './editor-lines.svelte';
import { highlighting, THEME } from './highlighting';
import { indentation } from './indentation';
import { type LabelPlace, labelsIn } from './labels';
import {
  breakpointsOf,
  type Columns,
  margins,
  type MarkedLines,
  type Place,
  setBreakpoints,
  setMarkedLines,
  setPlaces,
  setTied,
  toggleBreakpoint,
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

const TOO_LONG = text(
  `A source may have at most ${LIMITS.programFileBytes} characters.`,
  `ソースは ${LIMITS.programFileBytes} 文字までです。`,
);

/** Marks a change that comes from the host, and so need not go back to it. */
const fromHost = Annotation.define<true>();

type Contents = Pick<DocumentView, 'text' | 'breakpoints'>;

/** The CodeMirror editor. It outlives the pane that shows it, and keeps each document's cursor and undo history. */
export class SourceEditor {
  readonly view = new EditorView();
  private readonly languageSlot = new Compartment();
  private languageExtension: Extension = [];
  private widestPlace = '';
  private current: (Contents & { id: string }) | undefined;
  private readonly others = new Map<string, { state: EditorState; scroll: StateEffect<unknown> }>();

  constructor(private readonly onChange: (id: string, contents: Contents) => void) {
    const { view } = this;
    view.dom.addEventListener('pointermove', ({ clientY }) => {
      editorLines.pointed = view.state.doc.lineAt(
        view.lineBlockAtHeight(clientY - view.documentTop).from,
      ).number;
    });
    view.dom.addEventListener('pointerleave', () => (editorLines.pointed = undefined));
  }

  get cursorLine(): number {
    const { doc, selection } = this.view.state;
    return doc.lineAt(selection.main.head).number;
  }

  labels({ label }: Dialect): LabelPlace[] {
    return labelsIn(this.view.state.doc, label);
  }

  functions(files: EditedFiles): LabelPlace[] {
    return functionsIn(files);
  }

  /** Brings the editor into step with one of the `open` documents. */
  show(document: DocumentView | undefined, open: readonly DocumentView[]): void {
    if (document && document.id !== this.current?.id) this.switchTo(document);
    for (const id of this.others.keys()) if (!open.some((other) => other.id === id)) this.others.delete(id);
    if (!document || !this.current) return;

    const { id, text, breakpoints } = document;
    const old = this.current;
    if (text === old.text && JSON.stringify(breakpoints) === JSON.stringify(old.breakpoints)) return;
    this.current = { id, text, breakpoints };
    this.view.dispatch({
      changes: difference(old.text, text),
      effects: setBreakpoints.of(breakpoints),
      annotations: fromHost.of(true),
    });
  }

  /** The text that was one document's is now another's. */
  rename(from: string, to: string): void {
    const kept = this.others.get(from);
    this.others.delete(from);
    if (kept) this.others.set(to, kept);
    if (this.current?.id === from) this.current.id = to;
  }

  private switchTo({ id, text }: DocumentView): void {
    const { view, others } = this;
    if (this.current) others.set(this.current.id, { state: view.state, scroll: view.scrollSnapshot() });
    const kept = others.get(id);
    others.delete(id);
    view.setState(kept?.state ?? this.createState(text));
    this.current = { id, text: view.state.doc.toString(), breakpoints: breakpointsOf(view.state) };
    editorLines.cursor = this.cursorLine;
    if (kept)
      view.dispatch({ effects: [kept.scroll, this.languageSlot.reconfigure(this.languageExtension)] });
  }

  private createState(doc: string): EditorState {
    const extensions = [
      margins(() => this.widestPlace),
      history(),
      search({ top: true }),
      highlightSpecialChars(),
      EditorState.tabSize.of(8),
      THEME,
      this.languageSlot.of(this.languageExtension),
      keymap.of([
        ...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'),
        ...historyKeymap,
        ...searchKeymap,
      ]),
      EditorState.changeFilter.of(({ newDoc, startState }) => {
        const fits = newDoc.length <= Math.max(LIMITS.programFileBytes, startState.doc.length);
        if (!fits) workbench.notify({ severity: 'error', message: TOO_LONG });
        return fits;
      }),
      EditorView.updateListener.of((update) => this.report(update)),
    ];
    return EditorState.create({ doc, extensions });
  }

  private report({ state, transactions, selectionSet }: ViewUpdate): void {
    if (selectionSet) Object.assign(editorLines, { cursor: this.cursorLine, pointed: undefined });
    const isOwnChange = (transaction: Transaction): boolean =>
      !transaction.annotation(fromHost) &&
      (transaction.docChanged || transaction.effects.some((effect) => effect.is(setBreakpoints)));
    if (!this.current || !transactions.some(isOwnChange)) return;
    const { id } = this.current;
    const contents = { text: state.doc.toString(), breakpoints: breakpointsOf(state) };
    this.current = { id, ...contents };
    this.onChange(id, contents);
  }

  editAssembly(dialect: Dialect, isReadOnly: boolean): void {
    this.setLanguage(
      [highlighting(dialect), assistance(dialect), indentation(dialect)],
      insertTab,
      isReadOnly,
    );
  }

  editCmm(surroundings: Surroundings, isReadOnly: boolean): void {
    this.setLanguage([SYNTAX, cmmAssistance(surroundings)], insertIndent, isReadOnly);
  }

  private setLanguage(support: Extension, tab: Command, isReadOnly: boolean): void {
    this.languageExtension = [
      support,
      EditorState.readOnly.of(isReadOnly),
      keymap.of([
        { key: 'Tab', run: (view): boolean => acceptCompletion(view) || tab(view), shift: indentLess },
      ]),
      EditorView.contentAttributes.of({
        tabindex: '0',
        'aria-label': tr(
          'Source. Esc and then Tab leaves.',
          'ソースです。Esc キーのあとに Tab キーを押すと、エディタの外へ移動します。',
        ),
      }),
      language() === 'ja' ? EditorState.phrases.of(JAPANESE_PHRASES) : [],
    ];
    this.view.dispatch({ effects: this.languageSlot.reconfigure(this.languageExtension) });
  }

  toggleBreakpoint(): void {
    toggleBreakpoint(this.view, this.cursorLine);
  }

  showPlaces(places: ReadonlyMap<number, Place>, widest: string): void {
    this.widestPlace = widest;
    this.view.dispatch({ effects: setPlaces.of(places) });
  }

  showDiagnostics(diagnostics: readonly Diagnostic[]): void {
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
    this.view.dispatch(setDiagnostics(state, marks));
  }

  markLines(lines: MarkedLines): void {
    // A step shows its own instructions, wherever the pointer has been left.
    editorLines.pointed = undefined;
    const scroll = this.scrollTo(lines.statement?.line ?? lines.next);
    this.view.dispatch({ effects: [setMarkedLines.of(lines), ...scroll] });
  }

  markTied(statement: Columns | undefined): void {
    this.view.dispatch({ effects: [setTied.of(statement), ...this.scrollTo(statement?.line)] });
  }

  /** A line that is out of sight goes to the middle, so that the steps after it need not scroll. */
  private scrollTo(line: number | undefined): StateEffect<unknown>[] {
    const { view } = this;
    if (line === undefined || line > view.state.doc.lines) return [];
    const { from } = view.state.doc.line(line);
    const { top, bottom } = view.lineBlockAt(from);
    const { scrollTop, clientHeight } = view.scrollDOM;
    const isInSight = bottom > scrollTop && top < scrollTop + clientHeight;
    return [EditorView.scrollIntoView(from, isInSight ? { y: 'nearest', yMargin: 40 } : { y: 'center' })];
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

/** One replacement that leaves the common start and end alone, and with them the cursor. */
function difference(before: string, after: string): ChangeSpec {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}
