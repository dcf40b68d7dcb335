<!-- The console and its numbers, or the machine's inside, to be read from the back of a room. -->
<script lang="ts">
  import Route from '@lucide/svelte/icons/route';
  import ToggleLeft from '@lucide/svelte/icons/toggle-left';
  import type { BoardView } from '../../core/protocol/events';
  import { adviceFor } from '../board/advice-text';
  import Board from '../board/Board.svelte';
  import Readout from '../board/Readout.svelte';
  import Inside from '../inside/Inside.svelte';
  import { tr } from '../language';
  import TabList from '../shell/TabList.svelte';
  import { workbench } from '../workbench.svelte';

  const { view }: { view: BoardView } = $props();
  const selected = $derived(workbench.settings.projectorTab);
  const tabs = $derived([
    { id: 'console', name: tr('Console', 'コンソールパネル'), icon: ToggleLeft },
    { id: 'inside', name: tr('Inside', '内部'), icon: Route },
  ] as const);
</script>

<section aria-label={tr('Projector', 'プロジェクタ表示')}>
  <div class="bar">
    <TabList
      label={tr('What to project', '映すもの')}
      {tabs}
      {selected}
      prefix="projector"
      onselect={(projectorTab) => workbench.change({ projectorTab })}
    />
  </div>
  <div role="tabpanel" aria-labelledby="projector-{selected}" class={selected}>
    {#if selected === 'inside'}<Inside pageKeys />{:else}
      <Board {view} size="console" />
      <div class="numbers">
        <Readout {view} large />
        <p role="status">{adviceFor(view)}</p>
        {#if view.needsPowerCycle}
          <button class="primary" onclick={() => workbench.powerCycle()}>
            {tr('Power cycle now', '電源を入れ直す')}
          </button>
        {/if}
      </div>
    {/if}
  </div>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .bar {
    background: var(--surface);
    box-shadow: inset 0 -1px var(--line);
  }
  [role='tabpanel'] {
    flex: 1;
    min-height: 0;
  }
  .console {
    display: grid;
    grid-template: 100% / 53fr 47fr;
    gap: 2vw;
    padding: 1vw 2vw 1vw 1vw;
  }
  .numbers {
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
