<!-- Assembles an instruction's first byte from its operation, register and mode. -->
<script lang="ts">
  import { hex, nibbles } from '../../core/parts/text/hex';
  import { FIELD_CHOICES, fieldsToPick, spellFields } from '../../core/tools/learn/fields';
  import { tr } from '../language';

  const { source, onbuilt }: { source: string; onbuilt: () => void } = $props();

  const { first, second } = $derived(fieldsToPick(source));
  const operand = $derived(`${hex(second)}H`);
  const titles = $derived([
    tr('Operation', '命令（OP）'),
    tr('Register', 'レジスタ（GR）'),
    tr('Mode', 'モード（XR）'),
  ]);
  const modeNames = $derived([
    tr('address', '番地'),
    tr('address + G1', '番地 + G1'),
    tr('address + G2', '番地 + G2'),
    tr('# value', '# 値'),
  ]);

  const picked = $state<(string | undefined)[]>(FIELD_CHOICES.map(() => undefined));
  const byte = $derived(picked.includes(undefined) ? undefined : parseInt(picked.join(''), 2));

  function pick(field: number, bits: string): void {
    picked[field] = bits;
    if (byte === first) onbuilt();
  }
</script>

{#if byte !== first}
  {#each FIELD_CHOICES as choices, field (field)}
    <div class="field" role="group" aria-label={titles[field]}>
      <small class="muted">{titles[field]}</small>
      {#each choices as { name, bits }, i (bits)}
        <button aria-pressed={picked[field] === bits} onclick={() => pick(field, bits)}>
          {field === 2 ? modeNames[i] : name}<code>{bits}</code>
        </button>
      {/each}
    </div>
  {/each}
{/if}
<p class="row">
  <code class="bytes">
    {#each FIELD_CHOICES as [{ bits }], field (field)}<span>
        {picked[field] ?? '·'.repeat(bits.length)}
      </span>{/each}
    <span class="second">{nibbles(second)}</span>
  </code>
  {#if byte === first}
    <code>= <b>{hex(first)}H {operand}</b></code>
  {:else if byte !== undefined}
    {@const spelling = spellFields(byte, operand)}
    <span class="wrong">
      {spelling
        ? tr(`That would be ${spelling}.`, `これだと ${spelling} になります。`)
        : tr('There is no such instruction.', 'そのような命令はありません。')}
    </span>
  {/if}
</p>

<style>
  .field {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-1);
  }
  small {
    width: 6.25rem;
    font-size: var(--text-tiny);
  }
  button {
    flex-direction: column;
    gap: 0;
    min-width: 2.875rem;
    padding: 2px var(--space-2);
    font-size: var(--text-small);
    line-height: 1.2;
  }
  button code {
    font-size: var(--text-tiny);
  }
  .bytes {
    display: flex;
    gap: 2px;
    font-size: 1.0625rem;
  }
  .bytes span {
    padding: 0 var(--space-1);
    border: 1px solid var(--accent);
    border-radius: 3px;
    background: var(--surface);
  }
  .bytes .second {
    margin-left: var(--space-2);
    border-color: var(--line);
  }
  .wrong {
    color: var(--danger);
  }
</style>
