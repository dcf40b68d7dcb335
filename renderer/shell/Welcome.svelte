<!-- The first start: what this is, and the three things that people come for. -->
<script lang="ts">
  import iconUrl from '../../assets/icon.svg';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import GraduationCap from '@lucide/svelte/icons/graduation-cap';
  import Languages from '@lucide/svelte/icons/languages';
  import Music from '@lucide/svelte/icons/music';
  import Usb from '@lucide/svelte/icons/usb';
  import { playDemoTune } from '../board/fresh-start';
  import { language, LANGUAGE_NAMES, tr } from '../language';
  import { layout } from '../layout/layout.svelte';
  import { workbench } from '../workbench.svelte';

  const other = $derived(language() === 'ja' ? 'en' : 'ja');

  async function learn(): Promise<void> {
    const { lessons } = await import('../learn/lessons.svelte');
    await lessons.ready;
    await lessons.resume(lessons.next ?? lessons.all[0]);
  }

  function listen(): void {
    layout.goTo('organ');
    playDemoTune();
  }

  const ways = $derived([
    {
      icon: GraduationCap,
      title: tr('Learn the panel', 'パネルの操作を学ぶ'),
      detail: tr(
        'Short lessons, from switches and lamps to your own program.',
        'スイッチとランプから始めて、プログラムの実行まで学びます。',
      ),
      choose: learn,
    },
    {
      icon: Music,
      title: tr('Hear the organ', '電子オルゴールを聴く'),
      detail: tr(
        'The board plays a tune. Then key in your own.',
        'ボードが曲を演奏します。自分の曲も打ち込めます。',
      ),
      choose: listen,
    },
    {
      icon: Usb,
      title: tr('Connect my board', '自分のボードをつなぐ'),
      detail: tr(
        'Send programs to a real TeC7 over USB.',
        'USB でつないだ本物の TeC7 にプログラムを送ります。',
      ),
      choose: () => layout.goTo('usb'),
    },
  ]);
</script>

<div class="welcome">
  <div class="row">
    <img src={iconUrl} alt="" />
    <h2 class="gap">TeC7 Workbench</h2>
    <button class="quiet" lang={other} onclick={() => workbench.change({ language: other })}>
      <Languages />{LANGUAGE_NAMES[other]}
    </button>
  </div>
  <p>
    {tr(
      'The TeC7 teaching computer, on your screen. The board here works just as a real one does: try its switches.',
      '教育用コンピュータ TeC7 を、画面の上で動かせます。このボードは本物と同じように動きます。スイッチを押してみましょう。',
    )}
  </p>
  {#each ways as { icon: Icon, title, detail, choose }, i (i)}
    <button class="way" onclick={choose}>
      <span class="icon"><Icon /></span>
      <span class="gap"><b>{title}</b><br /><span class="muted">{detail}</span></span>
      <ChevronRight />
    </button>
  {/each}
  <p class="muted">{tr('F1 opens the manual at any time.', 'F1 キーで、いつでもマニュアルを開けます。')}</p>
</div>

<style>
  .welcome {
    display: grid;
    flex: 1;
    grid-auto-rows: max-content;
    align-content: safe center;
    gap: var(--space-3);
    padding: var(--space-4) clamp(var(--space-4), 7%, 3rem);
    overflow: auto;
  }
  img {
    width: 2.75rem;
  }
  h2 {
    font-size: 1.625rem;
    letter-spacing: -0.02em;
  }
  .row + p {
    margin-bottom: var(--space-2);
    font-size: 0.9375rem;
  }
  .way {
    gap: var(--space-4);
    padding: var(--space-3) var(--space-4);
    border-radius: var(--space-3);
    text-align: left;
  }
  .way:hover {
    background: var(--sunken);
  }
  b {
    font-size: 1.0625rem;
  }
  .icon {
    display: flex;
    padding: var(--space-3);
    border-radius: 50%;
    background: var(--accent-wash);
    color: var(--accent);
  }
  .icon :global(svg) {
    width: 1.5rem;
    height: 1.5rem;
  }
</style>
