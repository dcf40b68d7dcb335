/** Keeps messages for a listener whose code may not have been loaded yet. */
export class Backlog<Message> {
  private readonly waiting: Message[] = [];
  private listener: ((message: Message) => unknown) | undefined;

  push(message: Message): void {
    if (this.listener) this.listener(message);
    else this.waiting.push(message);
  }

  /** The listener first gets whatever arrived before it. */
  listen(listener: (message: Message) => unknown): void {
    this.listener = listener;
    for (const message of this.waiting.splice(0)) listener(message);
  }
}
