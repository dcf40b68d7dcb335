<!-- For working the panel: the board has one side, and the guide and a dock that folds away have the other. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { BoardView } from '../../core/protocol/events';
  import BoardPane from '../board/BoardPane.svelte';
  import { tr } from '../language';
  import { later } from '../shell/later.svelte';
  import { layout } from './layout.svelte';
  import Pane from './Pane.svelte';
  import Split from './Split.svelte';

  interface Props {
    view: BoardView;
    label: string;
    /** What is to be keyed in, close by the switches. */
    sheet?: Snippet;
    children: Snippet;
  }
  const { view, label, sheet, children }: Props = $props();
</script>

{#snippet guide()}<Pane name="guide" {label}>{@render children()}</Pane>{/snippet}

{#snippet docked()}
  <Split
    direction="column"
    name="{layout.activity}.dock"
    label={tr('Height of the dock', 'ドックの高さ')}
    initial="min(21rem, 32%)"
    folded={layout.dock === null}
    first={guide}
  >
    {#snippet second()}
      {#if later.parts}<later.parts.Dock foldable />{:else}<div class="bar"></div>{/if}
    {/snippet}
  </Split>
{/snippet}

{#if layout.boardSize === 'strip'}
  <BoardPane {view} {sheet} />
  {@render docked()}
{:else}
  <Split
    direction="row"
    keepsBeside
    name={layout.activity}
    label={tr('Width of the side pane', '右側の幅')}
    initial="min(45%, 42rem)"
    second={docked}
  >
    {#snippet first()}<BoardPane {view} {sheet} />{/snippet}
  </Split>
{/if}
