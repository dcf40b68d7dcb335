import type { Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';

/** F12, and a click with Ctrl. `follow` says whether there was anywhere to go from that position. */
export function goingToDefinitions(follow: (view: EditorView, position: number) => boolean): Extension {
  return [
    keymap.of([{ key: 'F12', run: (view): boolean => follow(view, view.state.selection.main.head) }]),
    EditorView.domEventHandlers({
      mousedown: (event, view) =>
        (event.ctrlKey || event.metaKey) && follow(view, view.posAtCoords(event, false)),
    }),
  ];
}
