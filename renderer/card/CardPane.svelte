<script lang="ts">
  import CardSim from '@lucide/svelte/icons/card-sim';
  import Play from '@lucide/svelte/icons/play';
  import type { BoardView } from '../../core/protocol/events';
  import { panelInput } from '../board/panel-input.svelte';
  import { tr } from '../language';
  import { terminals } from '../terminal/terminals.svelte';
  import { workbench } from '../workbench.svelte';
  import CardFiles from './CardFiles.svelte';
  import { chooseFolder, chooseImage, insertBuiltIn } from './insert';
  import { saveCard } from './save';

  const { view }: { view: BoardView } = $props();
  const card = $derived(workbench.card);
  const inTacMode = $derived(view.powered?.jumper === 'tac' && !view.needsPowerCycle);

  function boot(): void {
    panelInput.setToggle('STEP', false);
    panelInput.setToggle('BREAK', false);
    if (inTacMode) panelInput.click('RESET');
    else workbench.powerCycle('tac');
    void terminals.focus('emulator');
  }
</script>

<div class="stack pane">
  {#if card}
    <div>
      <h2><CardSim />{card.name}</h2>
      <p class="muted">
        {card.isCopy
          ? tr(
              'A copy in memory. The original is never changed.',
              'コピーを使っているので、元のファイルは変わりません。',
            )
          : tr(
              'An image file. Writes go straight to it.',
              'イメージファイルです。書き込みはそのまま保存されます。',
            )}
      </p>
    </div>
    <div class="row">
      <button
        class="primary"
        title={inTacMode
          ? ''
          : tr(
              'Moves the jumper and cycles the power, which clears memory',
              'ジャンパを挿し替えて電源を入れ直します（主記憶の内容は消えます）',
            )}
        onclick={boot}
      >
        <Play />{tr('Boot the TaC', 'TaC を起動')}
      </button>
      <button onclick={() => insertBuiltIn('none')}>{tr('Eject', '取り出す')}</button>
      <label>
        <input
          type="checkbox"
          checked={card.writeProtected}
          onchange={({ currentTarget }) => workbench.send('card.protect', { on: currentTarget.checked })}
        />
        {tr('Write-protect', '書き込み禁止')}
      </label>
    </div>
    <CardFiles {card} />
    {#if card.isCopy}
      <div class="row save" class:callout={card.unsaved}>
        {#if card.unsaved}<span role="status">
            {tr('The card has changes that are not saved.', '保存していない変更があります。')}
          </span>{/if}
        <button onclick={() => saveCard('image')}>{tr('Save as image', 'イメージに保存')}</button>
        {#if card.unsaved}<button onclick={() => saveCard('changes')}>
            {tr('Export changes', '変更を書き出す')}
          </button>{/if}
      </div>
    {/if}
    <h3>{tr('Insert another card', '別のカードを入れる')}</h3>
  {:else}
    <h2><CardSim />{tr('The slot is empty', 'カードが入っていません')}</h2>
    <p>
      {tr(
        'The 16-bit TaC boots from a micro-SD card. Choose one below, or drop an image or a folder on the board.',
        '16 ビットの TaC はマイクロ SD カードから起動します。下から選ぶか、イメージやフォルダをボードにドロップしてください。',
      )}
    </p>
  {/if}
  <div class="row">
    <button onclick={chooseImage}>{tr('Image…', 'イメージ…')}</button>
    <button onclick={chooseFolder}>{tr('Folder…', 'フォルダ…')}</button>
    <button onclick={() => insertBuiltIn('blank')}>{tr('New card', '新しいカード')}</button>
    <button onclick={() => insertBuiltIn('demo')}>{tr('Demo card', 'デモカード')}</button>
  </div>

  <details>
    <summary>{tr('How to get TacOS', 'TacOS を手に入れるには')}</summary>
    <ol>
      <li>
        {tr(
          'Download tag v4.0.2 from this address, and unpack it:',
          '次の場所からタグ v4.0.2 をダウンロードして展開します。',
        )}
        <code>github.com/tctsigemura/TacOS</code>
      </li>
      <li>
        {tr(
          'Press "Folder…" and choose its uSD folder.',
          '「フォルダ…」を押して、中の uSD フォルダを選びます。',
        )}
      </li>
      <li>
        {tr(
          'Press "Boot the TaC", and type ls in the terminal.',
          '「TaC を起動」を押し、ターミナルで ls と入力します。',
        )}
      </li>
    </ol>
  </details>
</div>

<style>
  .pane {
    padding: var(--space-4);
  }
  h2 {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    overflow-wrap: anywhere;
  }
  label {
    white-space: nowrap;
  }
  .save {
    justify-content: start;
  }
  .save span {
    width: 100%;
  }
  ol {
    padding-left: var(--space-5);
  }
  code {
    overflow-wrap: anywhere;
    user-select: all;
  }
</style>
