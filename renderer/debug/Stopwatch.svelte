<script lang="ts">
  import TimerReset from '@lucide/svelte/icons/timer-reset';
  import { tr } from '../language';
  import IconButton from '../shell/IconButton.svelte';
  import { workbench } from '../workbench.svelte';

  const { stopwatch, states, hertz } = $derived(workbench.debug ?? { stopwatch: 0, states: 0, hertz: 1 });

  function duration(seconds: number): string {
    const [scale, unit] =
      Math.abs(seconds) >= 1 ? [1, 's'] : Math.abs(seconds) >= 1e-3 ? [1e3, 'ms'] : [1e6, 'µs'];
    return `${(seconds * scale).toPrecision(4)} ${unit}`;
  }
  const count = (value: number): string => value.toLocaleString('en');
</script>

<output
  aria-live="off"
  aria-label={tr('Stopwatch', 'ストップウォッチ')}
  title={tr(
    `${count(states)} states executed since power-on`,
    `電源を入れてから ${count(states)} ステート実行`,
  )}
>
  {tr(`${count(stopwatch)} states`, `${count(stopwatch)} ステート`)}<span class="muted">
    ({duration(stopwatch / hertz)})
  </span>
</output>
<IconButton
  icon={TimerReset}
  label={tr('Zero the stopwatch', 'ストップウォッチを 0 にする')}
  disabled={!workbench.debug}
  onclick={() => workbench.send('debugger.zeroStopwatch', {})}
/>

<style>
  output {
    font-size: 0.75rem;
    font-variant-numeric: tabular-nums;
    line-height: 1.2;
    text-align: right;
    white-space: nowrap;
  }
  span {
    margin-left: var(--space-1);
  }
</style>
