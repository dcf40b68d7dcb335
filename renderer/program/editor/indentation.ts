import { insertNewline } from '@codemirror/commands';
import { indentUnit } from '@codemirror/language';
import { type Extension, Prec } from '@codemirror/state';
import { type EditorView, keymap } from '@codemirror/view';
import type { Dialect } from '../../../core/parts/asm/help';

/**
 * Column 1 is where a label goes, so a new line is not indented. A beginner then types an instruction there,
 * and it is moved in as soon as it can be nothing else: at the comma after its register, or at the end of its line.
 */
export function indentation({ help, label }: Dialect): Extension {
  const plain = [indentUnit.of('\t'), keymap.of([{ key: 'Enter', run: insertNewline }])];
  if (label) return plain;
  const isMnemonic = (word = ''): boolean => help.has(word.toUpperCase());
  const indentInstruction = (view: EditorView): false => {
    if (view.state.readOnly) return false;
    const line = view.state.doc.lineAt(view.state.selection.main.head);
    const [, first, second] = /^(\w+)(?:[ \t]+([\w.]+))?/.exec(line.text) ?? [];
    if (isMnemonic(first) && !isMnemonic(second))
      view.dispatch({ changes: { from: line.from, insert: '\t' } });
    return false;
  };
  return [plain, Prec.high(keymap.of(['Enter', ','].map((key) => ({ key, run: indentInstruction }))))];
}
