<!-- A value on its way. Without a label, it is a dot. -->
<script lang="ts">
  import { DIGIT, type Point } from './plan';

  const { at, label }: { at: Point; label: string | undefined } = $props();
  const width = $derived(label ? DIGIT * label.length + 14 : 12);
  const height = $derived(label ? 22 : 12);
</script>

<g data-traveller transform="translate({at.join(' ')})">
  <rect x={-width / 2} y={-height / 2} {width} {height} rx={height / 2} />
  <text class="value">{label}</text>
</g>

<style>
  rect {
    fill: var(--tint);
    stroke: var(--surface);
    stroke-width: 2;
  }
  g[data-traveller] text.value {
    fill: var(--surface);
  }
</style>
