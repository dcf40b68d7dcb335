<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import Square from '@lucide/svelte/icons/square';
  import { ORGAN_REGION, withOrgan } from '../../core/machines/tec7/tec/firmware';
  import { bytesToHex } from '../../core/parts/text/hex';
  import { excerpt } from '../../core/parts/text/problem';
  import type { BoardView } from '../../core/protocol/events';
  import { parseNotes, spellNote } from '../../core/tools/organ/notation';
  import { bytesOf, readTable, sizeOf, sourceOf, TABLE_BYTES, tableOf } from '../../core/tools/organ/table';
  import { type Tune, TUNE_EXTENSION } from '../../core/tools/organ/tune';
  import { letRun, loadOther } from '../board/fresh-start';
  import { panelInput } from '../board/panel-input.svelte';
  import { watch } from '../debug/watch.svelte';
  import { download } from '../files/browser-files';
  import { language, t, tr } from '../language';
  import { layout } from '../layout/layout.svelte';
  import { coach } from '../learn/coach.svelte';
  import { chooseFile } from '../program/file-actions';
  import Menu from '../shell/Menu.svelte';
  import SendButton from '../usb/SendButton.svelte';
  import { workbench } from '../workbench.svelte';
  import Keyboard from './Keyboard.svelte';
  import TuneEditor from './TuneEditor.svelte';
  import { deleteTune, editTune, fileNameOf, inOwnWords, replaceTune, saveTune, TUNES } from './tunes';

  const MOST_FAULTS = 3;

  const { view }: { view: BoardView } = $props();
  const { revision } = $derived(workbench.settings);
  const { current: tune, earlier } = $derived(workbench.tunes.value);
  const lengthOf = ({ notes: written }: Tune): string => {
    const count = parseNotes(written).notes.length;
    return tr(`${count} notes`, `${count} 音`);
  };
  const nameOf = ({ title, notes }: Tune): string => title || excerpt(notes);
  const { notes, faults: misspelt } = $derived(parseNotes(tune.notes));
  const { entries, faults: unplayable } = $derived(tableOf(notes, tune.tempo));
  const faults = $derived([...misspelt, ...unplayable]);
  const ready = $derived(entries.length > 0 && faults.length === 0);
  const source = $derived({
    name: fileNameOf(tune),
    text: ready ? sourceOf(entries, notes, language()) : '',
  });

  watch('table', () => ({ start: 0, length: TABLE_BYTES }));
  watch('registers', () => true);
  const inDemo = $derived(view.powered?.jumper.startsWith('demo') ?? false);
  const memory = $derived((inDemo && workbench.debug?.table?.bytes) || []);
  const { notes: onBoard, tempo: boardTempo } = $derived(readTable(memory, tune.tempo));
  /** The organ keeps the address of the entry that it is playing in G1. */
  const playingAt = $derived.by(() => {
    const { running, pc = 0, registers } = workbench.debug ?? {};
    const inOrgan =
      inDemo && running && pc >= ORGAN_REGION.address && pc < ORGAN_REGION.address + ORGAN_REGION.size;
    return inOrgan ? registers?.words.find(({ name }) => name === 'G1')?.value : undefined;
  });
  const isOnBoard = $derived(ready && bytesOf(entries).every((byte, i) => byte === memory[i]));

  async function play(): Promise<void> {
    letRun();
    await loadOther({ ...source, machine: 'tec', start: false, inDemo: true });
    panelInput.click('RESET');
    panelInput.click('RUN');
  }

  function practise(): void {
    coach.tune = source;
    layout.goTo('learn');
    workbench.change({ learnTab: 'coach' });
  }

  async function exportWav(): Promise<void> {
    const recorded = await workbench.send('tunes.record', { table: bytesOf(entries) });
    if (recorded) download(`${source.name}.wav`, [recorded.result]);
  }

  const editTable = (): void =>
    replaceTune({
      title: '',
      tempo: boardTempo,
      notes: onBoard.map((note) => spellNote(note, language())).join(' '),
    });
</script>

