import { tell, tr } from '../language';

/** In a log, where a line cannot be rewritten, progress is told this often. */
const LOGGED_EVERY_MS = 2000;

export function progressOf(total: number): (done: number) => void {
  let loggedAt = performance.now();
  return (done) => {
    const words = tr(`Graded ${done} of ${total}`, `採点中 ${done} / ${total}`);
    if (process.stderr.isTTY) {
      process.stderr.write(`\r\x1b[K${done < total ? words : ''}`);
      return;
    }
    if (performance.now() - loggedAt < LOGGED_EVERY_MS) return;
    loggedAt = performance.now();
    tell(words);
  };
}
