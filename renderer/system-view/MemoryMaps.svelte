<!-- The processes, physical memory by owner, and one process's pages. -->
<script lang="ts">
  import { hex } from '../../core/parts/text/hex';
  import type { FrameUse, MemoryUse, ProcessView } from '../../core/tools/system-view/memory-use';
  import { t, tr } from '../language';
  import Cell from './Cell.svelte';
  import CellMap from './CellMap.svelte';
  import Processes from './Processes.svelte';
  import { ownerName, programName, USE_NAMES } from './words';

  const { view }: { view: MemoryUse } = $props();
  const IN_TLB = 'T';
  const ALL_USES = Object.keys(USE_NAMES) as FrameUse[];

  /** The address of its record. Without a choice the map follows the TLB, and so the running process. */
  let chosen = $state<number>();
  const withPages = $derived(view.processes.filter(({ pages }) => pages.length > 0));
  const shown = $derived(
    withPages.find(({ address }) => address === chosen) ??
      withPages.find(({ state }) => state === 'running') ??
      withPages.find(({ pages }) => pages.some(({ inTlb }) => inTlb)) ??
      withPages.at(-1),
  );
  const choose = ({ address }: ProcessView): unknown => (chosen = address === chosen ? undefined : address);

  const frameName = (frame: number): string => `${tr('frame', 'フレーム')} ${hex(frame)}H`;
  const pageName = (page: number): string => `${tr('page', 'ページ')} ${hex(page)}H`;
  const joined = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(' · ');

  const frames = $derived(
    view.frames.map(({ use, process, page }, frame) => {
      const owner = process === undefined ? undefined : view.processes[process];
      const place = page === undefined ? frameName(frame) : `${frameName(frame)} ← ${pageName(page)}`;
      const label = owner?.id === undefined ? '' : String(owner.id % 100);
      return { use, label, tip: joined(t(USE_NAMES[use]), owner && ownerName(owner), place) };
    }),
  );
  const pages = $derived.by(() => {
    const absent = view.source === 'tlb' ? 'unknown' : 'free';
    const cells = view.frames.map((): (typeof frames)[number] | { use: FrameUse } => ({ use: absent }));
    for (const { page, frame, use, inTlb } of shown?.pages ?? []) {
      const place = `${pageName(page)} → ${frameName(frame)}`;
      const tip = joined(t(USE_NAMES[use]), place, inTlb && tr('in the TLB', 'TLB にある'));
      cells[page] = { use, label: inTlb ? IN_TLB : '', tip };
    }
    return cells;
  });
  const counts = $derived(
    ALL_USES.map((use) => ({ use, count: view.frames.filter((frame) => frame.use === use).length })).filter(
      ({ count }) => count > 0,
    ),
  );
  const inTlb = $derived(shown?.pages.flatMap((page) => (page.inTlb ? `${hex(page.page)}H` : [])) ?? []);
</script>

<div class="memory">
  <div class="maps">
    <CellMap
      title={tr('Physical memory', '物理メモリ')}
      summary={counts.map(({ use, count }) => `${t(USE_NAMES[use])} ${count}`).join(', ')}
      cells={frames}
    />
    <CellMap
      title={shown
        ? tr(`Pages of ${programName(shown)}`, `${programName(shown)} のページ`)
        : tr('No process has pages', 'ページを持つプロセスはありません')}
      summary="TLB: {inTlb.join(', ') || tr('none', 'なし')}"
      cells={pages}
    />
    <ul aria-label={tr('Legend of the maps', 'マップの凡例')}>
      {#each counts as { use, count } (use)}
        <li><Cell {use} />{t(USE_NAMES[use])}<span class="muted">{count}</span></li>
      {/each}
      {#if inTlb.length > 0}
        <li>
          <Cell use="code" label={IN_TLB} />{tr('In the TLB', 'TLB にある')}<span class="muted">
            {inTlb.length}
          </span>
        </li>
      {/if}
    </ul>
  </div>
  <div class="processes">
    {#if view.source === 'tables'}
      <Processes processes={view.processes} {shown} onchoose={choose} />
    {:else}
      <p><strong>{tr('No process list', 'プロセスの一覧はありません')}</strong></p>
      <p class="muted">
        {view.source === 'pageTable'
          ? tr(
              "This TacOS came without debug information, so its process table cannot be found. The maps show its kernel and the process in the TLB. To see the rest, open TacOS's source folder and run it from there.",
              'この TacOS にはデバッグ情報がないため、プロセステーブルの場所がわかりません。マップには、カーネルと、TLB にあるプロセスだけを表示します。すべてを見るには、TacOS のソースのフォルダを開いて実行してください。',
            )
          : tr(
              'The Workbench knows the process tables of TacOS and of its own kernel only. Here the maps show just what the TLB holds, and nothing if the MMU is off.',
              'プロセステーブルを読めるのは、TacOS と Workbench のカーネルだけです。ここでは TLB の内容だけをマップに示します（MMU を使っていなければ空です）。',
            )}
      </p>
    {/if}
  </div>
</div>

<style>
  .memory,
  .maps {
    --cell: 0.8125rem;
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: var(--space-2) var(--space-4);
  }
  @container (min-width: 75rem) {
    .maps {
      --cell: 1rem;
    }
  }
  .processes {
    flex: 1 1 18rem;
    max-width: 40rem;
  }
  ul {
    min-width: 8.5rem;
    padding: var(--space-5) 0 0;
  }
  li {
    display: grid;
    grid-template-columns: auto 1fr auto;
    align-items: center;
    gap: var(--space-2);
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
</style>
