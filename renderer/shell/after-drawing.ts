/** A hidden page draws nothing. */
const LONGEST_WAIT_MS = 500;

let onPanel = (): void => undefined;
const panel = new Promise<void>((resolve) => (onPanel = resolve));

/** Until this is called the page is blank, and its frames do not count. */
export function notePanelShown(): void {
  onPanel();
}

/** Resolves once what is now in the page is on the screen, for work that must not delay the panel. */
export async function afterDrawing(): Promise<void> {
  await panel;
  return new Promise((resolve) => {
    setTimeout(resolve, LONGEST_WAIT_MS);
    // A frame's callbacks come before its painting.
    requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(resolve)));
  });
}
