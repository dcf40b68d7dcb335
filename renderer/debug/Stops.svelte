<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { hex } from '../../core/parts/text/hex';
  import { LIMITS } from '../../core/parts/text/limits';
  import type { DocumentView } from '../../core/protocol/workspace';
  import type { Stop } from '../../core/tools/debug/stops';
  import { tr } from '../language';
  import { program } from '../program/program.svelte';
  import { workspace } from '../program/workspace.svelte';
  import Choice from '../shell/Choice.svelte';
  import IconButton from '../shell/IconButton.svelte';
  import { workbench } from '../workbench.svelte';
  import { addressOf, readAddress } from './numbers';
  import { sourceDebugger } from './source/source-debugger.svelte';
  import { changeStops, hasStop, knownLabels, ownStops, putStop, toggleStop } from './stop-list';

  const KINDS = ['address', 'memory', 'port'] as const;
  const ACCESSES = ['write', 'read', 'any'] as const;

  const { map, inUserProgram } = $derived(workbench.stops.value);
  const files = $derived(
    sourceDebugger.isOn
      ? workspace.documents.filter(
          (file) => program.nameOf(file) !== undefined || sourceDebugger.isPart(file),
        )
      : program.files,
  );
  const breakpoints = $derived(
    files.flatMap((file) => file.breakpoints.map((breakpoint) => ({ file, ...breakpoint }))),
  );
  const machine = $derived(workbench.board?.machine ?? 'tec');
  const register = $derived(workbench.debug?.registers?.words[0].name ?? 'G0');
  /** One that the user could well mean, if the program is stopped. */
  const variable = $derived(sourceDebugger.view?.locals.findLast(({ type }) => type === 'int')?.name ?? 'i');
  let kind = $state<(typeof KINDS)[number]>('address');
  let typed = $state('');

  const kindName = (which: (typeof KINDS)[number]): string =>
    ({ address: tr('Instruction', '命令'), memory: tr('Memory', '主記憶'), port: tr('Port', 'I/O') })[which];
  const accessName = (which: (typeof ACCESSES)[number]): string =>
    ({
      write: tr('when written', '書き込み時'),
      read: tr('when read', '読み出し時'),
      any: tr('either way', '読み書き両方'),
    })[which];

  function describe(stop: Extract<Stop, { address: number }>): string {
    if (stop.kind === 'memory' && stop.variable)
      return tr(`Variable ${stop.variable.name}`, `変数 ${stop.variable.name}`);
    const { kind, address } = stop;
    const label = kind !== 'port' && knownLabels().find((candidate) => candidate.address === address)?.name;
    return `${kindName(kind)} ${kind === 'port' ? hex(address) : addressOf(address)}H ${label || ''}`;
  }

  function add(event: SubmitEvent): void {
    event.preventDefault();
    const address = readAddress(typed);
    if (address === undefined) return;
    putStop(
      kind === 'address'
        ? { kind, address, condition: '' }
        : { kind, address, access: kind === 'memory' ? 'write' : 'any' },
    );
    typed = '';
  }

  /** With no condition at all, removes it. */
  function changeLine({ id, text, breakpoints: all }: DocumentView, line: number, condition?: string): void {
    const others = all.filter((other) => other.line !== line);
    const changed = condition === undefined ? others : [...others, { line, condition }];
    workspace.edit(id, { text, breakpoints: changed.sort((a, b) => a.line - b.line) });
  }
</script>

{#snippet conditionField(name: string, value: string, example: string, onchange: (condition: string) => void)}
  <input
    type="text"
    aria-label={tr(`Condition for ${name}`, `${name} の条件`)}
    placeholder={tr(`always; or, say, ${example} == 5`, `常に（条件の例: ${example} == 5）`)}
    spellcheck="false"
    maxlength={LIMITS.conditionCharacters}
    {value}
    onchange={({ currentTarget }) => onchange(currentTarget.value)}
  />
{/snippet}

<div class="stops">
  {#each breakpoints as { file, line, condition } (`${file.id} ${line}`)}
    {@const name =
      (files.length > 1 ? `${file.name.replace(/^tec7:/, '')} ` : '') + tr(`Line ${line}`, `${line} 行目`)}
    <div class="row">
      <span>{name}</span>
      {@render conditionField(name, condition, file.language === 'cmm' ? variable : register, (changed) =>
        changeLine(file, line, changed),
      )}
      <IconButton
        icon={X}
        label={tr(`Remove ${name}`, `${name} を削除`)}
        onclick={() => changeLine(file, line)}
      />
    </div>
  {:else}
    <p class="muted">
      {tr('Click a line number to stop there.', '行番号をクリックすると、その行で止まります。')}
    </p>
  {/each}
  {#each ownStops() as stop, i (i)}
    {#if 'address' in stop}
      {@const name = describe(stop)}
      <div class="row">
        <span>{name}</span>
        {#if stop.kind === 'address'}
          {@render conditionField(name, stop.condition, register, (condition) =>
            putStop({ ...stop, condition }),
          )}
        {:else}
          <Choice
            compact
            label={name}
            value={stop.access}
            values={ACCESSES}
            nameOf={accessName}
            onchange={(access) => putStop({ ...stop, access })}
          />
        {/if}
        <IconButton
          icon={X}
          label={tr(`Remove ${name}`, `${name} を削除`)}
          onclick={() => toggleStop(stop)}
        />
      </div>
    {/if}
  {/each}

  <form class="row" onsubmit={add}>
    <Choice
      label={tr('Stop at', '止める対象')}
      value={kind}
      values={KINDS.filter((which) => which !== 'port' || !workbench.processor)}
      nameOf={kindName}
      onchange={(chosen) => (kind = chosen)}
    />
    <input
      type="text"
      aria-label={tr('Address or label', '番地かラベル')}
      placeholder={tr('address or label', '番地かラベル')}
      spellcheck="false"
      bind:value={typed}
    />
    <button disabled={typed.trim() === ''}>{tr('Add', '追加')}</button>
  </form>
  <div class="row">
    {#if !workbench.processor}
      <label>
        <input
          type="checkbox"
          checked={hasStop({ kind: 'interrupt' })}
          onchange={() => toggleStop({ kind: 'interrupt' })}
        />{tr('On any interrupt', '割込みで止める')}
      </label>
    {/if}
    {#if machine === 'tac'}
      <label>
        <input
          type="checkbox"
          checked={hasStop({ kind: 'exception' })}
          onchange={() => toggleStop({ kind: 'exception' })}
        />{tr('On any exception', '例外で止める')}
      </label>
      <label>
        <input
          type="checkbox"
          checked={inUserProgram}
          onchange={() => changeStops({ inUserProgram: !inUserProgram })}
        />
        {tr("Addresses are a user program's", '番地はユーザプログラムのもの')}
      </label>
    {/if}
  </div>
  {#if map && machine === 'tac'}
    <div class="row">
      <span>{tr(`Labels from ${map.name}`, `${map.name} のラベルを使用中`)}</span>
      <IconButton
        icon={X}
        label={tr(`Forget ${map.name}`, `${map.name} を外す`)}
        onclick={() => changeStops({ map: null })}
      />
    </div>
  {/if}
</div>

<style>
  .stops {
    --control-height: 1.625rem;
    display: grid;
    gap: var(--space-1);
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-3);
    font-size: var(--text-small);
  }
  span {
    flex: 1;
  }
  input[type='text'] {
    flex: 1.5;
    width: 6rem;
    padding: 0 var(--space-2);
  }
  label {
    display: flex;
    align-items: center;
  }
</style>
