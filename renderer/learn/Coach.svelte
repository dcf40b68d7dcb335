<script lang="ts">
  import Eraser from '@lucide/svelte/icons/eraser';
  import ListChecks from '@lucide/svelte/icons/list-checks';
  import Pointer from '@lucide/svelte/icons/pointer';
  import Printer from '@lucide/svelte/icons/printer';
  import Timer from '@lucide/svelte/icons/timer';
  import { untrack } from 'svelte';
  import { hex } from '../../core/parts/text/hex';
  import type { DebugView } from '../../core/protocol/debugging';
  import type { BoardView } from '../../core/protocol/events';
  import { keyInAdvice } from '../../core/tools/learn/advice';
  import { differenceOf, shiftIn, wordIn } from '../../core/tools/learn/worksheet';
  import { misreadingOf } from '../../core/tools/slips/misreading';
  import { addressText } from '../address-text';
  import { pointAt } from '../board/marks.svelte';
  import { panelInput } from '../board/panel-input.svelte';
  import { watch } from '../debug/watch.svelte';
  import { t, tr } from '../language';
  import { layout } from '../layout/layout.svelte';
  import { EXAMPLES } from '../program/examples';
  import IconButton from '../shell/IconButton.svelte';
  import { workbench } from '../workbench.svelte';
  import { coach } from './coach.svelte';
  import Guidance from './Guidance.svelte';
  import PracticeResult from './PracticeResult.svelte';
  import Worksheet from './Worksheet.svelte';

  const MOST_LISTED = 8;

  const { view }: { view: BoardView } = $props();
  const { name, machine, jumper, panel, start, length, rows, mode, outcome } = $derived(coach);
  const { wordBytes } = $derived(panel);

  watch('table', () => (rows.length > 0 ? { start, length } : undefined));
  const inRightMode = $derived(view.powered?.jumper === jumper);
  const { table, keyIn } = $derived<Partial<DebugView>>(workbench.debug ?? {});
  const memory = $derived(inRightMode && table?.start === start ? table.bytes : undefined);
  const read = $derived(memory && ((address: number): number => wordIn(memory, address - start, wordBytes)));
  /** Variables that the program has changed. They were keyed in rightly, and must not be erased. */
  const results = $derived(rows.filter(({ address, isData }) => isData && keyIn?.results.includes(address)));
  const wrong = $derived(
    read && rows.filter((row) => read(row.address) !== row.value && !results.includes(row)),
  );

  const advice = $derived.by(() => {
    if (mode !== 'guide' || !read || !wrong) return undefined;
    const { selected, address, lamps } = view;
    const { controls } = panelInput;
    return keyInAdvice(wrong, { panel, selected, address, controls, read, running: lamps.run === 'on' });
  });
  pointAt('guidance', () => advice?.controls);

  $effect(() => {
    if (mode === 'practice' && keyIn && keyIn.writes > 0 && wrong?.length === 0)
      untrack(() => coach.finishPractice(keyIn));
  });

  /** Memory that has some of the student's keying in it is gone on with, and not cleared. */
  const isBegun = $derived(inRightMode && (keyIn?.writes ?? 0) > 0);

  async function useExample(): Promise<void> {
    await EXAMPLES.find((example) => example.name === 'sum.t7')?.open();
    layout.goTo('learn');
  }
</script>

