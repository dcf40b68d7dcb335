import type { Component } from 'svelte';

export interface Tab<Id> {
  readonly id: Id;
  readonly name: string;
  readonly icon: Component;
  /** A few words that call for attention. */
  readonly badge?: string;
}
