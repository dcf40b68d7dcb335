<!-- The lamps and switches as numbers, for someone still learning to read binary. -->
<script lang="ts">
  import { bytesToHex, nibbles } from '../../core/parts/text/hex';
  import type { BoardView } from '../../core/protocol/events';
  import { tr } from '../language';
  import { panelInput } from './panel-input.svelte';

  const { view }: { view: BoardView } = $props();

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
          { label: tr('Address', 'アドレス'), bytes: [address], known: steady },
          { label: tr('Data', 'データ'), bytes: [data], known: steady },
        ]),
    { label: tr('Switches', 'スイッチ'), bytes: [panelInput.shown.data], known: true },
  ]);

  const veil = (digits: string, known: boolean): string => (known ? digits : digits.replace(/\w/g, '·'));
</script>

<dl>
  {#each readings as { label, bytes, known }, i (i)}
    <div>
      <dt class="muted">{label}</dt>
      <dd>
        <code>{veil(bytes.map(nibbles).join(' '), known)} = <b>{veil(bytesToHex(bytes), known)}</b>H</code>
      </dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    gap: 0 var(--space-4);
    font-size: var(--text-small);
  }
  div {
    display: flex;
    align-items: baseline;
    gap: var(--space-2);
    white-space: nowrap;
  }
</style>
