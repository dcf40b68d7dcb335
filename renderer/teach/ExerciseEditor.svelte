<script lang="ts">
  import type { Exercise } from '../../core/tools/exercises/exercise-set';
  import Plus from '@lucide/svelte/icons/plus';
  import WandSparkles from '@lucide/svelte/icons/wand-sparkles';
  import {
    ASSEMBLY_LANGUAGES,
    LANGUAGE_KINDS,
    SOURCE_LANGUAGES,
    titleOfLanguage,
    type SourceLanguage,
  } from '../../core/machines/languages';
  import { TOOLCHAINS } from '../../core/machines/toolchains';
  import { diagnosticText } from '../../core/parts/asm/diagnostics';
  import { answerFileName, answerLanguage, type ExerciseSet } from '../../core/tools/exercises/exercise-set';
  import { t, tr } from '../language';
  import Choice from '../shell/Choice.svelte';
  import { blankScript } from './blank-case';
  import CaseEditor from './CaseEditor.svelte';
  import Field from './Field.svelte';
  import { fillInOutputs } from './set-actions';
  import { teaching } from './teaching.svelte';
  import { rewritten } from './words';

  const { set, exercise }: { set: ExerciseSet; exercise: Exercise } = $props();

  const { title, statement, hints, start, model = [], cases, seconds } = $derived(exercise);
  const language = $derived(answerLanguage(exercise));
  const PATIENCES = ['1', '2', '10', '60'];
  const put = (changes: Partial<Exercise>): void =>
    teaching.edit({ id: set.id, put: { ...exercise, ...changes } });

  const modelFault = $derived.by(() => {
    if (!model.join('').trim()) return undefined;
    const source = { name: answerFileName({ ...exercise, id: 'model' }), text: model.join('\n') };
    const { output, diagnostics } = TOOLCHAINS[language].assemble([source], { revision: set.revision });
    return output ? undefined : diagnosticText(diagnostics[0]);
  });

  function choose(chosen: SourceLanguage): void {
    const { machine } = LANGUAGE_KINDS[chosen];
    const blank = blankScript(language).join('\n');
    put({
      machine,
      language: chosen === ASSEMBLY_LANGUAGES[machine] ? undefined : chosen,
      cases: cases.map((test) =>
        test.script.join('\n') === blank ? { ...test, script: blankScript(chosen) } : test,
      ),
    });
  }

  function addCase(): void {
    const number = Math.max(cases.length, ...cases.map(({ name }) => Number(name) || 0)) + 1;
    put({ cases: [...cases, { name: String(number), script: cases.at(-1)?.script ?? [], expect: '' }] });
  }
</script>

<div class="columns">
  <div class="stack">
    <div class="row">
      <input
        type="text"
        class="gap"
        aria-label={tr("The problem's title", '問題の名前')}
        value={t(title)}
        oninput={({ currentTarget }) => put({ title: rewritten(title, currentTarget.value) })}
      />
      <Choice
        compact
        label={tr("The problem's machine", '問題のマシン')}
        value={language}
        values={SOURCE_LANGUAGES}
        nameOf={titleOfLanguage}
        onchange={choose}
      />
    </div>
    <Field
      label={tr('Statement', '問題文')}
      rows={5}
      value={t(statement)}
      oninput={(typed) => put({ statement: rewritten(statement, typed) })}
    />
    <Field
      label={tr('Hints, one to a line', 'ヒント（1 行に 1 つ）')}
      rows={2}
      value={hints.map(t).join('\n')}
      oninput={(typed) =>
        put({ hints: typed === '' ? [] : typed.split('\n').map((line, i) => rewritten(hints[i], line)) })}
    />
    <Field
      isCode
      label={tr("The students' starting text", '学生に渡す書きかけのソース')}
      rows={6}
      value={start.join('\n')}
      oninput={(typed) => put({ start: typed.split('\n') })}
    />
  </div>

  <div class="stack">
    <Field
      isCode
      label={tr('Model answer, which students never get', '模範解答（学生用には入りません）')}
      rows={19}
      value={model.join('\n')}
      fault={modelFault}
      oninput={(typed) => put({ model: typed.split('\n') })}
    />
    <Choice
      label={tr('Time limit', '制限時間')}
      value={String(seconds)}
      values={PATIENCES.includes(String(seconds)) ? PATIENCES : [String(seconds), ...PATIENCES]}
      nameOf={(count) => tr(`${count} s`, `${count} 秒`)}
      onchange={(count) => put({ seconds: Number(count) })}
    />
  </div>

  <div class="stack">
    <div class="row">
      <button disabled={!model.join('').trim()} onclick={() => fillInOutputs(set, exercise)}>
        <WandSparkles />{tr('Fill in the outputs from the model', '模範解答から出力を入れる')}
      </button>
      <button class="quiet" onclick={addCase}><Plus />{tr('Add a case', 'ケースを追加')}</button>
    </div>
    {#each cases as test, i (i)}
      <CaseEditor
        {test}
        onchange={(changed) => put({ cases: changed ? cases.with(i, changed) : cases.toSpliced(i, 1) })}
      />
    {/each}
    <small class="muted">
      {#if language === 'cmm'}{tr(
          '$SERIAL is what is typed, and 0AH is Enter. What the program prints is the output.',
          '$SERIAL がキー入力で、0AH は Enter です。プログラムが表示したものが出力になります。',
        )}{/if}
      {tr(
        'The first case that is not held back is shown as the example. F1 explains the commands.',
        '非公開でない最初のケースが、例として学生に表示されます。書き方は F1 キーで見られます。',
      )}
    </small>
  </div>
</div>

<style>
  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(19rem, 100%), 1fr));
    align-items: start;
    gap: var(--space-4);
  }
  .stack {
    gap: var(--space-2);
  }
</style>
