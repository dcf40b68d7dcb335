<!-- The source beside its addresses and bytes, with its errors in place and a mark at PC. -->
<script lang="ts">
  import type { ProgramView } from '../../core/protocol/events';
  import { t, tr } from '../language';
  import { listingRows } from './listing-rows';

  const { program, pc }: { program: ProgramView; pc: number | null } = $props();
  const { rows, omitted } = $derived(listingRows(program));
  const currentLine = $derived(program.loaded?.lines.find(({ address }) => address === pc)?.line);

  let element: HTMLElement;
  $effect(() => {
    const wanted = program.loaded ? currentLine && `[data-line="${currentLine}"]` : '.message.error';
    const row = wanted ? element.querySelector<HTMLElement>(wanted) : null;
    // Not `scrollIntoView`, which in a small window would also scroll the board out of sight.
    if (
      row &&
      (row.offsetTop < element.scrollTop ||
        row.offsetTop + row.offsetHeight > element.scrollTop + element.clientHeight)
    ) {
      element.scrollTop = row.offsetTop - element.clientHeight / 2;
    }
  });
</script>

<!-- It scrolls, so the keyboard must be able to reach it. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="listing" role="region" aria-label={tr('Listing', 'リスト')} tabindex="0" bind:this={element}>
  {#each rows as { line, place, parts, diagnostics } (line)}
    <div class="line" data-line={line} aria-current={line === currentLine ? 'step' : undefined}>
      <span class="place muted" class:numbered={!program.loaded}>{program.loaded ? place : line}</span>
      <span>
        {parts[0]}{#if diagnostics.length > 0}<mark>{parts[1]}</mark>{parts[2]}{/if}
      </span>
    </div>
    {#each diagnostics as { severity, start, message }, i (i)}
      <p class="message {severity}">
        <b>
          {severity === 'error'
            ? tr(`Error, line ${line}, column ${start + 1}:`, `エラー（${line} 行 ${start + 1} 文字目）`)
            : tr(`Warning, line ${line}, column ${start + 1}:`, `警告（${line} 行 ${start + 1} 文字目）`)}
        </b>
        {t(message)}
      </p>
    {/each}
  {/each}
  {#if omitted > 0}
    <p class="message muted">
      {tr(`${omitted} more lines are not shown.`, `ほかの ${omitted} 行は表示していません。`)}
    </p>
  {/if}
</div>

<style>
  .listing {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: auto;
    padding: var(--space-2) 0;
    border-block: 1px solid var(--line);
    background: var(--sunken);
    font-size: var(--text-small);
  }
  .line {
    display: flex;
    width: max-content;
    min-width: 100%;
    font-family: var(--mono);
    white-space: pre;
  }
  .line::before {
    content: ' ';
    width: var(--space-4);
    color: var(--accent);
    text-align: center;
  }
  .line[aria-current] {
    background: var(--accent-wash);
  }
  .line[aria-current]::before {
    content: '▸';
  }
  .place {
    margin-right: 1ch;
  }
  .numbered {
    min-width: 3ch;
  }
  mark {
    background: var(--danger-wash);
    color: inherit;
    box-shadow: 0 2px 0 var(--danger);
  }
  .message {
    position: sticky;
    left: var(--space-4);
    margin: var(--space-1) var(--space-4) var(--space-2);
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
    overflow-wrap: anywhere;
  }
  .error {
    background: var(--danger-wash);
  }
  .warning {
    background: var(--caution-wash);
  }
</style>
