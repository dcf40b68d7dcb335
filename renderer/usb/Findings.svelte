<script lang="ts">
  import Circle from '@lucide/svelte/icons/circle';
  import CircleArrowRight from '@lucide/svelte/icons/circle-arrow-right';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleMinus from '@lucide/svelte/icons/circle-minus';
  import CircleX from '@lucide/svelte/icons/circle-x';
  import type { Finding } from '../../core/tools/usb/probe-view';
  import { t, tr } from '../language';

  const { findings }: { findings: readonly Finding[] } = $props();

  const states = $derived({
    waiting: { icon: Circle, name: tr('not yet', 'まだ') },
    testing: { icon: CircleArrowRight, name: tr('now', '点検中') },
    passed: { icon: CircleCheck, name: tr('good', '正常') },
    failed: { icon: CircleX, name: tr('faulty', '異常') },
    skipped: { icon: CircleMinus, name: tr('skipped', 'とばした') },
  });
</script>

<ul aria-label={tr('Findings', '調べた項目')}>
  {#each findings as { name, state, detail }, i (i)}
    {@const { icon: Icon, name: stateName } = states[state]}
    <li class={state}>
      <Icon role="img" aria-label={stateName} />
      <p>
        {t(name)}{#if detail}<br /><small>{t(detail)}</small>{/if}
      </p>
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    flex: 2 1 12rem;
    gap: var(--space-1);
    padding: 0;
    list-style: none;
  }
  li {
    display: flex;
    gap: var(--space-2);
  }
  li :global(svg) {
    margin-top: 2px;
  }
  small {
    color: var(--ink);
    white-space: pre-line;
    font-size: var(--text-small);
  }
  .waiting,
  .skipped {
    color: var(--muted);
  }
  .testing {
    font-weight: 700;
  }
  .passed :global(svg) {
    color: var(--accent);
  }
  .failed {
    color: var(--danger);
  }
</style>
