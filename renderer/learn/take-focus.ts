/** For the button that goes on, so that Enter is enough. It leaves a field that is being typed in alone. */
export function takeFocus(button: HTMLElement): void {
  if (!document.activeElement?.matches('input, textarea, [contenteditable]'))
    button.focus({ preventScroll: true });
}
