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
import { hoverTooltip } from '@codemirror/view';
import type { Text } from '../../../../core/parts/text/language';
import { suggest, type Suggestion } from '../../../../core/tools/cmm-editor/complete';
import type { EditedFiles } from '../../../../core/tools/cmm-editor/files';
import { definitionAt, explain, type Place } from '../../../../core/tools/cmm-editor/look-up';
import { t, tr } from '../../../language';
import { goingToDefinitions } from '../definitions';
import { element } from '../element';

/** The program that the editor's text is part of. */
export interface Surroundings {
  filesAround(text: string): EditedFiles;
  goToPlace(place: Place): void;
}

export function cmmAssistance(surroundings: Surroundings): Extension {
  const filesOf = ({ doc }: EditorState): EditedFiles => surroundings.filesAround(doc.toString());
  return [
    autocompletion({
      override: [(context): CompletionResult | null => complete(context, filesOf(context.state))],
      icons: false,
    }),
    hoverTooltip(({ state }, position) => {
      const found = explain(filesOf(state), position);
      if (!found) return null;
      const dom = card(found.declaration, found.comment);
      return { pos: found.from, end: found.to, create: () => ({ dom }) };
    }),
    goingToDefinitions(({ state }, position) => {
      const place = definitionAt(filesOf(state), position);
      if (place) surroundings.goToPlace(place);
      return place !== undefined;
    }),
  ];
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
