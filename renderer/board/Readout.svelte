<!-- The lamps and switches as numbers, for someone still learning to read binary. -->
<script lang="ts">
  import type { BoardView } from '../../core/protocol/events';
  import { hex, nibbles } from '../../core/text/hex';
  import { tr } from '../language';
  import { hands } from './hands.svelte';

  const { view }: { view: BoardView } = $props();

  /** Lamps that are flickering, or have no power, spell no number. */
  const steady = $derived(
    view.powered !== null &&
      view.duties.slice(0, 16).every((duty) => duty === 0 || duty === 1 || view.pc !== null),
  );
  const readings = $derived([
    { label: tr('Address', 'アドレス'), value: steady ? view.lamps.address : undefined },
    { label: tr('Data', 'データ'), value: steady ? view.lamps.data : undefined },
    { label: tr('Switches', 'スイッチ'), value: hands.controls.data },
  ]);
</script>

<dl>
  {#each readings as { label, value }, i (i)}
    <div>
      <dt class="muted">{label}</dt>
      <dd>
        <code>
          {value === undefined ? '···· ····' : nibbles(value)} =
          <b>{value === undefined ? '··' : hex(value)}</b>H
        </code>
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
