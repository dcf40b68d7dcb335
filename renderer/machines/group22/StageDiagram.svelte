<!-- What each stage holds in the present clock, and what is being forwarded. -->
<script lang="ts">
  import { STAGES, type PipelinePicture, type Stage } from '../../../core/machines/group22/picture';
  import { tr } from '../../language';

  const PITCH = 140;
  const WIDTH = 126;
  const HEIGHT = 58;

  const { picture }: { picture: PipelinePicture } = $props();
  const jobs = $derived<Record<Stage, string>>({
    IF: tr('fetch', 'フェッチ'),
    ID: tr('decode', 'デコード'),
    EX: tr('execute', '演算'),
    MA: tr('memory', 'メモリ'),
    WB: tr('write back', '書き込み'),
  });
  const held = $derived(
    STAGES.map((stage) => {
      const passage = picture.passages.findLast(
        ({ stages, firstClock }) => stages[picture.cycles - firstClock] === stage,
      );
      const isFlushed =
        passage?.flushed &&
        passage.firstClock + passage.stages.length > picture.cycles &&
        stage === passage.stages.at(-1);
      const waits = passage && picture.stalled && (stage === 'IF' || stage === 'ID');
      const note = isFlushed ? tr('flushed', '破棄') : waits ? tr('must wait', 'ストール') : '';
      return { stage, passage, isFlushed, waits, note };
    }),
  );
  const forwards = $derived(held[STAGES.indexOf('EX')].passage?.forwards ?? []);
  const middleOf = (stage: Stage): number => STAGES.indexOf(stage) * PITCH + WIDTH / 2;
  const told = $derived(
    [
      ...held.map(({ stage, passage, note }) => `${stage}: ${passage?.text ?? '–'} ${note}`.trim()),
      ...forwards.map(({ register, from }) => `R${register}: ${from} → EX`),
    ].join('; '),
  );
</script>

<svg viewBox="-1 -1 {4 * PITCH + WIDTH + 2} {HEIGHT + 34}" role="img" aria-label={told}>
  {#each held as { stage, passage, isFlushed, waits, note }, i (stage)}
    <g transform="translate({i * PITCH} 0)" class:full={passage} class:flushed={isFlushed} class:waits>
      <rect width={WIDTH} height={HEIGHT} rx="8" />
      <text x={WIDTH / 2} y="16">
        <tspan class="name">{stage}</tspan> <tspan class="faint">{jobs[stage]}</tspan>
      </text>
      <text x={WIDTH / 2} y="35" class={passage ? 'code' : 'faint'}>
        {passage?.text.slice(0, 16) ?? (picture.cycles > i ? tr('bubble', 'バブル') : '')}
      </text>
      <text x={WIDTH / 2} y="51" class="note">{note}</text>
      {#if i > 0}<path class="onward" d="M-11 {HEIGHT / 2 - 5}l8 5-8 5z" />{/if}
    </g>
  {/each}
  {#each forwards as { register, from }, i (i)}
    {@const [x, depth] = [middleOf('EX') + (i === 0 ? 14 : -14), HEIGHT + 14 + 12 * i]}
    <path class="wire" d="M{middleOf(from)} {HEIGHT}V{depth}H{x}V{HEIGHT + 2}m-4 6 4-6 4 6" />
    <text class="forward" x={middleOf(from) + 5} y={depth + 3}>R{register} {tr('forward', '転送')}</text>
  {/each}
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    max-height: 9rem;
    font-size: 12px;
    text-anchor: middle;
  }
  rect {
    fill: var(--sunken);
    stroke: var(--line);
  }
  text {
    fill: var(--ink);
  }
  .full rect {
    fill: var(--accent-wash);
    stroke: var(--accent);
  }
  .waits rect {
    fill: var(--caution-wash);
    stroke: var(--caution);
  }
  .flushed rect {
    fill: var(--danger-wash);
    stroke: var(--danger);
  }
  .flushed .code {
    text-decoration: line-through;
  }
  .name,
  .note {
    font-weight: 700;
  }
  .note {
    font-size: 11px;
  }
  .code {
    font-family: var(--mono);
  }
  .faint,
  .onward {
    fill: var(--muted);
  }
  .wire {
    fill: none;
    stroke: var(--code-register);
    stroke-width: 1.5;
  }
  .forward {
    fill: var(--code-register);
    font-size: 10px;
    text-anchor: start;
  }
</style>
