<script lang="ts">
  import { LIMITS } from '../../core/parts/text/limits';
  import { hasLetterNames, respell, spellNote, type WrittenNote } from '../../core/tools/organ/notation';
  import { TEMPOS } from '../../core/tools/organ/tune';
  import { language, tr } from '../language';
  import Choice from '../shell/Choice.svelte';
  import { workbench } from '../workbench.svelte';
  import PianoRoll from './PianoRoll.svelte';
  import { editTune, withNote } from './tunes';

  const LENGTHS = ['0.25', '0.5', '0.75', '1', '1.5', '2', '3', '4'] as const;

  const { notes, sounding }: { notes: readonly WrittenNote[]; sounding: number | undefined } = $props();
  const tune = $derived(workbench.tunes.value.current);
  let length = $state<(typeof LENGTHS)[number]>('1');

  /** Only the note's own characters are rewritten, so the rest of the text stays as it was typed. */
  function pick(index: number, key: number): void {
    const [old, text] = [notes.at(index), tune.notes];
    if (!old) return editTune({ notes: withNote(text, { key, beats: Number(length) }) });
    const [before, after] = [text.slice(0, old.start), text.slice(old.end)];
    if (old.key === key) editTune({ notes: before + after.replace(/^ /, '') });
    else editTune({ notes: before + spellNote({ key, beats: old.beats }, language()) + after });
  }
</script>

<textarea
  aria-label={tr('Notes', '音符')}
  placeholder={tr(
    'Click the grid to add a note, and on a note to remove it.\nOr type: C4 D4 E4- F#4/ G4.  ( - longer, / half, . dotted )',
    '下のマス目をクリックすると音が増え、音をクリックすると消えます。\n入力の例: ドレミファソラシド5（数字は高さ、ー 伸ばす、/ 半分、. 付点）',
  )}
  rows="3"
  spellcheck="false"
  maxlength={LIMITS.tuneCharacters}
  value={tune.notes}
  oninput={({ currentTarget }) => editTune({ notes: currentTarget.value })}></textarea>
<PianoRoll {notes} {sounding} onpick={pick} />
<div class="row">
  <Choice
    label={tr('Beats of a new note', '追加する音の長さ（拍）')}
    value={length}
    values={LENGTHS}
    nameOf={String}
    onchange={(chosen) => (length = chosen)}
  />
  <label class="row">
    <span class="muted">{tr('Tempo', 'テンポ')}</span>
    <input
      type="range"
      min={TEMPOS.slowest}
      max={TEMPOS.fastest}
      value={tune.tempo}
      oninput={({ currentTarget }) => editTune({ tempo: currentTarget.valueAsNumber })}
    />
    {tune.tempo}
  </label>
  {#if language() === 'ja' && hasLetterNames(tune.notes)}
    <button onclick={() => editTune({ notes: respell(tune.notes, 'ja') })}>ドレミに書き直す</button>
  {/if}
</div>

<style>
  .row {
    --control-height: 1.625rem;
    column-gap: var(--space-3);
    font-size: var(--text-small);
  }
  textarea {
    flex: 1 0 auto;
    max-height: 10rem;
    padding: var(--space-1) var(--space-2);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    color: inherit;
    font: var(--text-small) / 1.4 var(--mono);
    resize: none;
  }
</style>
