import type { AutosavedFile } from './autosaved-file';

/** One value that is kept in a file of the data folder, and those who follow it. */
export class Store<Value> {
  private readonly listeners: ((value: Value) => void)[] = [];

  constructor(
    protected readonly file: AutosavedFile,
    public current: Value,
    private readonly format: (value: Value) => string,
  ) {}

  /** The listener is told the present value at once. */
  follow(listener: (value: Value) => void): void {
    this.listeners.push(listener);
    listener(this.current);
  }

  flush(): Promise<void> {
    return this.file.flush();
  }

  /** Resolves to whether it has reached the disk. */
  protected set(value: Value): Promise<boolean> {
    this.current = value;
    for (const listener of this.listeners) listener(value);
    return this.file.write(() => this.format(value));
  }
}
