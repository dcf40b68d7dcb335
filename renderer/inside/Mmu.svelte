<!-- What a user program's addresses go through: the TLB, or on the older TaCs a base and a limit. -->
<script lang="ts">
  import { Flag } from '../../core/machines/tec7/tac/isa/instructions';
  import { Place } from '../../core/parts/machine/datapath';
  import { hex } from '../../core/parts/text/hex';
  import { tr } from '../language';
  import { centreOf, type Box } from './plan';
  import type { Scene } from './scene';

  const { box, scene }: { box: Box; scene: Scene } = $props();
  const { mmu, transfer } = $derived(scene);
  const [x] = $derived(centreOf(box));
  const role = $derived(scene.roleOf(Place.MMU) && 'source');
  const isMiss = $derived(transfer?.from === Place.MMU && transfer.to === Place.MMU);
  const title = $derived.by(() => {
    if (isMiss)
      return mmu?.kind === 'paging'
        ? tr('✕ TLB miss', '✕ TLB ミス')
        : tr('✕ Past the limit', '✕ リミット違反');
    const name = mmu?.kind === 'paging' ? 'TLB' : 'MMU';
    if (!mmu?.enabled) return tr(`${name} (off)`, `${name}（無効）`);
    return scene.contents.registers.FLAG & Flag.P ? tr(`${name} (bypassed)`, `${name}（素通り）`) : name;
  });
</script>

<g data-place={Place.MMU} class={role} class:miss={isMiss}>
  <rect {...box} rx="6" class="box" />
  <text {x} y={box.y + 11} class="title">{title}</text>
</g>
{#if mmu?.kind === 'paging'}
  {#each mmu.tlb as { page, frame, VALID }, i (i)}
    {@const [left, y] = [box.x + 4 + 51 * Math.floor(i / 4), box.y + 28 + 13 * (i % 4)]}
    <g class={transfer?.tlbEntry === i ? 'target' : undefined}>
      {#if transfer?.tlbEntry === i}<rect
          x={left}
          y={y - 6.5}
          width="49"
          height="13"
          rx="3"
          class="box"
        />{/if}
      <text x={left + 24.5} {y} class="small">{VALID ? `${hex(page)}→${hex(frame)}` : '–'}</text>
    </g>
  {/each}
{:else if mmu}
  {#each [{ name: tr('Base', 'ベース'), value: mmu.base }, { name: tr('Limit', 'リミット'), value: mmu.limit }] as { name, value }, i (i)}
    <text x={box.x + 8} y={box.y + 36 + 22 * i} class="name start">{name}</text>
    <text x={box.x + box.width - 8} y={box.y + 36 + 22 * i} class="value end">{hex(value, 4)}</text>
  {/each}
{/if}

<style>
  .miss {
    --tint: var(--danger);
  }
</style>
