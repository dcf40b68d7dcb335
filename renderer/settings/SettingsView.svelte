<!-- What is changed seldom. -->
<script lang="ts">
  import { REVISIONS } from '../../core/parts/board/setup';
  import { LANGUAGES } from '../../core/parts/text/language';
  import { NEWLINES } from '../../core/tools/usb/terminal-text';
  import { LANGUAGE_NAMES, tr } from '../language';
  import { layout } from '../layout/layout.svelte';
  import Choice from '../shell/Choice.svelte';
  import Modal from '../shell/Modal.svelte';
  import { workbench } from '../workbench.svelte';
  import RomChoice from './RomChoice.svelte';

  const THEMES = ['system', 'light', 'dark'] as const;
  const {
    language: chosenLanguage,
    theme,
    revision,
    newline,
    localEcho,
    noticesSlips,
  } = $derived(workbench.settings);
  const asSystem = $derived(tr('As the system', 'パソコンに合わせる'));
  const close = (): boolean => (layout.showsSettings = false);
</script>

<Modal title={tr('Settings', '設定')} onclose={close}>
  <div class="settings">
    <h3>{tr('Appearance', '表示')}</h3>
    <Choice
      label={tr('Language', '言語 (Language)')}
      value={chosenLanguage}
      values={['system', ...LANGUAGES] as const}
      nameOf={(code) => (code === 'system' ? asSystem : LANGUAGE_NAMES[code])}
      onchange={(language) => workbench.change({ language })}
    />
    <Choice
      label={tr('Theme', '画面の色')}
      value={theme}
      values={THEMES}
      nameOf={(name) =>
        ({ system: asSystem, light: tr('Light', 'ライト'), dark: tr('Dark', 'ダーク') })[name]}
      onchange={(theme) => workbench.change({ theme })}
    />

    <h3>{tr('Board', 'ボード')}</h3>
    <Choice
      label={tr('Revision', 'リビジョン')}
      value={revision}
      values={REVISIONS}
      nameOf={String}
      onchange={(revision) => workbench.change({ revision })}
    />
    <p class="muted">
      {tr(
        "The version of the board's design. If in doubt, v2. It takes effect at the next power-on.",
        'ボードの設計データの版です。分からなければ v2 のままにします。電源を入れ直すと切り替わります。',
      )}
    </p>
    <RomChoice />
    <label>
      {tr(
        'Point out slips, at the panel and in a running program',
        'パネルの操作やプログラムの間違いを知らせる',
      )}
      <input
        type="checkbox"
        checked={noticesSlips}
        onchange={() => workbench.change({ noticesSlips: !noticesSlips })}
      />
    </label>

    <h3>{tr('Terminal', 'ターミナル')}</h3>
    <Choice
      label={tr('What Enter sends', 'Enter キーで送る改行コード')}
      value={newline}
      values={NEWLINES}
      nameOf={(end) => end.toUpperCase()}
      onchange={(newline) => workbench.change({ newline })}
    />
    <label>
      {tr(
        'Echo: show what I type, even if the board does not send it back',
        'ボードが送り返さなくても、入力した文字を表示する（エコー）',
      )}
      <input
        type="checkbox"
        checked={localEcho}
        onchange={() => workbench.change({ localEcho: !localEcho })}
      />
    </label>
  </div>
  <button class="primary" onclick={close}>{tr('Close', '閉じる')}</button>
</Modal>

<style>
  .settings {
    display: grid;
    gap: var(--space-1);
  }
  .settings > :global(span),
  label {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
  }
  .settings :global(label) {
    color: var(--ink);
    font-size: inherit;
  }
  .settings :global(select) {
    width: 12rem;
  }
  h3 {
    margin-top: var(--space-2);
    border-bottom: 1px solid var(--line);
    color: var(--accent);
    font-size: var(--text-small);
  }
  p {
    font-size: var(--text-small);
  }
  button {
    flex: none;
    align-self: end;
  }
</style>
