import type { Component } from 'svelte';
import type { MachinePicture } from '../../core/machines/catalog';
import type { Text } from '../../core/parts/text/language';
import { workbench } from '../workbench.svelte';

/** What the page shows of one machine that it does not show of all. */
export interface MachineView {
  /** The examples that are offered before anything is open. */
  readonly firstExamples: readonly string[];
  /** Where "Memory" would not say which. */
  readonly memoryName?: Text;
  /** A tab of its own in the dock. */
  readonly details?: { readonly name: Text; readonly View: Component };
  /** For a machine that is shown in the board's place. */
  readonly pane?: {
    readonly Picture: Component;
    readonly Tools: Component;
    /** Its smallest step. */
    readonly phaseName: Text;
    /** Otherwise its console takes numbers. */
    readonly takesLines: boolean;
  };
}

/** The latest picture, if it is of this kind. Reactive. */
export function pictureOf<Kind extends MachinePicture['kind']>(
  kind: Kind,
): Extract<MachinePicture, { kind: Kind }> | undefined {
  const picture = workbench.debug?.picture;
  return picture?.kind === kind ? (picture as Extract<MachinePicture, { kind: Kind }>) : undefined;
}
