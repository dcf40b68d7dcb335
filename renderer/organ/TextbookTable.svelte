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
    { name: 'quarter', beats: 1, words: text('♩ 1/4', '♩ 4 分') },
    { name: 'eighth', beats: 0.5, words: text('♪ 1/8', '♪ 8 分') },
  ] as const;

  const add = (note: Note): void => editTune({ notes: withNote(workbench.tunes.value.current.notes, note) });
</script>

<div>
  <table>
    <caption>
      <b>{tr("The textbook's figure 4.4", '教科書の図 4.4')}</b>
      <span class="muted">
        {tr(
          'In DEMO1, key in the upper byte and then the lower, from address 00H. End with 0.',
          'DEMO1 モードで 00H 番地から、上の段、下の段の順に打ち込みます。最後は 0 です。',
        )}
      </span>
    </caption>
    <thead>
      <tr>
        <td></td>
        {#each TEXTBOOK_NOTES as { key } (key)}<th scope="col">{nameOfKey(key, language())}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each LENGTHS as { name, beats, words } (name)}
        <tr>
          <th scope="row">{t(words)}</th>
          {#each TEXTBOOK_NOTES as note (note.key)}
            <td>
              <button
                data-tip={tr('Add this note to the tune', 'この音を曲に足す')}
                onclick={() => add({ key: note.key, beats })}
              >
                <span>{nibbles(note[name])}</span> <span>{nibbles(note.pitch)}</span>
              </button>
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  div {
    flex: none;
    padding: var(--space-1) var(--space-2);
    overflow-x: auto;
    border-top: 1px solid var(--line);
    font-size: var(--text-small);
  }
  table {
    width: 100%;
    border-collapse: collapse;
    line-height: 1.3;
    white-space: nowrap;
  }
  caption {
    text-align: left;
    white-space: normal;
  }
  tbody tr {
    border-top: 1px solid var(--line);
  }
  button {
    flex-direction: column;
    gap: 0;
    width: 100%;
    padding: 0 2px;
    border-color: transparent;
    background: none;
    font-family: var(--mono);
    line-height: 1.2;
  }
</style>
