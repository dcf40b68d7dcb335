<script lang="ts">
  import type { PipelinePicture } from '../../../core/machines/group22/picture';
  import { tr } from '../../language';
  import PipelineChart from './PipelineChart.svelte';
  import StageDiagram from './StageDiagram.svelte';

  const { picture }: { picture: PipelinePicture } = $props();
  const counts = $derived([
    [tr('Cycles', 'サイクル'), picture.cycles],
    [tr('Instructions', '命令'), picture.completed],
    [tr('Stalls', 'ストール'), picture.stalls],
    [tr('Flushes', '破棄'), picture.flushes],
  ] as const);
</script>

<div class="card stages">
  <StageDiagram {picture} />
  <dl>
    {#each counts as [name, count], i (i)}
      <div>
        <dt class="muted">{name}</dt>
        <dd>{count.toLocaleString('en')}</dd>
      </div>
    {/each}
  </dl>
</div>
<PipelineChart {picture} />

<style>
  .stages {
    flex: none;
    padding: var(--space-2) var(--space-2) var(--space-1);
  }
  dl,
  dl div {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0 var(--space-1);
    font-size: var(--text-small);
  }
  dl {
    column-gap: var(--space-5);
  }
  dd {
    font-weight: 600;
    font-variant-numeric: tabular-nums;
  }
</style>
