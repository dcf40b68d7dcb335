<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import { isProcessor } from '../../core/machines/names';
  import { assemblerFor, TOOLCHAINS } from '../../core/machines/toolchains';
  import { LIMITS } from '../../core/parts/text/limits';
  import type { BoardView } from '../../core/protocol/events';
  import { advise, differenceOf, wordIn, worksheetOf } from '../../core/tools/learn/coach';
  import { addressText } from '../address-text';
  import { startAfresh } from '../board/fresh-start';
  import { marks } from '../board/marks.svelte';
  import { panelInput } from '../board/panel-input.svelte';
  import { watch } from '../debug/watch.svelte';
  import { t, tr } from '../language';
  import { layout } from '../layout/layout.svelte';
  import { EXAMPLES } from '../program/examples';
  import { program } from '../program/program.svelte';
  import IconButton from '../shell/IconButton.svelte';
  import { workbench } from '../workbench.svelte';
  import { coached } from './coached.svelte';
  import Worksheet from './Worksheet.svelte';

  const MOST_LISTED = 8;

  const { view }: { view: BoardView } = $props();
  const sources = $derived(coached.tune ? [coached.tune] : program.source.sources);
  const name = $derived(sources.at(0)?.name ?? '');
  const machine = $derived(coached.tune || isProcessor(program.machine) ? 'tec' : program.machine);
  const jumper = $derived(coached.tune ? 'demo1' : machine);
  const output = $derived(
    (coached.tune
      ? TOOLCHAINS.tasm7.assemble([coached.tune], {})
      : machine === program.machine
        ? program.assembly
        : undefined
    )?.output,
  );
  const wordBytes = $derived(assemblerFor(machine).addressDigits / 2);
  const start = $derived(output?.program.address ?? 0);
  const length = $derived(Math.ceil((output?.program.bytes.length ?? 0) / wordBytes) * wordBytes);
  const rows = $derived(
    output && length <= LIMITS.coachedBytes ? worksheetOf(output, sources, wordBytes) : [],
  );
  let mode = $state<'guide' | 'check'>();

  watch('table', () => (mode && rows.length > 0 ? { start, length } : undefined));
  const inRightMode = $derived(view.powered?.jumper === jumper);
  const memory = $derived(
    inRightMode && workbench.debug?.table?.start === start ? workbench.debug.table.bytes : undefined,
  );
  const read = $derived(memory && ((address: number): number => wordIn(memory, address - start, wordBytes)));
  const wrong = $derived(read && rows.filter(({ address, value }) => read(address) !== value));
  const advice = $derived.by(() => {
    if (mode !== 'guide' || !read) return undefined;
    const { selected, address, lamps } = view;
    return advise(rows, {
      wordBytes,
      selected,
      address,
      read,
      running: lamps.run === 'on',
      switches: panelInput.controls.data,
    });
  });
  $effect(() => {
    marks.controls = advice?.controls ?? [];
    return (): void => {
      marks.controls = [];
    };
  });

  function guide(): void {
    // Opening a program loads it, which would leave nothing to key in.
    startAfresh(jumper);
    mode = 'guide';
  }

  async function useExample(): Promise<void> {
    await EXAMPLES.find((example) => example.name === 'sum.t7')?.open();
    layout.goTo('learn');
  }
</script>

{#if rows.length === 0}
  <p>
    {output && length > 0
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
    {#if coached.tune}<button onclick={() => (coached.tune = undefined)}>{tr('Close', '閉じる')}</button>{/if}
    <IconButton
      icon={Printer}
      label={tr('Print the worksheet', 'ワークシートを印刷')}
      onclick={() => window.print()}
    />
  </div>
  <div class="row">
    <button class:primary={!mode} onclick={guide}>
      {tr('Clear memory and guide me', '主記憶を消して案内を始める')}
    </button>
    <button aria-pressed={mode === 'check'} onclick={() => (mode = mode === 'check' ? 'guide' : 'check')}>
      {tr('Check memory against this program', '主記憶と照合する')}
    </button>
  </div>
  {#if mode}
    <div class="say" role="status">
      {#if !inRightMode}
        {tr(
          'The board is off or in another mode.',
          '電源が切れているか、別のモードになっています。電源とジャンパを確かめてください。',
        )}
      {:else if wrong?.length === 0}
        <b>{tr('Memory matches the program.', '主記憶はプログラムと一致しています。')}</b>
        {start === 0 && machine === 'tec'
          ? tr('Press RESET, then RUN.', 'RESET、RUN の順に押しましょう。')
          : tr(
              `Set PC to ${addressText(machine, start)}H and press RUN.`,
              `PC を ${addressText(machine, start)}H にして RUN を押しましょう。`,
            )}
      {:else if advice}
        {#if advice.slip}<p class="slip">{t(advice.slip)}</p>{/if}
        <b>{t(advice.say)}</b>
      {:else if wrong && read}
        {#each wrong.slice(0, MOST_LISTED) as { address, value } (address)}
          <p><code>{addressText(machine, address)}H</code>: {t(differenceOf(value, read(address)))}</p>
        {/each}
        <button onclick={() => (mode = 'guide')}>
          {tr(`Guide me through the ${wrong.length} to mend`, `${wrong.length} か所の直し方を案内する`)}
        </button>
      {/if}
    </div>
  {/if}
  <div class="sheet"><Worksheet {rows} {wordBytes} {read} current={advice?.row} /></div>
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
  .slip {
    color: var(--danger);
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
