<!-- The lamps and switches as numbers, for someone still learning to read binary. -->
<script lang="ts">
  import { bytesToHex, nibbles } from '../../core/parts/text/hex';
  import type { BoardView } from '../../core/protocol/events';
  import { tr } from '../language';
  import { panelInput } from './panel-input.svelte';

  const { view, large = false }: { view: BoardView; large?: boolean } = $props();

  /** Lamps that are flickering, or have no power, spell no number. */
  const steady = $derived(
    view.powered !== null &&
      view.duties.slice(0, 16).every((duty) => duty === 0 || duty === 1 || view.pc !== null),
  );
  const { address, data } = $derived(view.lamps);
  const readings = $derived([
    ...(view.machine === 'tac'
      ? [
          {
            label:
              view.lamps.run === 'on' && !view.selected.startsWith('M')
                ? tr('Lamps', 'ランプ')
                : view.selected,
            bytes: [address, data],
            known: steady,
          },
        ]
      : [
          { label: tr('Address', 'アドレスランプ'), bytes: [address], known: steady },
          {
            label: tr('Data', 'データランプ') + (large && view.selected ? ` (${view.selected})` : ''),
            bytes: [data],
            known: steady,
          },
        ]),
    { label: tr('Switches', 'データスイッチ'), bytes: [panelInput.shown.data], known: true },
  ]);

  const veil = (digits: string, known: boolean): string => (known ? digits : digits.replace(/\w/g, '·'));
</script>

<dl class:large>
  {#each readings as { label, bytes, known }, i (i)}
    <div>
      <dt class="muted">{label}</dt>
      <dd>
        <code class:wide={bytes.length > 1}>
          {veil(bytes.map(nibbles).join(' '), known)} = <b>{veil(bytesToHex(bytes), known)}</b>H
        </code>
        {#if large}<span class="muted">
            {tr('decimal', '10進数')}
            {veil(String(bytes.reduce((sum, byte) => 256 * sum + byte)), known)}
          </span>{/if}
      </dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-evenly;
    gap: 0 var(--space-4);
    padding: var(--space-1) var(--space-2);
    font-size: var(--text-small);
  }
  div {
    display: flex;
    align-items: baseline;
    gap: var(--space-2);
    white-space: nowrap;
  }
  .large {
    flex-direction: column;
    gap: 2.5vh;
    padding: 0;
    font-size: min(2vw, 4.2vh);
    line-height: 1.15;
  }
  .large div {
    position: relative;
    display: block;
  }
  .large code {
    font-size: min(4.8vw, 13vh);
  }
  .large .wide {
    font-size: min(2.65vw, 8vh);
  }
  .large span {
    position: absolute;
    top: 0;
    right: 0;
  }
</style>