{#if rows.length === 0}
  <p>
    {length > 0
      ? tr(
          'This program is too long to key in.',
          'このプログラムは、打ち込むには長すぎます。もっと短いプログラムを選んでください。',
        )
      : tr(
          'The coach leads you through keying in the program in the Program tab. It needs one without errors.',
          '「プログラム」タブのプログラムを、スイッチで打ち込む手順を案内します。エラーのないプログラムを用意してください。',
        )}
  </p>
  <div><button class="primary" onclick={useExample}>{tr('Use an example', 'サンプルを使う')}</button></div>
{:else}
  <div class="row">
    <h2>{name}</h2>
    {#if coach.tune}<button onclick={() => (coach.tune = undefined)}>{tr('Close', '閉じる')}</button>{/if}
    <IconButton
      icon={Printer}
      label={tr('Print the worksheet', 'ワークシートを印刷')}
      onclick={() => window.print()}
    />
  </div>
  <div class="row">
    <button
      class:primary={!mode}
      aria-pressed={mode ? mode === 'guide' : undefined}
      onclick={() => (isBegun ? coach.choose('guide') : coach.clearAndChoose('guide'))}
    >
      <Pointer />{isBegun || mode === 'guide'
        ? tr('Guide me', '案内する')
        : tr('Clear memory and guide me', '主記憶を消して案内を始める')}
    </button>
    <button
      aria-pressed={mode === 'practice'}
      onclick={() => mode !== 'practice' && coach.clearAndChoose('practice')}
    >
      <Timer />{tr('Practise alone', '案内なしで練習')}
    </button>
    <button aria-pressed={mode === 'check' && !outcome} onclick={() => coach.choose('check')}>
      <ListChecks />{tr('Check memory', '主記憶と照合する')}
    </button>
  </div>
  {#if mode}
    <div class="say" class:faulty={mode === 'check' && wrong?.length} role="status">
      {#if !inRightMode}
        {tr(
          'The board is off or in another mode.',
          '電源が切れているか、別のモードになっています。電源とジャンパを確かめてください。',
        )}
      {:else if mode === 'practice'}
        <b>{tr('Key it in by yourself.', '自分の力で打ち込みましょう。')}</b>
        {tr(
          'The clock starts at your first touch, and stops when memory matches.',
          '最初の操作から、主記憶が一致するまでの時間を計ります。',
        )}
      {:else if wrong?.length === 0 && results.length > 0}
        <b>{tr('The program has run.', 'プログラムを実行しました。')}</b>
        {tr('What it has stored is marked with →.', 'プログラムが書き込んだ結果は、→ の右に出ています。')}
      {:else if wrong?.length === 0}
        {#if outcome}<PracticeResult {...outcome} />{/if}
        <b>{tr('Memory matches the program.', '主記憶はプログラムと一致しています。')}</b>
        {start === 0 && machine === 'tec'
          ? tr('Press RESET, then RUN.', 'RESET、RUN の順に押しましょう。')
          : tr(
              `Set PC to ${addressText(machine, start)}H and press RUN.`,
              `PC を ${addressText(machine, start)}H にして RUN を押しましょう。`,
            )}
      {:else if advice}
        <Guidance {advice} />
      {:else if wrong && read}
        {@const shift = shiftIn(rows, read, wordBytes)}
        {#if shift}<p>{t(shift)}</p>{/if}
        {#each shift ? [] : wrong.slice(0, MOST_LISTED) as { address, value } (address)}
          {@const found = read(address)}
          {@const misreading = wordBytes === 1 && found !== 0 ? misreadingOf(value, found) : undefined}
          <p>
            <code>{addressText(machine, address)}H</code>: {t(misreading ?? differenceOf(value, found))}
            <code class="muted">({hex(found, 2 * wordBytes)} → {hex(value, 2 * wordBytes)})</code>
          </p>
        {/each}
        {#if !shift && wrong.length > MOST_LISTED}<p>…</p>{/if}
        <button onclick={() => coach.choose('guide')}>
          {tr(`Guide me through the ${wrong.length} to mend`, `${wrong.length} か所の直し方を案内する`)}
        </button>
      {/if}
    </div>
  {/if}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="sheet" role="group" tabindex="0" aria-label={tr('Worksheet', 'ワークシート')}>
    <Worksheet
      {rows}
      {wordBytes}
      read={mode && mode !== 'practice' ? read : undefined}
      {results}
      current={advice?.word}
    />
  </div>
  {#if isBegun}
    <div>
      <button class="quiet muted" onclick={() => coach.clearAndChoose('guide')}>
        <Eraser />{tr('Clear memory and start again…', '主記憶を消してやり直す…')}
      </button>
    </div>
  {/if}
  <div class="printed" {@attach (element) => (document.body.append(element), () => element.remove())}>
    <h1>{name}</h1>
    <Worksheet {rows} {wordBytes} />
  </div>
{/if}

<style>
  h2 {
    flex: 1;
    overflow-wrap: anywhere;
  }
  .say {
    flex: none;
    min-height: 4.25rem;
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--accent-wash);
  }
  .faulty {
    background: var(--caution-wash);
  }
  .say:has(:global([data-guidance])) {
    display: grid;
    padding: 0;
  }
  .sheet {
    flex: 1 0 8rem;
    overflow: auto;
  }
  .printed {
    display: none;
  }
  @media print {
    .printed {
      --sunken: none;
      --muted: #000;
      --line: #999;
      display: block;
      background: #fff;
      color: #000;
    }
    :global(html:root:has(.printed), body:has(> .printed)) {
      color-scheme: light;
      background: none;
    }
    :global(body:has(> .printed) > :not(.printed)) {
      display: none;
    }
  }
</style>
