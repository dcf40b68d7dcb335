/** Resolves at Ctrl+C or a request to terminate, so that a command can finish its files first. */
export function interrupted(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => resolve());
  });
}
