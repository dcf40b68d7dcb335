<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Save from '@lucide/svelte/icons/save';
  import { LANGUAGE_KINDS, SOURCE_LANGUAGES, titleOfLanguage } from '../../core/machines/languages';
  import { MACHINE_NAMES, MACHINE_TITLES } from '../../core/machines/names';
  import { TOOLCHAINS } from '../../core/machines/toolchains';
  import { t, tr } from '../language';
  import MaximiseButton from '../layout/MaximiseButton.svelte';
  import IconButton from '../shell/IconButton.svelte';
  import Menu from '../shell/Menu.svelte';
  import { workbench } from '../workbench.svelte';
  import { closeDocument, newDocument, openDocument, save } from './document-actions';
  import { EXAMPLES } from './examples';
  import { chooseFile, chooseFolder, chooseProgram, saveBoard } from './file-actions';
  import LinkMenu from './LinkMenu.svelte';
  import { program } from './program.svelte';
  import { workspace } from './workspace.svelte';

  /** A compiler's output has thousands, and a menu is no way to find one of those. */
  const MOST_LABELS = 500;

  const { active } = $derived(workspace);
  const folder = $derived(workspace.view?.folder);
  const labels = $derived(program.labelPlaces.slice(0, MOST_LABELS));
</script>

<div class="bar">
  {#if active}<h2 class="unseen">{active.name}</h2>{/if}
  <Menu
    label={tr('File', 'ファイル')}
    groups={() => [
      {
        items: [
          ...SOURCE_LANGUAGES.map((language) => ({
            name: tr(
              `New ${titleOfLanguage(language)} program`,
              `新しい ${titleOfLanguage(language)} のプログラム`,
            ),
            choose: () => newDocument(LANGUAGE_KINDS[language].machine, language),
          })),
        ],
      },
      {
        items: [
          { name: tr('Open…', '開く…'), note: 'Ctrl+O', choose: chooseProgram },
          { name: tr('Open a folder…', 'フォルダを開く…'), choose: chooseFolder },
          ...(active
            ? [
                { name: tr('Save', '保存'), note: 'Ctrl+S', choose: () => save() },
                { name: tr('Save as…', '名前を付けて保存…'), note: 'Ctrl+Shift+S', choose: () => save(true) },
                {
                  name: tr(`Close ${active.name}`, `${active.name} を閉じる`),
                  choose: () => closeDocument(active.id),
                },
              ]
            : []),
        ],
      },
      {
        title: tr('Recent', '最近使ったファイル'),
        items: (workspace.view?.recent ?? []).map((recent, index) => ({
          name: recent,
          choose: () => openDocument({ kind: 'recent', index }),
        })),
      },
      {
        title: tr('Board', 'ボード'),
        items: [
          { name: tr("Save the board's state…", 'ボードの状態を保存…'), choose: saveBoard },
          { name: tr('Open a saved state…', '保存した状態を開く…'), choose: () => chooseFile('.tec7') },
          {
            name: tr('Take labels from a .map file…', 'ラベルの .map ファイルを開く…'),
            choose: () => chooseFile('.map'),
          },
        ],
      },
    ]}
  />
  <Menu
    label={tr('Examples', 'サンプル')}
    groups={() =>
      MACHINE_NAMES.toSorted(
        (a, b) => Number(b === workbench.processor) - Number(a === workbench.processor),
      ).map((machine) => ({
        title: MACHINE_TITLES[machine],
        items: EXAMPLES.filter((example) => example.machine === machine).map(({ name, title, open }) => ({
          name: t(title),
          note: name,
          choose: open,
        })),
      }))}
  />
  {#if folder}
    <Menu
      label={tr('Folder', 'フォルダ')}
      onopen={() => workbench.send('workspace.refreshFolder', {})}
      groups={() => [
        {
          title: folder.name,
          items: folder.files.map((name) => ({
            name,
            choose: () => openDocument({ kind: 'inFolder', name }),
          })),
        },
        {
          title: tr('Folder', 'フォルダ'),
          items: [
            {
              name: tr('Close the folder', 'フォルダを閉じる'),
              choose: () => workbench.send('workspace.closeFolder', {}),
            },
          ],
        },
      ]}
    />
  {/if}
  {#if program.main && TOOLCHAINS[program.language].linkage}<LinkMenu main={program.main} />{/if}
  {#if active}
    <Menu
      label={tr('Labels', 'ラベル')}
      disabled={labels.length === 0}
      groups={() => [
        {
          title: tr('Go to', '移動先'),
          items: labels.map(({ name, line }) => ({ name, choose: () => workspace.goTo(active.id, line) })),
        },
      ]}
    />
  {/if}
  <span class="gap"></span>
  <IconButton
    icon={FolderOpen}
    label={tr('Open', 'ファイルを開く')}
    shortcut="Ctrl+O"
    onclick={chooseProgram}
  />
  <IconButton
    icon={Save}
    label={tr('Save', '保存')}
    shortcut="Ctrl+S"
    disabled={!active}
    onclick={() => save()}
  />
  <MaximiseButton />
</div>

<style>
  .bar {
    padding-left: var(--space-1);
    box-shadow: inset 0 -1px var(--line);
    font-size: var(--text-small);
  }
</style>
