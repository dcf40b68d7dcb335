import type { Dropped } from '../files/browser-files';
import { Backlog } from '../link/backlog';
import { afterDrawing } from './after-drawing';

/** The second part of the page's code, which is fetched once the panel is on the screen, or when it is wanted. */
class Later {
  parts = $state.raw<typeof import('../second-part')>();
  // These are its business, but the user need not wait for it.
  readonly keys = new Backlog<KeyboardEvent>();
  readonly drops = new Backlog<Dropped>();

  async load(): Promise<void> {
    this.parts = await import('../second-part');
  }
}

export const later = new Later();
void afterDrawing().then(() => later.load());
