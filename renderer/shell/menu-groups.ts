export interface MenuItem {
  readonly name: string;
  /** Shown faintly after the name: a key, or a few words. */
  readonly note?: string;
  /** Given for one of a set of which one is chosen. */
  readonly checked?: boolean;
  readonly choose: () => unknown;
}

export interface MenuGroup {
  readonly title?: string;
  readonly items: readonly MenuItem[];
}
