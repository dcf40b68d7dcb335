<!-- The route that a value takes. It stays, and so tells the same without motion. -->
<script lang="ts">
  import { pathOf, pointAlong, type Route } from './routes';

  const { route, dashed }: { route: Route; dashed: boolean } = $props();
  const [tipX, tipY] = $derived(route[route.length - 1]);
  const angle = $derived.by(() => {
    const [fromX, fromY] = pointAlong(route, 0.995);
    return (Math.atan2(tipY - fromY, tipX - fromX) * 180) / Math.PI;
  });
</script>

<path data-route d={pathOf(route)} class:dashed />
<path d="M2 0l-9 -5.5v11z" transform="translate({tipX} {tipY}) rotate({angle})" fill="var(--tint)" />

<style>
  [data-route] {
    fill: none;
    stroke: var(--tint);
    stroke-linejoin: round;
    stroke-width: 3;
  }
  .dashed {
    stroke-dasharray: 6 3;
  }
</style>
