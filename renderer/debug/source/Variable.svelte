<!-- A variable's row, and under it those of its fields or elements. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Eye from '@lucide/svelte/icons/eye';
  import History from '@lucide/svelte/icons/history';
  import X from '@lucide/svelte/icons/x';
  import { hex } from '../../../core/parts/text/hex';
  import { LIMITS } from '../../../core/parts/text/limits';
  import type { VariableView } from '../../../core/tools/source-debug/variables';
  import { t, tr } from '../../language';
  import { runBack } from '../../program/debug-actions';
  import IconButton from '../../shell/IconButton.svelte';
  import { workbench } from '../../workbench.svelte';
  import { hasStop, toggleStop } from '../stop-list';
  import { sourceDebugger } from './source-debugger.svelte';
  import Variable from './Variable.svelte';

  /** A long list would otherwise leave no room for its values. */
  const DEEPEST_INDENT = 8;

  interface Props {
    variable: VariableView;
    depth?: number;
    onremove?: () => void;
  }
  const { variable, depth = 0, onremove }: Props = $props();
  const { name, expression, type, value, trouble, refersTo, cell, call, changed, length, unfolds, children } =
    $derived(variable);
  const stop = $derived(
    cell &&
      ({
        kind: 'memory',
        address: cell.address,
        access: 'write',
        variable: { name: expression.slice(0, LIMITS.conditionCharacters), call },
      } as const),
  );
  const inHex = (word: number): string => `0x${hex(word & 0xffff, 4).toLowerCase()}`;
  const isWatched = $derived(stop !== undefined && hasStop(stop));
  const fullType = $derived(length === undefined ? type : type.replace('[]', `[${length}]`));
</script>

<li>
  <div class="line" style:--depth={Math.min(depth, DEEPEST_INDENT)}>
    {#if unfolds}
      <button
        class="name"
        aria-expanded={children !== undefined}
        onclick={() => sourceDebugger.unfold(expression, !children)}
      >
        {#if children}<ChevronDown />{:else}<ChevronRight />{/if}<code>{name}</code>
      </button>
    {:else}<code class="name leaf">{name}</code>{/if}
    {#if trouble}<span class="value trouble" title={t(trouble)}>{t(trouble)}</span>{:else}
      <code
        class="value"
        title={refersTo === undefined ? (type === 'int' ? inHex(Number(value)) : value) : value}
      >
        <span class:changed>{value}</span>
      </code>
    {/if}
    <!-- The address shows when two references are to one thing. -->
    <code class="type muted">{refersTo === undefined ? '' : `${inHex(refersTo)} `}{fullType}</code>
    <span class="tools">
      {#if stop && cell}
        <IconButton
          icon={History}
          label={tr(
            `Go back to where ${expression} last changed`,
            `${expression} が最後に変わったところまで戻る`,
          )}
          disabled={!workbench.debug?.hasPast}
          onclick={() => runBack(cell.address, cell.bytes, stop.variable.name)}
        />
        <IconButton
          icon={Eye}
          label={tr(`Stop when ${expression} is written`, `${expression} に書き込まれたら止める`)}
          pressed={isWatched}
          onclick={() => toggleStop(stop)}
        />
      {/if}
      {#if onremove}
        <IconButton icon={X} label={tr(`Remove ${name}`, `${name} を削除`)} onclick={onremove} />
      {/if}
    </span>
  </div>
  {#if children}
    <ul>
      {#each children as child (child.name)}<Variable variable={child} depth={depth + 1} />{/each}
      {#if type.endsWith('[]') && length !== children.length}
        <li class="line muted more" style:--depth={Math.min(depth + 1, DEEPEST_INDENT)}>
          {length === undefined
            ? tr('Its length is not known.', '配列の長さは分かりません。')
            : tr(`and ${length - children.length} more`, `ほか ${length - children.length} 個`)}
        </li>
      {/if}
    </ul>
  {/if}
</li>

<style>
  .line {
    --control-height: 1.5rem;
    --indent: calc(var(--depth) * var(--space-3));
    display: flex;
    align-items: center;
    gap: var(--space-2);
    height: var(--control-height);
    padding-left: calc(var(--space-2) + var(--indent));
    white-space: nowrap;
  }
  div.line:hover {
    background: var(--sunken);
  }
  .line :global(.lucide) {
    width: 0.875rem;
    height: 0.875rem;
  }
  .name {
    flex: none;
    justify-content: start;
    gap: 2px;
    min-width: calc(7.5rem - var(--indent));
    max-width: 45%;
    padding: 0;
    overflow: hidden;
    border: none;
    border-radius: 0;
    background: none;
    text-overflow: ellipsis;
    outline-offset: -2px;
  }
  .leaf {
    padding-left: 1rem;
  }
  .more {
    margin-left: 1rem;
    font-size: var(--text-tiny);
  }
  .value {
    flex: 1;
    overflow: hidden;
    color: var(--code-value);
    text-overflow: ellipsis;
  }
  .value span {
    white-space: pre;
  }
  .trouble {
    color: var(--muted);
  }
  .type {
    font-size: var(--text-tiny);
  }
  .tools {
    display: flex;
    justify-content: end;
    min-width: 3rem;
  }
  @media (hover: hover) {
    .line:not(:hover, :focus-within) .tools > :global(:not([aria-pressed='true'])) {
      opacity: 0;
    }
  }
</style>
