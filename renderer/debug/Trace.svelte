<script lang="ts">
  import type { Change, Trace } from '../../core/tools/debug/analyser';
  import { tr } from '../language';

  const { trace, seconds }: { trace: Trace; seconds: number } = $props();

  const WIDTH = 1000;
  const BIT_SECONDS = 1 / 9600;
  /** A tone finer than this is drawn as this, since nothing finer can be seen. */
  const MOST_HALF_WAVES = 600;

  const start = $derived(trace.end - seconds);

  /** A start bit, eight bits from the lowest, and a stop bit. */
  function frames(changes: readonly Change[]): Change[] {
    return [
      [start, 1],
      ...changes.flatMap(([time, byte]) =>
        Array.from({ length: 10 }, (_, bit): Change => [
          time + bit * BIT_SECONDS,
          (((byte | 0x100) << 1) >> bit) & 1,
        ]),
      ),
    ];
  }

  function speaker(changes: readonly Change[]): Change[] {
    return changes.flatMap(([time, value], i): Change[] => {
      if (value <= 1) return [[time, value]];
      const [from, halfWave] = [Math.max(time, start), Math.max(0.5 / value, seconds / MOST_HALF_WAVES)];
      const length = Math.max(0, Math.ceil(((changes[i + 1]?.[0] ?? trace.end) - from) / halfWave));
      return Array.from({ length }, (_, half) => [from + half * halfWave, half % 2]);
    });
  }

  /** Of the sixteen pins, only those that move are worth a row. */
  function pins(prefix: string, changes: readonly Change[]): { name: string; levels: Change[] }[] {
    return [0, 1, 2, 3, 4, 5, 6, 7]
      .map((bit) => ({
        name: `${prefix}${bit}`,
        levels: changes.map(([time, bits]): Change => [time, (bits >> bit) & 1]),
      }))
      .filter(({ name, levels }) => name === 'O0' || levels.some(([, level]) => level !== levels[0][1]));
  }

  const rows = $derived([
    { name: tr('Send', '送信'), levels: frames(trace.changes.sent) },
    { name: tr('Receive', '受信'), levels: frames(trace.changes.received) },
    { name: tr('Speaker', 'スピーカ'), levels: speaker(trace.changes.speaker) },
    ...pins('O', trace.changes.outputs),
    ...pins('I', trace.changes.inputs),
  ]);

  function path(levels: readonly Change[]): string {
    let drawn = `M0 ${levels.at(0)?.[1] ? 1 : 9}`;
    let last = levels.at(0)?.[1] ?? 0;
    for (const [time, level] of levels) {
      if (level !== last && time <= trace.end)
        drawn += `H${Math.max(0, ((time - start) / seconds) * WIDTH).toFixed(1)}V${level ? 1 : 9}`;
      last = level;
    }
    return `${drawn}H${WIDTH}`;
  }
</script>

<div role="img" aria-label={tr('Logic analyser', 'ロジックアナライザ')}>
  {#each rows as { name, levels } (name)}
    <span class="muted">{name}</span>
    <svg viewBox="0 0 {WIDTH} 10" preserveAspectRatio="none" data-trace={name}><path d={path(levels)} /></svg>
  {/each}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: auto 1fr;
    align-items: center;
    gap: 0 var(--space-2);
    font-size: 0.75rem;
    line-height: 1.4;
  }
  svg {
    width: 100%;
    height: 0.8rem;
  }
  path {
    fill: none;
    stroke: var(--accent);
    vector-effect: non-scaling-stroke;
  }
</style>
