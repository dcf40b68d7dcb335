<!-- The console and its numbers, to be read from the back of a room. -->
<script lang="ts">
  import type { BoardView } from '../../core/protocol/events';
  import { adviceFor } from '../board/advice-text';
  import Board from '../board/Board.svelte';
  import Readout from '../board/Readout.svelte';
  import { tr } from '../language';
  import { workbench } from '../workbench.svelte';

  const { view }: { view: BoardView } = $props();
</script>

<section aria-label={tr('Projector', 'プロジェクタ表示')}>
  <Board {view} size="console" />
  <div>
    <Readout {view} large />
    <p role="status">{adviceFor(view)}</p>
    {#if view.needsPowerCycle}
      <button class="primary" onclick={() => workbench.powerCycle()}>
        {tr('Power cycle now', '電源を入れ直す')}
      </button>
    {/if}
  </div>
</section>

<style>
  section {
    display: grid;
    grid-template: 100% / 53fr 47fr;
    gap: 2vw;
    height: 100%;
    padding: 1vw 2vw 1vw 1vw;
  }
  div {
    display: flex;
    flex-direction: column;
    justify-content: center;
    gap: 2vh;
    min-width: 0;
  }
  p {
    min-height: 2.6em;
    font-size: min(1.9vw, 4vh);
    line-height: 1.3;
  }
</style>
