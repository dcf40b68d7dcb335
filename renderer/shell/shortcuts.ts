// The window's keys, and the native menu's choices. The panel's own keys are in board/keyboard.ts.

import type { MenuAction } from '../../core/protocol/events';
import { openHelp } from '../help/help.svelte';
import { layout } from '../layout/layout.svelte';
import {
  assembleAndLoad,
  pauseOrContinue,
  runBack,
  runToCursor,
  step,
  stepBack,
  stepLeast,
} from '../program/debug-actions';
import { closeDocument, save } from '../program/document-actions';
import { chooseFolder, chooseProgram, saveBoard } from '../program/file-actions';
import { showFinder } from '../program/finder.svelte';
import { workspace } from '../program/workspace.svelte';
import { stepHistory } from './undo';

const focusedPane = (): string | undefined =>
  (
    document.activeElement?.closest<HTMLElement>('[data-pane]') ??
    document.querySelector<HTMLElement>('[data-pane]:hover')
  )?.dataset.pane;

export const MENU_ACTIONS: Readonly<Record<MenuAction, () => unknown>> = {
  open: chooseProgram,
  openFolder: chooseFolder,
  close: () => workspace.active && closeDocument(workspace.active.id),
  save: () => save(),
  saveAs: () => save(true),
  saveBoard,
  undo: () => stepHistory('undo'),
  redo: () => stepHistory('redo'),
  settings: () => (layout.showsSettings = true),
  projector: () => layout.toggleProjector(),
  help: () => openHelp(),
  reference: () => openHelp('reference'),
};

const SHORTCUTS: Readonly<Record<string, (() => unknown) | undefined>> = {
  'Ctrl+KeyO': MENU_ACTIONS.open,
  'Ctrl+KeyP': showFinder,
  'Ctrl+KeyS': MENU_ACTIONS.save,
  'Ctrl+Shift+KeyS': MENU_ACTIONS.saveAs,
  'Ctrl+Comma': MENU_ACTIONS.settings,
  F2: () => layout.toggleMaximised(focusedPane()),
  'Shift+F2': MENU_ACTIONS.projector,
  F4: runToCursor,
  F5: () => assembleAndLoad(true),
  'Ctrl+Enter': () => assembleAndLoad(true),
  'Shift+F5': () => assembleAndLoad(false),
  F6: pauseOrContinue,
  'Shift+F6': () => runBack(),
  F7: () => step('into'),
  'Shift+F7': () => stepBack('into'),
  'Ctrl+F7': () => stepLeast(false),
  'Ctrl+Shift+F7': () => stepLeast(true),
  F8: () => step('over'),
  'Shift+F8': () => step('out'),
  'Ctrl+F8': () => stepBack('over'),
  'Ctrl+Shift+F8': () => stepBack('out'),
  F9: () => workspace.editor?.toggleBreakpoint(),
};

export function onShortcut(event: KeyboardEvent): void {
  const modifiers = `${event.ctrlKey || event.metaKey ? 'Ctrl+' : ''}${event.shiftKey ? 'Shift+' : ''}`;
  const action = SHORTCUTS[modifiers + event.code];
  if (
    !action ||
    event.altKey ||
    event.defaultPrevented ||
    document.querySelector('dialog[open], [role=dialog]')
  )
    return;
  event.preventDefault();
  action();
}
