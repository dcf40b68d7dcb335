<script lang="ts">
  import { Place } from '../../core/parts/machine/datapath';
  import { t, tr } from '../language';
  import { centreOf, type Box } from './plan';
  import type { Scene } from './scene';

  const { io, boxes, scene }: { io: Box; boxes: readonly Box[]; scene: Scene } = $props();
</script>

<rect {...io} rx="6" class="unit" />
<text x={io.x + 9} y={centreOf(io)[1]} class="title start small-title">
  {tr('I/O interface', '入出力インタフェース')}
</text>
{#each scene.view.parts.devices as { name }, i (i)}
  {@const [x, y] = centreOf(boxes[i])}
  <g data-device={i} class={scene.transfer?.device === i ? scene.roleOf(Place.DEVICE) : undefined}>
    <rect {...boxes[i]} rx="12" class="box" />
    <text {x} {y} class="name">{t(name)}</text>
  </g>
{/each}

<style>
  text.title.small-title {
    font-size: 11px;
  }
</style>
