import { BUTTONS, DATA_TOGGLES, TOGGLES } from '../../core/parts/board/controls';
import { CLEAR_KEY, CONTROL_GUIDE } from './control-guide';
import { panelInput } from './panel-input.svelte';

function codeOf(event: KeyboardEvent): string {
  return event.code.replace(/^Numpad(?=\d)/, 'Digit');
}

/** Whether the focused element has its own use for this key. */
function belongsToTarget({ target, code }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (
    target.matches('textarea, input[type=text], input:not([type]), [contenteditable], [role=application]') ||
    target.closest('dialog, [role=dialog], [role=menu]')
  )
    return true;
  return code.startsWith('Arrow') && target.matches('input, select, [role=separator], [role=tab]');
}

export function onKeyDown(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey || belongsToTarget(event)) return;
  const code = codeOf(event);
  const toggle = TOGGLES.find((name) => CONTROL_GUIDE[name].key === code);
  const button = BUTTONS.find((name) => CONTROL_GUIDE[name].key === code);
  if (!toggle && !button && code !== CLEAR_KEY) return;

  event.preventDefault();
  // A held button repeats at the board's rate, not the keyboard's.
  if (event.repeat) return;
  if (toggle) panelInput.flip(toggle);
  else if (button) panelInput.press(button);
  else for (const name of DATA_TOGGLES) panelInput.setToggle(name, false);
}

export function onKeyUp(event: KeyboardEvent): void {
  const button = BUTTONS.find((name) => CONTROL_GUIDE[name].key === codeOf(event));
  if (button) panelInput.release(button);
}

/** Space or Enter on the focused control. */
export function isActivation(event: KeyboardEvent): boolean {
  const activates = event.key === ' ' || event.key === 'Enter';
  if (activates) event.preventDefault();
  return activates && !event.repeat;
}
