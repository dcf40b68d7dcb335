<!-- The selected frame as a column of words, with higher addresses above. -->
<script lang="ts">
  import { hex } from '../../../core/parts/text/hex';
  import type { FrameWord } from '../../../core/tools/source-debug/frame-words';
  import { tr } from '../../language';
  import { sourceDebugger } from './source-debugger.svelte';

  const words = $derived((sourceDebugger.frame && sourceDebugger.view?.words) ?? []);

  function meaningOf({ role, name, shown }: FrameWord): string {
    if (shown !== undefined) return `${name} = ${shown}`;
    return {
      argument: name ?? tr('argument', '引数'),
      local: name ?? '',
      return: name ? tr(`return to ${name}`, `${name} への戻り番地`) : tr('return address', '戻り番地'),
      flags: tr('saved flags', '退避したフラグ'),
      saved: tr(`saved ${name}`, `退避した ${name}`),
      unused: tr('not in use', '未使用'),
      pushed: tr(`pushed ${name ?? ''}`, `PUSH した ${name ?? '値'}`),
    }[role];
  }
</script>

{#if words.length > 0}
  <ol>
    {#each words as word, i (i)}
      {@const { address, value, role, shown, pointers } = word}
      {@const meaning = meaningOf(word)}
      <li>
        <code class="pointers">{pointers.join(' ')}</code>
        <code class="muted">{hex(address, 4)}</code>
        <code class="word {role}">{value === undefined ? '????' : hex(value, 4)}</code>
        <span class:muted={shown === undefined} class:variable={shown !== undefined} title={meaning}>
          {meaning}
        </span>
      </li>
    {/each}
  </ol>
{:else if sourceDebugger.frame}
  <p>{tr('This frame cannot be worked out.', 'このフレームの形は分かりません。')}</p>
{:else}
  <p>
    {tr(
      "While the program is stopped, a call's arguments and locals are drawn here.",
      'プログラムを止めると、呼び出しの引数やローカル変数がここに並びます。',
    )}
  </p>
{/if}

<style>
  ol {
    margin-top: var(--space-1);
    font-size: var(--text-tiny);
    white-space: nowrap;
  }
  li {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    margin-top: -1px;
  }
  .pointers {
    flex: 0 0 5.5ch;
    color: var(--accent);
    font-weight: 600;
    text-align: right;
  }
  .word {
    padding: 1px var(--space-1);
    border: 1px solid var(--muted);
    background: var(--sunken);
  }
  .argument {
    background: var(--caller-wash);
  }
  .local {
    background: var(--accent-wash);
  }
  .return {
    background: var(--real-wash);
  }
  .unused {
    background: none;
    color: var(--muted);
  }
  span {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .variable {
    font-family: var(--mono);
  }
</style>
