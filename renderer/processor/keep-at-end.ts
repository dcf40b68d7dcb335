import type { Attachment } from 'svelte/attachments';

/** Scrolls an element to its end whenever what `contents` reads has changed. */
export function keepAtEnd(contents: () => unknown): Attachment {
  return (element) => {
    contents();
    requestAnimationFrame(() => element.scrollTo(0, element.scrollHeight));
  };
}
