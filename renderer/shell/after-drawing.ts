/** A hidden page draws nothing. */
const LONGEST_WAIT_MS = 500;

/** Resolves once what is now in the page is on the screen, for work that must not delay the panel. */
export function afterDrawing(): Promise<void> {
  return new Promise((resolve) => {
    setTimeout(resolve, LONGEST_WAIT_MS);
    // A frame's callbacks come before its painting.
    requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(resolve)));
  });
}
