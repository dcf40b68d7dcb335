<script lang="ts">
  import type { Text } from '../../core/parts/text/language';
  import Repeat from '@lucide/svelte/icons/repeat';
  import { untrack } from 'svelte';
  import { hex, nibbles } from '../../core/parts/text/hex';
  import { withAnswer } from '../../core/protocol/progress';
  import {
    type Drill,
    type DrillQuestion,
    DRILLS,
    isSameQuestion,
    nextQuestion,
    QUESTIONS_BETWEEN,
  } from '../../core/tools/learn/drills';
  import { FIELD_CHOICES } from '../../core/tools/learn/fields';
  import { misreadingOf } from '../../core/tools/slips/misreading';
  import { panelInput } from '../board/panel-input.svelte';
  import { readNumber } from '../debug/numbers';
  import { t, tr } from '../language';
  import Choice from '../shell/Choice.svelte';
  import { workbench } from '../workbench.svelte';

  const TIMED_SECONDS = 60;

  let drill = $state<Drill>('number');
  /** Latest last. */
  let asked: readonly DrillQuestion[] = [];
  const missed = $derived(workbench.progress.value.missed.filter((other) => other.drill === drill));
  let question = $state.raw(draw());
  /** How the present question has been misread, which counts as getting it wrong. */
  let misreading = $state.raw<Text>();
  const isRepeat = $derived(missed.some((other) => isSameQuestion(other, question)));
  let score = $state(0);
  /** Undefined while the drill is not timed. */
  let secondsLeft = $state<number>();
  let outcome = $state('');
  let wasRight = $state(true);
  let typed = $state('');
  let switchesSeen = panelInput.controls.data;

  const nameOf = (which: Drill): string =>
    ({
      number: tr('Number to switches', '数をスイッチで作る'),
      lamps: tr('Lamps to number', 'ランプを読む'),
      mnemonic: tr('Mnemonic to bits', '命令をビットにする'),
    })[which];
  const task = $derived(
    {
      number: tr('Set the data switches to this number.', 'この数をデータスイッチで作りましょう。'),
      lamps: tr(
        'What number is this? Type it in decimal, or in hex with H.',
        'この数はいくつでしょう。10進数か、H を付けた 16進数で答えましょう。',
      ),
      mnemonic: tr(
        "Set the data switches to this instruction's first byte.",
        'この命令の 1 バイト目をデータスイッチで作りましょう。',
      ),
    }[drill],
  );

  function finish(right: boolean): void {
    const { answer } = question;
    const mistake = typed.trim() === '' ? '' : tr(`Not ${typed}. `, `${typed} ではありません。`);
    const verdict = right
      ? tr('Right! That one:', '正解！ 前の問題:')
      : mistake + tr('The last one was:', '前の問題の答え:');
    wasRight = right;
    outcome = `${verdict} ${drill === 'mnemonic' ? `${question.asked} = ` : ''}${nibbles(answer)} = ${hex(answer)}H = ${answer}`;
    score += Number(right);
    const answered = { question, right: right && !misreading };
    if (isRepeat || !answered.right) {
      workbench.progress.change(
        (progress) => withAnswer(progress, answered.question, answered.right),
        workbench.deliver('progress.answer', answered),
      );
    }
    ask();
  }

  function draw(): DrillQuestion {
    const drawn = nextQuestion(drill, { switches: panelInput.controls.data, missed, asked }, Math.random);
    asked = [...asked, drawn].slice(-QUESTIONS_BETWEEN);
    return drawn;
  }

  function ask(): void {
    question = draw();
    misreading = undefined;
    typed = '';
  }

  function restart(seconds: number | undefined): void {
    [score, secondsLeft, outcome] = [0, seconds, ''];
    ask();
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    if (typed.trim() !== '')
      finish(readNumber(typed.replace(/^[a-f]/i, '0$&'), 8, 'unsigned') === question.answer);
  }

  $effect(() => {
    const { data } = panelInput.controls;
    untrack(() => {
      if (drill === 'lamps' || secondsLeft === 0 || data === switchesSeen) return;
      switchesSeen = data;
      if (data === question.answer) finish(true);
      else misreading ??= misreadingOf(question.answer, data);
    });
  });
  $effect(() => {
    const left = secondsLeft;
    if (!left) return undefined;
    const timer = setTimeout(() => (secondsLeft = left - 1), 1000);
    return (): void => clearTimeout(timer);
  });
