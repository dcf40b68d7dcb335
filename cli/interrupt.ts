/** Resolves at Ctrl+C, a request to terminate or the closing of the terminal, so that a command can finish its files first. */
export function interrupted(): Promise<void> {
  return new Promise((resolve) => {
    // A second one of these ends the process at once.
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGBREAK']) process.once(signal, () => resolve());
    // This one comes twice unasked: from the terminal, and from the shell in it.
    process.on('SIGHUP', () => resolve());
  });
}
