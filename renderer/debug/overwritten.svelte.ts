import type { PlacedLine } from '../../core/parts/asm/assembly';
import { workbench } from '../workbench.svelte';
import { watch } from './watch.svelte';

/** For a component that lists the loaded program. Gives what memory holds now in a line's place. Reactive. */
export function watchOverwritten(): (line: Pick<PlacedLine, 'address' | 'cells'>) => {
  cells: number[];
  differs: boolean;
} {
  watch('overwritten', () => true);
  // As text, so that a running program that changes nothing redraws nothing.
  const report = $derived(JSON.stringify(workbench.debug?.overwritten ?? []));
  const present: Partial<Record<number, number>> = $derived(
    Object.fromEntries(JSON.parse(report) as [number, number][]),
  );
  return ({ address, cells }) => {
    const now = cells.map((cell, i) => present[address + i] ?? cell);
    return { cells: now, differs: now.some((cell, i) => cell !== cells[i]) };
  };
}
