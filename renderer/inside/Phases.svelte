<!-- Fetch, decode and execute, with the present one marked. -->
<script lang="ts">
  import type { Phase } from '../../core/parts/machine/transfer';
  import { tr } from '../language';

  interface Props {
    current: Phase | undefined;
    hasInterrupt?: boolean;
  }
  const { current, hasInterrupt = false }: Props = $props();
  const phases = $derived([
    { phase: 'fetch', name: tr('Fetch', 'フェッチ') },
    { phase: 'decode', name: tr('Decode', 'デコード') },
    { phase: 'execute', name: tr('Execute', '実行') },
    ...(hasInterrupt ? [{ phase: 'interrupt', name: tr('Interrupt', '割込み') }] : []),
  ]);
</script>

<ol aria-label={tr('Phases', '段階')}>
  {#each phases as { phase, name } (phase)}<li aria-current={phase === current ? 'step' : undefined}>
      {name}
    </li>{/each}
</ol>

<style>
  ol {
    display: flex;
    flex: 1;
    padding: 0;
    list-style: none;
  }
  li {
    flex: 1;
    padding: 0.15em 0.8em;
    background: var(--sunken);
    color: var(--muted);
    text-align: center;
    white-space: nowrap;
    clip-path: polygon(0 0, calc(100% - 0.6em) 0, 100% 50%, calc(100% - 0.6em) 100%, 0 100%, 0.6em 50%);
  }
  li[aria-current] {
    background: var(--accent);
    color: var(--on-accent);
    font-weight: 600;
  }
</style>
