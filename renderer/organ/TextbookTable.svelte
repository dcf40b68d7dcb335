<!-- The textbook's figure 4.4, in binary as it is keyed in. -->
<script lang="ts">
  import { nibbles } from '../../core/parts/text/hex';
  import { text } from '../../core/parts/text/language';
  import { nameOfKey, type Note } from '../../core/tools/organ/notation';
  import { TEXTBOOK_NOTES } from '../../core/tools/organ/textbook';
  import { language, t, tr } from '../language';
  import { workbench } from '../workbench.svelte';
  import { editTune, withNote } from './tunes';

  const LENGTHS = [
    { name: 'eighth', beats: 0.5, words: text('Eighth ♪', '8 分音符 ♪') },
    { name: 'quarter', beats: 1, words: text('Quarter ♩', '4 分音符 ♩') },
  ] as const;
  const halves = [TEXTBOOK_NOTES.slice(0, 4), TEXTBOOK_NOTES.slice(4)];

  const add = (note: Note): void => editTune({ notes: withNote(workbench.tunes.value.current.notes, note) });
</script>

<div class="halves">
  {#each halves as half, i (i)}
    <table>
      <thead>
        <tr>
          <td></td>
          {#each LENGTHS as { name, words } (name)}<th scope="col">{t(words)}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each half as note (note.key)}
          {@const name = nameOfKey(note.key, language())}
          <tr>
            <th scope="row">{name}</th>
            {#each LENGTHS as length (length.name)}
              <td>
                <button
                  title={tr(`Add ${name} to the tune`, `${name} を曲に足す`)}
                  onclick={() => add({ key: note.key, beats: length.beats })}
                >
                  <span>{nibbles(note[length.name])}</span> <span>{nibbles(note.pitch)}</span>
                </button>
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  {/each}
</div>
<p class="muted">
  {tr(
    'Each note is two bytes: the upper is its length, the lower its pitch. Key them in from address 00H, end with 0000 0000, and press RESET and RUN.',
    '1 つの音は 2 バイトで、上が長さ、下が高さです。00H 番地から順に打ち込み、最後に 0000 0000 を入れたら、RESET、RUN の順に押します。',
  )}
</p>

<style>
  .halves {
    display: flex;
    flex-wrap: wrap;
    gap: 0 var(--space-3);
  }
  table {
    flex: 1;
    border-collapse: collapse;
    white-space: nowrap;
  }
  thead th {
    color: var(--muted);
    font-size: var(--text-small);
    font-weight: 400;
  }
  tbody tr {
    border-top: 1px solid var(--line);
  }
  button {
    flex-direction: column;
    gap: 0;
    width: 100%;
    padding: 1px var(--space-1);
    border-color: transparent;
    background: none;
    font-family: var(--mono);
    line-height: 1.2;
  }
  p {
    font-size: var(--text-small);
  }
</style>
