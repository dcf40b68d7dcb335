/** For the native menu. The editor keeps a history of its own, so it is asked before the browser's is used. */
export function stepHistory(way: 'undo' | 'redo'): void {
  const inputType = way === 'undo' ? 'historyUndo' : 'historyRedo';
  const asking = new InputEvent('beforeinput', { inputType, bubbles: true, cancelable: true });
  if (document.activeElement?.dispatchEvent(asking)) document.execCommand(way);
}
