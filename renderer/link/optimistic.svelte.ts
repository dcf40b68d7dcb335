import { untrack } from 'svelte';

/** A value that the host owns, shown with this page's changes at once, so that a slider does not wait for it. */
export class Optimistic<Value> {
  private hosted: Value;
  /** Each must be harmless to apply twice, since the host's event comes before its reply. */
  private changes = $state.raw<readonly ((value: Value) => Value)[]>([]);
  readonly value: Value;

  constructor(initial: Value) {
    this.hosted = $state.raw(initial);
    this.value = $derived(this.changes.reduce((value, apply) => apply(value), this.hosted));
  }

  receive(value: Value): void {
    this.hosted = value;
  }

  change(apply: (value: Value) => Value, delivery: Promise<unknown>): void {
    this.changes = [...untrack(() => this.changes), apply];
    void delivery.then(() => (this.changes = this.changes.filter((other) => other !== apply)));
  }
}
