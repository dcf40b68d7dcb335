<script lang="ts">
  import { untrack } from 'svelte';
  import { isLibraryFile } from '../../core/machines/tec7/tac/cmm/library-files';
  import { assemblerFor } from '../../core/machines/toolchains';
  import type { PlacedLine } from '../../core/parts/asm/assembly';
  import type { Diagnostic } from '../../core/parts/asm/diagnostics';
  import { bitsOf } from '../../core/parts/machine/inspector';
  import { hexCells } from '../../core/parts/text/hex';
  import type { SlipView } from '../../core/protocol/tutor';
  import { addressText } from '../address-text';
  import { watchOverwritten } from '../debug/overwritten.svelte';
  import { sourceDebugger } from '../debug/source/source-debugger.svelte';
  import { tr } from '../language';
  import { workbench } from '../workbench.svelte';
  import type { Place } from './editor/margins';
  import type { SourceEditor } from './editor/source-editor';
  import { filesAround, goToPlace } from './places';
  import { program } from './program.svelte';
  import { project } from './project.svelte';
  import { workspace } from './workspace.svelte';

  const { editor }: { editor: SourceEditor } = $props();
  const binary = $derived(workbench.settings.binaryGutter);
  const toolchain = $derived(assemblerFor(program.machine));
  const id = $derived(workspace.active?.id);
  const name = $derived(workspace.active && program.nameOf(workspace.active));
  const isReadOnly = $derived(isLibraryFile(workspace.active?.name ?? ''));
  const pc = $derived(workbench.debug?.inChosenSpace && !workbench.debug.ended ? workbench.board?.pc : null);
  const lineOf = (address: number | null | undefined): number | undefined => {
    const place = program.placeOf(address ?? -1);
    return place?.document === id ? place?.line : undefined;
  };
  const hasSource = $derived(workbench.debug?.hasSource === true);
  const nextLine = $derived(hasSource ? undefined : lineOf(pc));
  const operandLine = $derived(hasSource ? undefined : lineOf(workbench.debug?.marks.operand));
  const statement = $derived.by(() => {
    const { active } = workspace;
    const { view, frame, isStale } = sourceDebugger;
    const isHere = active && frame?.place?.file === sourceDebugger.fileOf(active);
    if (!isHere || !frame.place || isStale || !sourceDebugger.isAsBuilt(active)) return undefined;
    return { ...frame.place, isCaller: view?.frame !== 0 };
  });
  // As text, so that the editor scrolls for a new stop, and not whenever a variable is unfolded.
  const stopReport = $derived(JSON.stringify([statement, statement && sourceDebugger.view?.instruction]));
  const { bits, longest } = $derived(toolchain.code(program.design));

  const inMemory = watchOverwritten();
  // As text, so that a running program does not redraw the marks.
  const slipReport = $derived(JSON.stringify(workbench.debug?.slips ?? []));

  function place({ address, cells }: Pick<PlacedLine, 'address' | 'cells'>): Place {
    const assembled = cells.slice(0, longest);
    const { cells: shown, differs } = program.loaded
      ? inMemory({ address, cells: assembled })
      : { cells: assembled, differs: false };
    const code = binary
      ? shown.map((cell) => bitsOf(cell, bits).replace(/.{4}(?=.)/g, '$& ')).join('  ')
      : hexCells(shown, bits);
    const original = hexCells(assembled, bits);
    return {
      words: `${addressText(program.machine, address)}: ${code}${cells.length > shown.length ? '…' : ' '}`,
      difference: differs
        ? tr(
            `Memory has changed. The source gives ${original}.`,
            `主記憶が書き換わっています。ソースでは ${original} です。`,
          )
        : undefined,
    };
  }

  /** A line of C-- is many instructions, perhaps in several places. It gets its first address, and their size. */
  function extent({ address, size }: { address: number; size: number }): Place {
    return { words: `${addressText(program.machine, address)} ${String(size).padStart(3)} B` };
  }

  function extents(lines: readonly PlacedLine[]): Map<number, Place> {
    const totals: Record<number, { address: number; size: number }> = {};
    for (const { line, address, cells } of lines)
      (totals[line] ??= { address, size: 0 }).size += cells.length;
    return new Map(Object.entries(totals).map(([line, total]) => [Number(line), extent(total)]));
  }

  $effect(() => {
    if (program.dialect) editor.editAssembly(program.dialect, isReadOnly);
    else
      editor.editCmm(
        { filesAround, goToPlace, valueAt: (asked) => sourceDebugger.valueAt(asked) },
        isReadOnly,
      );
  });
  $effect(() => {
    const slips = (JSON.parse(slipReport) as SlipView[]).flatMap(({ address, message }): Diagnostic[] => {
      const line = lineOf(address);
      const isSaid = program.assembly?.diagnostics.some((other) => other.slip && other.line === line);
      return line && !isSaid
        ? [{ severity: 'warning', file: name ?? '', line, start: 0, end: Infinity, message }]
        : [];
    });
    editor.showDiagnostics([
      ...(program.assembly?.diagnostics.filter(({ file }) => file === name) ?? []),
      ...slips,
    ]);
  });
  $effect(() => {
    // A project is linked only when it is run.
    if (project.view) return editor.showPlaces(new Map(), '');
    const own = program.assembly?.output?.lines.filter(({ file }) => file === name) ?? [];
    if (!program.dialect || isReadOnly)
      return editor.showPlaces(extents(own), extent({ address: 0, size: 0 }).words);
    const widest = place({ address: 0, cells: [0, 0, 0, 0] }).words;
    editor.showPlaces(new Map(own.map((placed) => [placed.line, place(placed)])), widest);
  });
  $effect(() => {
    const lines = { next: nextLine, operand: operandLine };
    // Each document has marks of its own, even if they belong on the same lines.
    void [id, stopReport];
    untrack(() => editor.markLines({ ...lines, statement }));
  });
  $effect(() => {
    const tied = sourceDebugger.pointedStatement;
    untrack(() => editor.markTied(tied));
  });
</script>

<div {@attach (element) => element.append(editor.view.dom)}></div>

<style>
  div {
    flex: 1;
    min-height: 0;
    border-block: 1px solid var(--line);
  }
</style>
