<!-- Something to plug into the I/O connector: lamps, switches, voltages and an analyser. -->
<script lang="ts">
  import { tr } from '../language';
  import Choice from '../shell/Choice.svelte';
  import { workbench } from '../workbench.svelte';
  import Trace from './Trace.svelte';
  import { watch } from './watch.svelte';

  const PINS = [7, 6, 5, 4, 3, 2, 1, 0];
  const ANALOGUE_PINS = [3, 2, 1, 0];
  const SPANS_MS = ['0.05', '2', '10', '50', '500', '5000'] as const;
  const FULL_SCALE_VOLTS = 3.3;

  let span = $state<(typeof SPANS_MS)[number]>('10');
  const seconds = $derived(Number(span) / 1000);
  watch('io', () => ({ seconds }));
  const io = $derived(workbench.debug?.io);

  const setPin = (pin: number, level: number): void => void workbench.send('debugger.setPin', { pin, level });
</script>

<div class="connector">
  {#if io}
    <div class="pins">
      <div class="eight">
        {#each PINS as pin (pin)}
          {@const high = (io.outputs >> pin) & 1}
          <span class="lamp" class:high role="img" aria-label="O{pin} = {high}">O{pin}<b>{high}</b></span>
        {/each}
        {#each PINS as pin (pin)}
          {@const high = io.levels[pin] >= 0x80}
          <button
            role="switch"
            aria-checked={high}
            aria-label={tr(`Input I${pin}`, `入力 I${pin}`)}
            class:high
            onclick={() => setPin(pin, high ? 0 : 255)}
          >
            I{pin}<b>{Number(high)}</b>
          </button>
        {/each}
      </div>
      <div class="levels">
        {#each ANALOGUE_PINS as pin (pin)}
          <label>
            I{pin}
            <input
              type="range"
              max="255"
              aria-label={tr(`Voltage on I${pin}`, `I${pin} の電圧`)}
              value={io.levels[pin]}
              oninput={({ currentTarget }) => setPin(pin, currentTarget.valueAsNumber)}
            />
            {((io.levels[pin] / 255) * FULL_SCALE_VOLTS).toFixed(1)}V
          </label>
        {/each}
      </div>
    </div>
    <div class="analyser">
      <Choice
        label={tr('Analyser: latest', '波形の幅')}
        value={span}
        values={SPANS_MS}
        nameOf={(ms) => `${ms} ms`}
        onchange={(chosen) => (span = chosen)}
      />
      <Trace trace={io.trace} {seconds} />
    </div>
  {/if}
</div>

<style>
  .connector {
    --control-height: 1.5rem;
    position: absolute;
    inset: 0;
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2) var(--space-4);
    padding: var(--space-2) var(--space-3);
    overflow: auto;
    background: var(--surface);
    font-size: 0.75rem;
  }
  .eight {
    display: grid;
    grid-template-columns: repeat(8, 2.125rem);
    gap: var(--space-1);
    margin-bottom: var(--space-2);
    font-family: var(--mono);
  }
  .lamp,
  button {
    display: grid;
    gap: 0;
    height: 2.125rem;
    padding: 0;
    place-content: center;
    line-height: 1.15;
    text-align: center;
  }
  .lamp {
    border-radius: 50%;
    background: #5a1512;
    color: #ffd9d6;
  }
  .lamp.high {
    background: #ff5a52;
    color: #2a0503;
    box-shadow: 0 0 8px #ff3b45;
  }
  button.high {
    background: var(--accent);
    color: var(--on-accent);
  }
  .levels {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-1) var(--space-3);
    font-family: var(--mono);
  }
  label {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }
  input {
    width: 5.25rem;
  }
  .analyser {
    flex: 1 0 14rem;
  }
</style>
