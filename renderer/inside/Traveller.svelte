<!-- A value on its way: the route that it takes, ending in an arrow, and the value itself while it moves. -->
<script lang="ts">
  import { DIGIT } from './plan';
  import { pathOf, pointAlong, type Route } from './routes';

  interface Props {
    route: Route;
    /** Without one, a dot travels. */
    label: string | undefined;
    progress: number;
    dashed: boolean;
  }
  const { route, label, progress, dashed }: Props = $props();
  const [x, y] = $derived(pointAlong(route, progress));
  const width = $derived(label ? DIGIT * label.length + 14 : 12);
  const height = $derived(label ? 22 : 12);
  const [tipX, tipY] = $derived(route[route.length - 1]);
  const angle = $derived.by(() => {
    const [fromX, fromY] = pointAlong(route, 0.995);
    return (Math.atan2(tipY - fromY, tipX - fromX) * 180) / Math.PI;
  });
</script>

<path d={pathOf(route)} class="route" class:dashed />
<path d="M2 0l-9 -5.5v11z" transform="translate({tipX} {tipY}) rotate({angle})" class="solid" />
{#if progress < 1}
  <g data-traveller transform="translate({x} {y})">
    <rect x={-width / 2} y={-height / 2} {width} {height} rx={height / 2} class="solid token" />
    <text class="value">{label}</text>
  </g>
{/if}

<style>
  .route {
    fill: none;
    stroke: var(--tint);
    stroke-linejoin: round;
    stroke-width: 3;
  }
  .dashed {
    stroke-dasharray: 6 3;
  }
  .solid {
    fill: var(--tint);
  }
  .token {
    stroke: var(--surface);
    stroke-width: 2;
  }
  g[data-traveller] text.value {
    fill: var(--surface);
  }
</style>
