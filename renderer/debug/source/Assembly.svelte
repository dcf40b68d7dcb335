<!-- What the compiler made of a function, beside the selected frame. -->
<script lang="ts">
  import type { DebuggableAssembly } from '../../../core/machines/tec7/tac/cmm/debug-info';
  import { hex } from '../../../core/parts/text/hex';
  import {
    type AssemblyLine,
    assemblyOf,
    routineAt,
    type SourcePlace,
  } from '../../../core/tools/source-debug/assembly-lines';
  import { tr } from '../../language';
  import { editorLines } from '../../program/editor/editor-lines.svelte';
  import { program } from '../../program/program.svelte';
  import { workspace } from '../../program/workspace.svelte';
  import Column from './Column.svelte';
  import FrameWords from './FrameWords.svelte';
  import { sourceDebugger } from './source-debugger.svelte';
  import WithStack from './WithStack.svelte';

  const { active } = $derived(workspace);
  const { view, frame } = $derived(sourceDebugger);
  const isAsBuilt = $derived(active !== undefined && sourceDebugger.isAsBuilt(active));
  const file = $derived(active && (isAsBuilt ? sourceDebugger.fileOf(active) : program.nameOf(active)));
  const stop = $derived(`${view?.frame} ${view?.instruction}`);
  /** Where the user has put the cursor since the machine stopped. */
  let cursor = $state<number>();
  let list = $state<HTMLElement>();

  $effect.pre(() => {
    cursor = editorLines.cursor;
  });
  $effect.pre(() => {
    void [stop, file];
    cursor = undefined;
  });

  const isLive = $derived(frame !== undefined && (isAsBuilt || !active));
  /** Other functions than the frame's come from the page's own build, so they can be read without running. */
  const info = $derived(
    isLive && !program.loaded
      ? undefined
      : (program.assembly as DebuggableAssembly | undefined)?.debugInfo?.(),
  );
  const routine = $derived.by(() => {
    const line = cursor ?? (isLive ? undefined : editorLines.cursor);
    return info && file !== undefined && line !== undefined ? routineAt(info, file, line) : undefined;
  });
  const lines = $derived(info && routine ? assemblyOf(info, routine) : isLive ? (view?.assembly ?? []) : []);
  const name = $derived(routine?.name ?? (isLive ? frame?.routine : undefined));
  const next = $derived(isLive && !sourceDebugger.isStale ? view?.instruction : undefined);
  const tiedLine = $derived(editorLines.pointed ?? cursor);

  function isTied({ place }: AssemblyLine): boolean {
    const pointed = sourceDebugger.pointedStatement;
    if (pointed) return place.line === pointed.line && place.start === pointed.start;
    return place.file === file && place.line === tiedLine;
  }

  function point(place: SourcePlace | undefined): void {
    sourceDebugger.pointedStatement = place?.file === file ? place : undefined;
  }

  function showInSource(place: SourcePlace): void {
    if (active && place.file === file) void workspace.goTo(active.id, place.line, place.start);
  }

  $effect(() => () => point(undefined));

  const wanted = $derived(
    lines.find(({ place }) => place.file === file && place.line === tiedLine)?.address ??
      (tiedLine === undefined ? next : undefined),
  );
  $effect(() => {
    const row = list?.querySelector<HTMLElement>(`[data-address="${wanted}"]`);
    const box = list?.parentElement;
    if (!row || !box) return;
    // By hand, since scrollIntoView would move a zoomed window's whole page too.
    const top = row.getBoundingClientRect().top - box.getBoundingClientRect().top;
    if (top < 0 || top + 2 * row.offsetHeight > box.clientHeight) box.scrollTop += top - box.clientHeight / 4;
  });
</script>

<WithStack>
  <Column title={name ? tr(`Instructions of ${name}`, `${name} の命令`) : tr('Instructions', '命令')}>
    {#if lines.length > 0}
      <ol bind:this={list} onpointerleave={() => point(undefined)}>
        {#each lines as line (line.address)}
          {@const { address, labels, text, place, statement } = line}
          {@const [mnemonic, ...operands] = text.split(' ')}
          <li data-address={address} class:tied={isTied(line)} onpointerenter={() => point(place)}>
            {#if statement !== undefined}
              <button class="muted" title={statement} onclick={() => showInSource(place)}>
                {place.line}: {statement}
              </button>
            {/if}
            {#each labels as label (label)}<div class="label">{label}</div>{/each}
            <div
              class="listed"
              class:caller={view?.frame !== 0}
              aria-current={address === next ? 'step' : undefined}
            >
              <span class="muted">{hex(address, 4)}</span>
              <b>{mnemonic}</b>
              {operands.join(' ')}
            </div>
          </li>
        {/each}
      </ol>
    {:else}
      <p>
        {isLive
          ? tr(
              'This code has no source. The Code view shows its instructions.',
              'ここにはソースがありません。命令は「機械語」で見られます。',
            )
          : tr(
              'Put the cursor in a function of a program that has no errors.',
              'エラーのないプログラムの、関数の中にカーソルを置いてください。',
            )}
      </p>
    {/if}
  </Column>
  <Column title={tr('Stack frame', 'スタックフレーム')} basis="34%"><FrameWords /></Column>
</WithStack>

<style>
  ol {
    font: var(--text-tiny) / 1.5 var(--mono);
    white-space: nowrap;
  }
  li > * {
    padding: 0 var(--space-1) 0 var(--space-3);
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .tied {
    background: var(--caution-wash);
    box-shadow: inset -3px 0 var(--caution);
  }
  button {
    display: block;
    width: 100%;
    min-height: 1.5rem;
    border: none;
    border-top: 1px solid var(--line);
    border-radius: 0;
    background: none;
    color: var(--muted);
    text-align: left;
    white-space: nowrap;
    outline-offset: -2px;
  }
  button:hover:enabled {
    border-color: var(--line);
  }
  .label {
    font-weight: 600;
  }
  b {
    display: inline-block;
    min-width: 4ch;
    color: var(--accent);
    font-weight: 600;
  }
  .caller[aria-current] {
    background: var(--caller-wash);
    box-shadow: inset 3px 0 var(--code-register);
  }
</style>