<div class="organ stack">
  <Keyboard {view} />
  {#if !inDemo}
    <p class="muted">
      {tr(
        'Playing moves the jumper to DEMO1, which clears memory.',
        '演奏するとジャンパを DEMO1 に挿し替えます（主記憶の内容は消えます）。',
      )}
    </p>
  {/if}
  <div class="row">
    <input
      type="text"
      aria-label={tr('Title', '曲名')}
      placeholder={tr('Title', '曲名')}
      maxlength="200"
      value={tune.title}
      oninput={({ currentTarget }) => editTune({ title: currentTarget.value })}
    />
    <Menu
      label={tr('Tunes', '曲を選ぶ')}
      groups={() => [
        {
          title: tr('Mine', '自分の曲'),
          items: earlier.map((own) => ({
            name: nameOf(own),
            note: lengthOf(own),
            choose: () => replaceTune(own),
          })),
        },
        {
          title: tr('Traditional', '昔からの曲'),
          items: TUNES.map((other) => ({ name: other.title, choose: () => replaceTune(inOwnWords(other)) })),
        },
      ]}
    />
    <Menu
      label={tr('File', 'ファイル')}
      groups={() => [
        {
          title: tr('Tune', '曲'),
          items: [
            { name: tr('Open…', '開く…'), choose: () => chooseFile(TUNE_EXTENSION) },
            { name: tr('Save…', '保存…'), choose: saveTune },
            ...(ready ? [{ name: tr('Export WAV…', 'WAV に書き出す…'), choose: exportWav }] : []),
          ],
        },
        {
          title: tr('Delete an earlier tune', '前の曲を削除'),
          items: earlier.map((own) => ({
            name: nameOf(own),
            note: lengthOf(own),
            choose: () => deleteTune(own),
          })),
        },
      ]}
    />
  </div>
  <div class="row">
    {#if playingAt === undefined || !isOnBoard}
      <button class="primary" disabled={!ready} onclick={play}>
        <Play />{tr('Write and play', '書き込んで演奏')}
      </button>
    {/if}
    {#if playingAt !== undefined}
      <button onclick={() => panelInput.click('STOP')}>
        <Square />{tr('Stop playing', '演奏を止める')}
      </button>
    {/if}
    <button disabled={!ready} onclick={practise}>{tr('Key it in', '打ち込む練習')}</button>
    {#if workbench.hasRealBoard}<SendButton
        target="board"
        source={ready ? { ...source, text: withOrgan(source.text, revision) } : null}
      />{/if}
  </div>
  {#if onBoard.length > 0 && !isOnBoard}
    <div class="row memory" role="group" aria-label={tr('In memory', '主記憶の曲')}>
      <span class="muted">{tr('In memory', '主記憶の曲')}</span>
      {#each onBoard as note (note.from)}
        {@const sounding = playingAt !== undefined && playingAt >= note.from && playingAt < note.to}
        <code class:changed={sounding} aria-current={sounding}>{spellNote(note, language())}</code>
      {/each}
      <button onclick={editTable}>{tr('Take into the editor', 'エディタに取り込む')}</button>
    </div>
  {/if}
  <TuneEditor
    {notes}
    sounding={isOnBoard && playingAt !== undefined ? entries.at(playingAt / 2)?.note : undefined}
  />
  {#each faults.slice(0, MOST_FAULTS) as fault, i (i)}<p class="callout" role="alert">{t(fault)}</p>{/each}
  <details>
    <summary>
      {tr(
        `Table: ${sizeOf(entries)} of ${TABLE_BYTES} bytes`,
        `曲データ: ${sizeOf(entries)} / ${TABLE_BYTES} バイト`,
      )}
    </summary>
    <code>{bytesToHex(bytesOf(entries).slice(0, TABLE_BYTES), ' ')}</code>
  </details>
</div>

<style>
  .organ {
    gap: var(--space-2);
    min-height: 100%;
    padding: var(--space-3);
  }
  p,
  .memory,
  details {
    font-size: var(--text-small);
  }
  input {
    flex: 1;
    width: 6rem;
  }
  .memory {
    --control-height: 1.5rem;
    row-gap: 0;
  }
</style>
