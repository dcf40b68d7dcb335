<!-- Group22's two outputs, and its twelve for inspection. -->
<script lang="ts">
  import { formatNumber } from '../../debug/numbers';
  import { tr } from '../../language';
  import { workbench } from '../../workbench.svelte';
  import { pictureOf } from '../machine-view';

  const picture = $derived(pictureOf('group22'));
  const signals = $derived(picture ? [...picture.probes, ...picture.outputs] : []);
  const meanings = $derived<Record<string, string>>({
    PC_next: tr('ID: its address + 1', 'ID: 命令の番地 + 1'),
    instruction: tr('ID: its word', 'ID: 命令コード'),
    control: tr(
      'EX: ALU, read, write, register, branch, I/O',
      'EX: 演算・読出・書込・レジスタ・分岐・入出力',
    ),
    Rs_Ra: tr('EX: first operand', 'EX: 第 1 オペランド'),
    Rd_Rb: tr('EX: second operand', 'EX: 第 2 オペランド'),
    stall: tr('a branch is taken', '分岐ハザード'),
    mem_in: tr('MA: word to store', 'MA: 書き込む値'),
    result: tr('MA: result or address', 'MA: 演算結果・番地'),
    LDresult: tr('WB: word loaded', 'WB: 読み出した値'),
    WBdata: tr('WB: value written', 'WB: 書き込む値'),
    WBadd: tr('WB: its register', 'WB: レジスタ番号'),
    RegW: tr('WB: writes', 'WB: 書き込みあり'),
    halt: tr('has halted', '停止した'),
    out: tr('the latest OUT', '最後の OUT の値'),
  });
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<dl tabindex="0" aria-label={tr('Signals', '信号')}>
  {#each signals as { name, bits, value } (name)}
    <div>
      <dt><code>{name}</code> <span class="muted">{meanings[name]}</span></dt>
      <dd>
        <code>{formatNumber(value, bits, bits < 16 ? 'binary' : workbench.settings.numberFormat)}</code>
      </dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    position: absolute;
    inset: 0;
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(19rem, 1fr));
    align-content: start;
    gap: 2px var(--space-5);
    padding: var(--space-2) var(--space-3);
    overflow: auto;
    outline-offset: -2px;
    background: var(--surface);
    font-size: 0.75rem;
  }
  div {
    display: flex;
    justify-content: space-between;
    gap: var(--space-2);
  }
  dd {
    font-weight: 600;
    white-space: nowrap;
  }
</style>
