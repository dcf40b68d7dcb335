// Completion, hover help, and going to a definition, for C--.
import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  insertCompletionText,
  pickedCompletion,
} from '@codemirror/autocomplete';
import type { EditorState, Extension } from '@codemirror/state';
import { hoverTooltip, type Tooltip } from '@codemirror/view';
import type { Text } from '../../../../core/parts/text/language';
import { suggest, type Suggestion } from '../../../../core/tools/cmm-editor/complete';
import { expressionsAt } from '../../../../core/tools/cmm-editor/expressions-at';
import type { EditedFiles } from '../../../../core/tools/cmm-editor/files';
import { definitionAt, explain, type Place } from '../../../../core/tools/cmm-editor/look-up';
import { unfinished } from '../../../../core/tools/cmm-editor/unfinished';
import type { VariableView } from '../../../../core/tools/source-debug/variables';
import { t, tr } from '../../../language';
import { goingToDefinitions } from '../definitions';
import { element } from '../element';

/** The program that the editor's text is part of. */
export interface Surroundings {
  filesAround(text: string): EditedFiles;
  goToPlace(place: Place): void;
  /** Nothing unless the program is stopped, and the expression has a value there. */
  valueAt(asked: { expression: string; line: number; start: number }): Promise<VariableView | undefined>;
}

export function cmmAssistance(surroundings: Surroundings): Extension {
  const filesOf = ({ doc }: EditorState): EditedFiles => surroundings.filesAround(doc.toString());
  return [
    autocompletion({
      override: [(context): CompletionResult | null => complete(context, filesOf(context.state))],
      icons: false,
    }),
    hoverTooltip(({ state }, position, side) =>
      describe(state, side < 0 ? position - 1 : position, filesOf(state), surroundings),
    ),
    goingToDefinitions(({ state }, position) => {
      const place = definitionAt(filesOf(state), position);
      if (place) surroundings.goToPlace(place);
      return place !== undefined;
    }),
  ];
}

/** What the character at a position is part of, and its value if it has one just now. */
async function describe(
  { doc }: EditorState,
  position: number,
  files: EditedFiles,
  surroundings: Surroundings,
): Promise<Tooltip | null> {
  const { text, from, number: line } = doc.lineAt(Math.max(0, position));
  const start = Math.max(0, position - from);
  const isBracket = /[[\]]/.test(text.charAt(start)) && !unfinished(doc.sliceString(0, position)).inside;
  const found = isBracket ? undefined : explain(files, position);
  const kind = found?.named && 'kind' in found.named ? found.named.kind : undefined;
  const spans = expressionsAt(text, start).filter((span) =>
    // Where a struct declares it, a field is nobody's.
    kind === 'field'
      ? text.slice(span.from, span.to).includes('.')
      : isBracket || kind === 'local' || kind === 'global',
  );
  const answers = spans.map((span) =>
    surroundings.valueAt({ expression: text.slice(span.from, span.to), line, start }),
  );
  const values = (await Promise.all(answers)).flatMap((answer) => answer ?? []);
  if (!found && values.length === 0) return null;

  const dom = card(found?.declaration, found?.comment);
  const rows = values.map(({ name, value }) =>
    Object.assign(element('code', `${name} = `, element('span', value)), { className: 'cm-value' }),
  );
  dom.prepend(...rows);
  return { pos: found?.from ?? position, end: found?.to ?? position + 1, create: () => ({ dom }) };
}

function complete(context: CompletionContext, files: EditedFiles): CompletionResult | null {
  const { state, pos, explicit } = context;
  if (state.readOnly || !(explicit || context.matchBefore(/[\w.#<"/]/))) return null;
  const found = suggest(files, pos);
  if (!found) return null;
  const { from, to, areFew, options } = found;
  const typed = state.sliceDoc(from, pos);
  // A word that is already whole is left alone, so that Enter after `else` starts a new line.
  const isWhole = options.some(({ label, include, inserts }) => label === typed && !include && !inserts);
  if (!explicit && (isWhole || (typed === '' && !areFew))) return null;
  return { from, options: options.map((option) => completionOf(option, to - pos)) };
}

/** `overrun` is how much of the text after the cursor it replaces. */
function completionOf(suggestion: Suggestion, overrun: number): Completion {
  const { label, rank, declaration, comment, inserts = label, include } = suggestion;
  return {
    label,
    boost: rank,
    detail: include && `<${include.header}>`,
    info: (): Node | null => {
      const words = comment?.();
      if (!declaration && !words) return null;
      const shown = card(declaration, words);
      const directive = include?.line.trim();
      if (directive) shown.append(element('p', tr(`Adds ${directive}.`, `${directive} も追加します。`)));
      return shown;
    },
    apply: (view, completion, from, to): void =>
      view.dispatch(
        {
          ...insertCompletionText(view.state, inserts, from, to + overrun),
          annotations: pickedCompletion.of(completion),
        },
        { changes: include && { from: include.offset, insert: include.line } },
      ),
  };
}

function card(declaration: string | undefined, comment: Text | undefined): HTMLElement {
  const shown = element('div');
  if (declaration) shown.append(element('code', declaration));
  if (comment) shown.append(element('p', t(comment)));
  shown.className = 'cm-help cm-declaration';
  return shown;
}
