// What is shown beside and behind the lines: breakpoints, addresses and bytes, and the next instruction.
import {
  RangeSet,
  StateEffect,
  StateField,
  type EditorState,
  type Extension,
  type Range,
  type StateEffectType,
} from '@codemirror/state';
import { Decoration, EditorView, gutter, GutterMarker, lineNumbers, type BlockInfo } from '@codemirror/view';
import type { DocumentView } from '../../../core/protocol/workspace';
import type { SourcePlace } from '../../../core/tools/source-debug/assembly-lines';

export type Breakpoints = DocumentView['breakpoints'];

/** Of the next instruction, and of the word that it will use. */
export interface MarkedLines {
  readonly next?: number;
  readonly operand?: number;
  /** In place of `next`, where there is a call stack. A caller's statement is the one that it is in the middle of. */
  readonly statement?: Columns & { readonly isCaller: boolean };
}

export type Columns = Pick<SourcePlace, 'line' | 'start' | 'end'>;

class Words extends GutterMarker {
  constructor(readonly words: string) {
    super();
  }

  override eq(other: Words): boolean {
    return other.words === this.words;
  }

  override toDOM(): Node {
    return document.createTextNode(this.words);
  }
}

/** A line's address and contents, and how they differ from the source if memory has been changed. */
export interface Place {
  readonly words: string;
  readonly difference?: string;
}

class Changed extends Words {
  constructor(
    words: string,
    private readonly difference: string,
  ) {
    super(words);
  }

  override toDOM(): Node {
    return Object.assign(document.createElement('span'), {
      className: 'changed',
      textContent: this.words,
      title: this.difference,
    });
  }
}

class Breakpoint extends Words {
  constructor(readonly condition: string) {
    super(condition ? '◆' : '●');
  }
}

export const setBreakpoints = StateEffect.define<Breakpoints>();
/** By line number, the text for its margin. */
export const setPlaces = StateEffect.define<ReadonlyMap<number, Place>>();
export const setMarkedLines = StateEffect.define<MarkedLines>();
/** The statement whose instructions are pointed at. */
export const setTied = StateEffect.define<Columns | undefined>();

/** Kept as ranges, so that they move with their lines. */
const breakpoints = StateField.define<RangeSet<Breakpoint>>({
  create: () => RangeSet.empty as RangeSet<Breakpoint>,
  update: (set, { changes, effects, newDoc }) => {
    const given = effects.findLast((effect) => effect.is(setBreakpoints))?.value;
    if (!given) return set.map(changes);
    const ranges = given
      .filter(({ line }) => line <= newDoc.lines)
      .map(({ line, condition }) => new Breakpoint(condition).range(newDoc.line(line).from));
    return RangeSet.of(ranges, true);
  },
});

/** A value that an effect sets, and that any edit wipes, so that it can never be stale. */
function untilEdited<T>(effect: StateEffectType<T>, none: T): StateField<T> {
  return StateField.define<T>({
    create: () => none,
    update: (value, { effects, docChanged }) => {
      const given = effects.findLast((candidate) => candidate.is(effect));
      return given ? given.value : docChanged ? none : value;
    },
  });
}

const places = untilEdited<ReadonlyMap<number, Place>>(setPlaces, new Map());
const markedLines = untilEdited<MarkedLines>(setMarkedLines, {});
const tied = untilEdited<Columns | undefined>(setTied, undefined);
const OPERAND = Decoration.line({ class: 'cm-operand' });
const NEXT = Decoration.line({ class: 'cm-next', attributes: { 'aria-current': 'step' } });
const CALLER = Decoration.line({ class: 'cm-caller', attributes: { 'aria-current': 'location' } });
const STATEMENT = Decoration.mark({ class: 'cm-statement' });
const TIED = Decoration.mark({ class: 'cm-tied' });

export function breakpointsOf(state: EditorState): Breakpoints {
  const byLine = new Map<number, string>();
  for (const cursor = state.field(breakpoints).iter(); cursor.value; cursor.next()) {
    byLine.set(state.doc.lineAt(cursor.from).number, cursor.value.condition);
  }
  return [...byLine].map(([line, condition]) => ({ line, condition }));
}

export function toggleBreakpoint(view: EditorView, line: number): true {
  const all = breakpointsOf(view.state);
  const others = all.filter((breakpoint) => breakpoint.line !== line);
  view.dispatch({
    effects: setBreakpoints.of(others.length < all.length ? others : [...all, { line, condition: '' }]),
  });
  return true;
}

function markColumns({ doc }: EditorState, decoration: Decoration, columns?: Columns): Range<Decoration>[] {
  if (!columns || columns.line > doc.lines) return [];
  const { from, to } = doc.line(columns.line);
  const [start, end] = [from + columns.start, Math.min(from + columns.end, to)];
  return start < end ? [decoration.range(start, end)] : [];
}

/** `widest` reserves the room for addresses and bytes, so that the text does not jump when there are none. */
export function margins(widest: () => string): Extension {
  const domEventHandlers = {
    mousedown: (view: EditorView, { from }: BlockInfo): boolean =>
      toggleBreakpoint(view, view.state.doc.lineAt(from).number),
  };
  return [
    breakpoints,
    places,
    markedLines,
    tied,
    gutter({
      class: 'cm-breakpoints',
      markers: ({ state }) => state.field(breakpoints),
      renderEmptyElements: true,
      domEventHandlers,
    }),
    lineNumbers({ domEventHandlers }),
    gutter({
      class: 'cm-placed',
      lineMarker: ({ state }, { from }) => {
        const { words = '', difference } = state.field(places).get(state.doc.lineAt(from).number) ?? {};
        return difference ? new Changed(words, difference) : new Words(words);
      },
      lineMarkerChange: ({ state, startState }) => state.field(places) !== startState.field(places),
      initialSpacer: () => new Words(widest()),
      updateSpacer: () => new Words(widest()),
    }),
    EditorView.decorations.compute([markedLines, tied], (state) => {
      const { next, operand, statement } = state.field(markedLines);
      const mark = (decoration: Decoration, line?: number): Range<Decoration>[] =>
        line ? [decoration.range(state.doc.line(line).from)] : [];
      return Decoration.set(
        [
          ...mark(statement?.isCaller ? CALLER : NEXT, statement?.line ?? next),
          ...mark(OPERAND, operand),
          ...markColumns(state, STATEMENT, statement),
          ...markColumns(state, TIED, state.field(tied)),
        ],
        true,
      );
    }),
  ];
}
