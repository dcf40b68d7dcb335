<script lang="ts">
  import Music from '@lucide/svelte/icons/music';
  import type { BoardView } from '../../core/protocol/events';
  import { hands } from '../board/hands.svelte';
  import { tr } from '../language';
  import { workbench } from '../workbench.svelte';

  const { view }: { view: BoardView } = $props();
  const inOtherMode = $derived(view.powered !== null && view.powered.jumper !== 'tec');

  function playTune(): void {
    workbench.powerCycle('demo2');
    void workbench.send('speed', { speed: 'real' });
    hands.setToggle('STEP', false);
    hands.setToggle('BREAK', false);
    hands.click('RUN');
  }

  const steps = $derived([
    tr(
      'Press → until the yellow MM lamp is lit. MM is the memory.',
      '黄色の MM ランプがつくまで → を押します。MM はメモリのことです。',
    ),
    tr(
      'With D7 to D0 all down, press SETA. The address is now 00.',
      'D7〜D0 を全部下げて SETA を押します。アドレスが 00 になります。',
    ),
    tr(
      'Press WRITE three times. Each press stores 00 and moves to the next address.',
      'WRITE を 3 回押します。押すたびに 00 を書き込んで、次の番地へ進みます。',
    ),
    tr(
      'Put D7 to D0 all up, and press WRITE. That stores FF.',
      'D7〜D0 を全部上げて WRITE を押します。FF が書き込まれます。',
    ),
    tr(
      'Press ← once for PC. Put D7 to D0 all down, and press WRITE.',
      '← を 1 回押して PC を選び、D7〜D0 を全部下げて WRITE を押します。',
    ),
    tr(
      'Press RUN. It is over in an instant, and the green lamps show PC = 0000 0100: the address after HALT.',
      'RUN を押します。一瞬で終わり、緑のランプが PC = 0000 0100（HALT の次の番地）を示せば成功です。',
    ),
  ]);
</script>

<article class="stack">
  {#if inOtherMode}
    <div class="row callout">
      <span>{tr('These steps are for TeC mode.', 'この手順は TeC モード用です。')}</span>
      <button onclick={() => workbench.powerCycle('tec')}>
        {tr('Back to TeC mode', 'TeC モードに戻す')}
      </button>
    </div>
  {/if}
  <h2>{tr('Your first program', 'はじめてのプログラム')}</h2>
  <p>
    {tr(
      'Key in four instructions with the switches: NO (do nothing) three times, then HALT (stop).',
      'スイッチで命令を 4 つ打ち込みます。NO（何もしない）が 3 つと、HALT（止まる）です。',
    )}
  </p>
  <div class="bytes">
    {#each ['NO', 'NO', 'NO', 'HALT'] as name, address (address)}
      <code><b>{name === 'NO' ? '00' : 'FF'}</b><span class="muted">{name}</span></code>
    {/each}
  </div>
  <ol>
    {#each steps as step, i (i)}<li>{step}</li>{/each}
  </ol>

  <section class="stack">
    <h2>{tr('Or hear the organ', '電子オルゴールを聴く')}</h2>
    <p class="muted">
      {tr(
        'This moves the jumper and cycles the power, which clears memory.',
        'ジャンパを挿し替えて電源を入れ直します（メモリは消えます）。',
      )}
    </p>
    <div class="row">
      <button class="primary" onclick={playTune}><Music />{tr('Play the tune', '曲を鳴らす')}</button>
    </div>
  </section>
</article>

<style>
  article {
    padding: var(--space-4);
  }
  .bytes {
    display: flex;
    gap: var(--space-2);
  }
  code {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0 var(--space-2);
    padding: var(--space-1);
    border-radius: var(--radius);
    background: var(--sunken);
  }
  ol {
    display: grid;
    gap: var(--space-2);
    padding-left: var(--space-5);
  }
  li::marker {
    color: var(--accent);
    font-weight: 700;
  }
  section {
    gap: var(--space-2);
    padding-top: var(--space-3);
    border-top: 1px solid var(--line);
  }
</style>
