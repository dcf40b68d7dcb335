<script lang="ts">
  import { tr } from '../language';

  const { level }: { level: number } = $props();
</script>

<span role="img" aria-label={tr(`difficulty ${level} of 5`, `難しさ 5 段階の ${level}`)}>
  {#each { length: 5 }, i (i)}<i class:filled={i < level}></i>{/each}
</span>

<style>
  span {
    display: inline-flex;
    flex: none;
    gap: 2px;
  }
  i {
    width: 0.5rem;
    height: 0.5rem;
    border: 1px solid var(--muted);
    border-radius: 50%;
  }
  .filled {
    background: var(--muted);
  }
</style>
