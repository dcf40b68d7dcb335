import type { Move } from '../../core/tools/debug/debugger';
import { workbench } from '../workbench.svelte';
import { save } from './document-actions';
import { chooseProgram } from './file-actions';
import { program } from './program.svelte';
import { workspace } from './workspace.svelte';

export function move(how: Move): void {
  void workbench.send('debugger.move', { move: how });
}

/** With errors, takes the cursor to the first instead. */
export function assembleAndLoad(start: boolean): void {
  if (program.name === '' || program.load(start)) return;
  const first = program.assembly?.diagnostics.at(0);
  workbench.change({ activity: 'program' });
  if (first) program.goToDiagnostic(first);
}

export function pauseOrContinue(): void {
  move(workbench.board?.running || workbench.debug?.searching ? 'pause' : 'continue');
}

export function runToCursor(): void {
  const { active, editor } = workspace;
  const address = active && editor && program.addressOf(active.id, editor.cursorLine);
  if (address !== undefined) void workbench.send('debugger.runTo', { address });
}

export function runBack(toWriteOf?: number): void {
  void workbench.send('debugger.runBack', { toWriteOf });
}

const SHORTCUTS: Readonly<Record<string, (() => unknown) | undefined>> = {
  'Ctrl+KeyO': chooseProgram,
  'Ctrl+KeyS': () => save(),
  'Ctrl+Shift+KeyS': () => save(true),
  F5: () => assembleAndLoad(true),
  'Ctrl+Enter': () => assembleAndLoad(true),
  'Shift+F5': () => assembleAndLoad(false),
  F6: pauseOrContinue,
  'Shift+F6': () => runBack(),
  F7: () => move('step'),
  'Shift+F7': () => move('back'),
  F8: () => move('over'),
  'Shift+F8': () => move('out'),
  F4: runToCursor,
  F9: () => workspace.editor?.toggleBreakpoint(),
};

export function onShortcut(event: KeyboardEvent): void {
  const action =
    SHORTCUTS[
      `${event.ctrlKey || event.metaKey ? 'Ctrl+' : ''}${event.shiftKey ? 'Shift+' : ''}${event.code}`
    ];
  if (!action || event.altKey || event.defaultPrevented || document.querySelector('dialog[open]')) return;
  event.preventDefault();
  action();
}