</script>

<div class="row">
  <Choice
    compact
    label={tr('Drill', 'ドリルの種類')}
    value={drill}
    values={DRILLS}
    {nameOf}
    onchange={(chosen) => {
      drill = chosen;
      restart(undefined);
    }}
  />
  <button
    aria-pressed={Boolean(secondsLeft)}
    onclick={() => restart(secondsLeft ? undefined : TIMED_SECONDS)}
  >
    {tr('One-minute trial', '1 分で挑戦')}
  </button>
</div>
{#if secondsLeft === 0}
  <p class="question">{tr(`Time! ${score} right.`, `時間です！ ${score} 問正解`)}</p>
  <div><button onclick={() => restart(undefined)}>{tr('Practise on', '練習を続ける')}</button></div>
{:else}
  <p>
    {#if isRepeat}<b class="again"><Repeat />{tr('Once more:', 'もう一度:')}</b>{/if}
    {task}
  </p>
  {#if drill === 'lamps'}
    <div class="question lamps" role="img" aria-label={nibbles(question.answer)}>
      {#each [7, 6, 5, 4, 3, 2, 1, 0] as bit (bit)}<span class:lit={(question.answer >> bit) & 1}
        ></span>{/each}
    </div>
    <form class="row" {onsubmit}>
      <input type="text" aria-label={tr('Your answer', '答え')} bind:value={typed} />
      <button class="primary">{tr('Answer', '答える')}</button>
    </form>
  {:else}
    <output class="question" aria-label={tr('Question', '問題')}>{question.asked}</output>
  {/if}
  <div class="row">
    <button onclick={() => finish(false)}>{tr('Show the answer', '答えを見る')}</button>
    <b>{tr(`${score} right`, `${score} 問正解`)}</b>
    {#if secondsLeft}<span role="timer">{tr(`${secondsLeft} s left`, `残り ${secondsLeft} 秒`)}</span>{/if}
  </div>
  <p class={misreading || (outcome && !wasRight) ? 'callout' : 'muted'} role="status">
    {misreading ? t(misreading) : outcome}
  </p>
  {#if missed.length > 0}
    <p class="muted">
      {tr(
        `${missed.length} that you missed will come back.`,
        `間違えた ${missed.length} 問は、あとでもう一度出ます。`,
      )}
    </p>
  {/if}
  {#if drill === 'mnemonic'}
    <details open>
      <summary>{tr('The codes, where A is the second byte', '機械語の表（A は 2 バイト目）')}</summary>
      {#each FIELD_CHOICES as choices, i (i)}
        <p><code>{choices.map(({ name, bits }) => `${name}=${bits}`).join(' ')}</code></p>
      {/each}
    </details>
  {/if}
{/if}

<style>
  .question {
    padding: var(--space-4);
    border-radius: var(--radius);
    background: var(--sunken);
    font: 600 1.5rem var(--mono);
    text-align: center;
  }
  .again {
    color: var(--caution);
  }
  .again :global(svg) {
    margin-right: var(--space-1);
    vertical-align: text-bottom;
  }
  .lamps {
    display: flex;
    justify-content: center;
    gap: var(--space-2);
    background: #1d5236;
  }
  .lamps span {
    width: 1.5rem;
    height: 1.5rem;
    border: 1px solid #0b2416;
    border-radius: 50%;
    background: #24401c;
  }
  .lamps span:nth-child(4) {
    margin-right: var(--space-3);
  }
  .lamps .lit {
    background: #c6ff5e;
    box-shadow: 0 0 10px #a6ff2e;
  }
</style>
