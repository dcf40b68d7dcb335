<!-- A box with a value in it, and its name above the value or beside it. -->
<script lang="ts">
  import { centreOf, type Box } from './plan';
  import type { Role } from './scene';

  interface Props {
    place: string;
    box: Box;
    role: Role;
    value: string;
    name?: string;
    /** Shown between the name and the value. */
    binary?: string;
  }
  const { place, box, role, value, name, binary }: Props = $props();
  const [x, y] = $derived(centreOf(box));
  const isTall = $derived(box.height > 36);
</script>

<g data-place={place} class={role}>
  <rect {...box} rx="4" class="box" />
  {#if isTall}
    {#if name}<text {x} y={box.y + 11} class="name">{name}</text>{/if}
    <text {x} y={box.y + 32} class="value">{value}</text>
  {:else if name}
    <text x={box.x + 5} {y} class="name start">{name}</text>
    {#if binary}<text x={x - 2} {y} class="small">{binary}</text>{/if}
    <text x={box.x + box.width - 5} {y} class="value end" class:tight={box.height < 20}>{value}</text>
  {:else}
    <text {x} {y} class="value">{value}</text>
  {/if}
</g>
