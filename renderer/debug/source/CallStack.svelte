<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Zap from '@lucide/svelte/icons/zap';
  import { hex } from '../../../core/parts/text/hex';
  import type { FrameView } from '../../../core/tools/source-debug/source-view';
  import { t, tr } from '../../language';
  import { sourceDebugger } from './source-debugger.svelte';
  import { stackRows } from './stack-rows';

  const { view, frame: selected, everywhere } = $derived(sourceDebugger);
  /** Counted from the outermost, so that they stay unfolded while calls come and go above them. */
  let unfolded = $state.raw<readonly number[]>([]);
  const frames = $derived(view?.frames ?? []);
  const rows = $derived(
    stackRows(
      frames,
      (index) => everywhere || frames[index] === selected || unfolded.includes(frames.length - index),
    ),
  );

  function placeOf({ place, image, pc }: FrameView): string {
    return place ? `${place.file.replace(/.*\//, '')}:${place.line}` : `${image ?? ''} ${hex(pc, 4)}H`;
  }

  function callOf({ routine, arguments: given }: FrameView): string {
    return routine + (given ? `(${given.map(({ name, value }) => `${name}=${value}`).join(', ')})` : '');
  }

  function foldName({ isUser }: FrameView, count: number): string {
    return isUser
      ? tr(`Library (${count})`, `ライブラリ（${count}）`)
      : tr(`Kernel (${count})`, `カーネル（${count}）`);
  }
</script>

{#if view}
  <ol>
    {#each rows as { index, folded }, i (i)}
      {@const frame = frames[index]}
      {@const { entry } = frames[index + Math.max(0, folded - 1)]}
      <li>
        {#if folded > 0}
          <button
            class="fold muted"
            aria-expanded="false"
            onclick={() => (unfolded = [...unfolded, frames.length - index])}
          >
            <ChevronRight />{foldName(frame, folded)}
          </button>
        {:else}
          <button
            class="frame"
            class:muted={!frame.isOwn}
            class:caller={index > 0}
            aria-current={frame === selected ? 'true' : undefined}
            title="{callOf(frame)} {frame.place?.file ?? ''}"
            onclick={() => sourceDebugger.choose(index)}
          >
            <code>
              <b>{frame.routine || tr('(no source)', '（ソースなし）')}</b>{callOf(frame).slice(
                frame.routine.length,
              )}
            </code>
            <span class="muted place">{placeOf(frame)}</span>
          </button>
        {/if}
        {#if entry}<div class="entry"><Zap />{t(entry)}</div>{/if}
      </li>
    {/each}
  </ol>
  {#if view.hasMoreFrames}<p>
      {tr('Earlier calls are left out.', 'これより前の呼び出しは省略します。')}
    </p>{/if}
{:else}
  <p>{tr('The calls that have led to the next statement.', '次の文に至るまでの呼び出しが並びます。')}</p>
{/if}

<style>
  button {
    display: flex;
    justify-content: start;
    gap: 0 var(--space-1);
    width: 100%;
    min-height: 1.5rem;
    padding: 0 var(--space-1) 0 var(--space-3);
    border: none;
    border-radius: 0;
    background: none;
    text-align: left;
    outline-offset: -2px;
  }
  button.muted {
    color: var(--muted);
  }
  button:hover {
    background: var(--sunken);
  }
  .frame {
    flex-wrap: wrap;
    align-content: center;
    padding-block: 2px;
    line-height: 1.3;
  }
  button[aria-current] {
    background: var(--accent-wash);
    box-shadow: inset 3px 0 var(--accent);
  }
  .caller[aria-current] {
    background: var(--caller-wash);
    box-shadow: inset 3px 0 var(--code-register);
  }
  code {
    flex: 1 0 100%;
    overflow: hidden;
    font-size: var(--text-tiny);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  b {
    font-size: var(--text-small);
    font-weight: 600;
  }
  .muted b {
    font-weight: 400;
  }
  .place {
    font-size: var(--text-tiny);
    overflow-wrap: anywhere;
  }
  .fold {
    padding-left: var(--space-2);
    font-size: var(--text-tiny);
  }
  .entry {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    padding: 0 var(--space-2);
    border-block: 1px dashed var(--real);
    color: var(--real);
    font-size: var(--text-tiny);
    font-weight: 600;
  }
  li :global(.lucide) {
    width: 0.875rem;
    height: 0.875rem;
  }
</style>
