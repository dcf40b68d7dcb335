<!-- What was read from a real board, and what can be done with it. -->
<script lang="ts">
  import { hex } from '../../core/parts/text/hex';
  import { sourceOfKeyed } from '../../core/tools/exercises/keyed-answer';
  import { differenceOf } from '../../core/tools/learn/worksheet';
  import { startAfresh } from '../board/fresh-start';
  import { t, tr } from '../language';
  import { coach } from '../learn/coach.svelte';
  import Worksheet from '../learn/Worksheet.svelte';
  import { type Posed, problems } from '../problems/problems.svelte';
  import { openDocument } from '../program/document-actions';
  import Menu from '../shell/Menu.svelte';
  import { workbench } from '../workbench.svelte';

  const { bytes }: { bytes: readonly number[] } = $props();

  const source = $derived(sourceOfKeyed(Uint8Array.from(bytes), workbench.settings.revision));
  const last = $derived(hex(bytes.length - 1));
  let comparing = $state(false);

  const rows = $derived(coach.machine === 'tec' ? coach.rows : []);
  const unread = $derived(rows.filter(({ address }) => address >= bytes.length).length);
  const wrong = $derived(
    rows.filter(({ address, value }) => address < bytes.length && bytes[address] !== value),
  );

  const posed = $derived(
    problems.sets
      .flatMap((set) => problems.posedIn(set))
      .filter(({ exercise }) => exercise.machine === 'tec'),
  );

  async function open(loads: boolean): Promise<void> {
    if (loads) startAfresh('tec');
    await openDocument(
      { kind: 'contents', name: 'board.t7', bytes: new TextEncoder().encode(source) },
      loads,
    );
  }

  async function mark(problem: Posed): Promise<void> {
    if (await problems.check(problem, source, true)) problems.show(problem.key);
  }
</script>

<h2>{tr(`Memory from 00H to ${last}H has been read.`, `00H〜${last}H 番地を読み出しました。`)}</h2>
{#if source === ''}
  <p>
    {tr(
      'It is empty. Memory is cleared when the power goes off.',
      '何も入っていませんでした。電源を切ると、主記憶の内容は消えます。',
    )}
  </p>
{:else}
  <div class="row">
    <button class="primary" onclick={() => open(true)}>
      {tr('Debug it in the emulator', 'エミュレータで動かす')}
    </button>
    <button onclick={() => open(false)}>{tr('Open as a source', 'ソースとして開く')}</button>
    <button disabled={rows.length === 0} aria-pressed={comparing} onclick={() => (comparing = !comparing)}>
      {tr("Compare with the editor's", 'エディタのものと照合')}
    </button>
    <Menu
      label={tr('Mark as an answer', '問題の解答として採点')}
      groups={() => [
        {
          items: posed.map((problem) => ({
            name: t(problem.exercise.title),
            note: t(problem.set.title),
            choose: () => mark(problem),
          })),
        },
      ]}
    />
  </div>
  {#if comparing && rows.length > 0}
    <div class="callout">
      {#each wrong as { address, value, isData } (address)}
        <p>
          <code>{hex(address)}H</code>: {t(differenceOf(value, bytes[address]))}
          {isData
            ? tr('(data, which a run may have changed)', '（データなので、実行で変わったのかもしれません）')
            : ''}
        </p>
      {:else}
        <b>{tr(`The board matches ${coach.name}.`, `ボードの内容は ${coach.name} と一致しています。`)}</b>
      {/each}
      {#if unread > 0}
        <p>
          {tr(
            `${unread} bytes lie past ${last}H, and were not compared.`,
            `${last}H 番地より後ろの ${unread} バイトは、照合していません。`,
          )}
        </p>
      {/if}
    </div>
    <Worksheet {rows} wordBytes={1} read={(address) => bytes[address]} />
  {:else}
    <pre>{source}</pre>
  {/if}
{/if}

<style>
  pre {
    margin: 0;
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--sunken);
    font: var(--text-small) / 1.4 var(--mono);
    white-space: pre-wrap;
  }
</style>
