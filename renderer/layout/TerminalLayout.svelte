<!-- For an operating system or a real board: a full terminal has one side, and the board and its tools the other. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { BoardView } from '../../core/protocol/events';
  import { tr } from '../language';
  import Dock from './Dock.svelte';
  import { layout } from './layout.svelte';
  import Pane from './Pane.svelte';
  import Split from './Split.svelte';
  import TitledPane from './TitledPane.svelte';
  import UnderBoard from './UnderBoard.svelte';

  interface Props {
    view: BoardView;
    label: string;
    /** Takes the terminal's place for a while. */
    instead?: Snippet;
    children: Snippet;
  }
  const { view, label, instead, children }: Props = $props();
</script>

<Split
  direction="row"
  name={layout.activity}
  label={tr('Width of the side pane', '右側の幅')}
  initial="clamp(35%, 100% - 44.5rem, 48%)"
>
  {#snippet first()}{#if instead}{@render instead()}{:else}<Dock />{/if}{/snippet}
  {#snippet second()}
    <UnderBoard {view} initial="55%">
      <Pane name="guide" {label}><TitledPane title={label}>{@render children()}</TitledPane></Pane>
    </UnderBoard>
  {/snippet}
</Split>
