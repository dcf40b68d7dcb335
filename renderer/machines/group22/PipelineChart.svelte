<!-- Instructions down, clocks across. -->
<script lang="ts">
  import type { Passage, PipelinePicture } from '../../../core/machines/group22/picture';
  import { hex } from '../../../core/parts/text/hex';
  import { tr } from '../../language';
  import { keepAtEnd } from '../../processor/keep-at-end';

  const LABEL_PIXELS = 170;
  const CLOCK_PIXELS = 38;

  const { picture }: { picture: PipelinePicture } = $props();
  let width = $state(0);
  const count = $derived(Math.max(6, Math.min(24, Math.floor((width - LABEL_PIXELS) / CLOCK_PIXELS))));
  const first = $derived(Math.max(1, picture.cycles - count + 1));
  const clocks = $derived(Array.from({ length: count }, (_, i) => first + i));
  const rows = $derived(
    picture.passages.filter(({ firstClock, stages }) => firstClock + stages.length > first),
  );
  const cycles = $derived(picture.cycles);

  function cellOf(
    { stages, firstClock, flushed, forwards }: Passage,
    clock: number,
  ): { text: string; kind: string; title?: string } {
    const [stage, at] = [stages[clock - firstClock], clock - firstClock];
    if (!stage) return { text: '', kind: '' };
    if (flushed && at === stages.length - 1)
      return { text: '✕', kind: 'flush', title: tr('Flushed', '破棄') };
    if (stages[at - 1] === stage)
      return { text: `(${stage})`, kind: 'stall', title: tr('Stalled', 'ストール') };
    if (stage !== 'EX' || forwards.length === 0) return { text: stage, kind: 'busy' };
    return {
      text: '↘EX',
      kind: 'forward',
      title: forwards.map(({ register, from }) => `R${register} ← ${from}`).join(', '),
    };
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
  class="card"
  role="group"
  tabindex="0"
  aria-label={tr('Instructions by clock', '命令とクロックの表')}
  bind:clientWidth={width}
  {@attach keepAtEnd(() => cycles)}
>
  <table>
    <thead>
      <tr>
        <th style:width="{LABEL_PIXELS}px" class="key">
          <span class="forward">↘{tr('forward', '転送')}</span>
          <span class="stall">( ){tr('stall', 'ストール')}</span>
          <span class="flush">✕{tr('flush', '破棄')}</span>
        </th>
        {#each clocks as clock, i (i)}
          <th aria-current={clock === cycles ? 'time' : undefined}>
            {clock > 999 ? `…${String(clock).slice(-2)}` : clock}
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as passage, row (row)}
        <tr>
          <th scope="row"><span class="muted">{hex(passage.address, 4)}</span> {passage.text}</th>
          {#each clocks as clock, i (i)}
            {@const { text, kind, title } = cellOf(passage, clock)}
            <td class={kind} {title}>{text}</td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
  {#if cycles === 0}
    <p class="muted">
      {tr(
        'Press "Clock", and each instruction\'s way through the stages is charted here.',
        '「1 クロック」を押すと、命令が各ステージを進む様子がここに出ます。',
      )}
    </p>
  {/if}
</div>

<style>
  .card {
    flex: 1 0 6rem;
  }
  table {
    width: 100%;
    border-spacing: 1px;
    font: 0.75rem / 1.4 var(--mono);
    table-layout: fixed;
    text-align: center;
    white-space: nowrap;
  }
  thead {
    position: sticky;
    top: 0;
    background: var(--surface);
    color: var(--muted);
  }
  th {
    overflow: hidden;
    font-weight: 400;
  }
  th[aria-current] {
    background: var(--accent);
    color: var(--on-accent);
  }
  tbody th,
  .key {
    padding-left: var(--space-2);
    text-align: left;
  }
  .key {
    font: 0.625rem var(--sans);
  }
  .busy {
    background: var(--accent-wash);
  }
  .forward {
    color: var(--code-register);
    font-weight: 700;
  }
  td.forward {
    box-shadow: inset 0 0 0 1px var(--code-register);
  }
  .stall {
    background: var(--caution-wash);
    color: var(--caution);
  }
  .flush {
    background: var(--danger-wash);
    color: var(--danger);
  }
  p {
    padding: var(--space-2) var(--space-3);
    font-size: var(--text-small);
  }
</style>
