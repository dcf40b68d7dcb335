<!-- The board above something else. As a strip it takes only its own height. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { BoardView } from '../../core/protocol/events';
  import BoardPane from '../board/BoardPane.svelte';
  import { tr } from '../language';
  import { layout } from './layout.svelte';
  import Split from './Split.svelte';

  interface Props {
    view: BoardView;
    /** The height that is left under a larger board, as a CSS length. */
    initial: string;
    children: Snippet;
  }
  const { view, initial, children }: Props = $props();
</script>

{#if layout.boardSize === 'strip'}
  <BoardPane {view} />
  <div>{@render children()}</div>
{:else}
  <Split
    direction="column"
    name="{layout.activity}.board"
    label={tr('Height of the board', 'ボードの高さ')}
    {initial}
    second={children}
  >
    {#snippet first()}<BoardPane {view} />{/snippet}
  </Split>
{/if}

<style>
  div {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    border-top: 1px solid var(--line);
  }
</style>
