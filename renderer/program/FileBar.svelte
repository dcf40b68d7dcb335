<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Save from '@lucide/svelte/icons/save';
  import {
    LANGUAGE_KINDS,
    SOURCE_LANGUAGES,
    type SourceLanguage,
    titleOfLanguage,
  } from '../../core/machines/languages';
  import { TOOLCHAINS } from '../../core/machines/toolchains';
  import { t, tr } from '../language';
  import MaximiseButton from '../layout/MaximiseButton.svelte';
  import IconButton from '../shell/IconButton.svelte';
  import Menu from '../shell/Menu.svelte';
  import { workbench } from '../workbench.svelte';
  import { closeDocument, newDocument, newHeader, openDocument, save } from './document-actions';
  import { EXAMPLES } from './examples';
  import { chooseFile, chooseFolder, chooseProgram, saveBoard } from './file-actions';
  import FolderMenu from './FolderMenu.svelte';
  import LinkMenu from './LinkMenu.svelte';
  import { filesAround } from './places';
  import { program } from './program.svelte';
  import { project } from './project.svelte';
  import { workspace } from './workspace.svelte';

  /** A compiler's output has thousands, and a menu is no way to find one of those. */
  const MOST_LABELS = 500;

  const { active } = $derived(workspace);
  const folder = $derived(workspace.view?.folder);
  const labels = $derived(program.labelPlaces.slice(0, MOST_LABELS));

  function isAtHand(language: SourceLanguage): boolean {
    const { processor } = workbench;
    return processor ? LANGUAGE_KINDS[language].machine === processor : language === 'cmm' && program.hosted;
  }

  /** Finding them takes the compiler, so it waits until the menu is opened. */
  function functionsOf(text: string): typeof labels {
    return workspace.editor?.functions(filesAround(text)).slice(0, MOST_LABELS) ?? [];
  }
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
          { name: tr('New C-- header', '新しい C-- のヘッダ'), choose: newHeader },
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
      SOURCE_LANGUAGES.toSorted((a, b) => Number(isAtHand(b)) - Number(isAtHand(a))).map((language) => ({
        title: titleOfLanguage(language),
        items: EXAMPLES.filter((example) => example.language === language).map(({ name, title, open }) => ({
          name: t(title),
          note: name,
          choose: open,
        })),
      }))}
  />
  {#if folder}<FolderMenu {folder} />{/if}
  {#if program.main && TOOLCHAINS[program.language].linkage && !program.isLonePart && !project.view}<LinkMenu
      main={program.main}
    />{/if}
  {#if active}
    <Menu
      label={program.dialect ? tr('Labels', 'ラベル') : tr('Functions', '関数')}
      disabled={program.dialect ? labels.length === 0 : !/\)\s*\{/.test(active.text)}
      groups={() => [
        {
          title: tr('Go to', '移動先'),
          items: (program.dialect ? labels : functionsOf(active.text)).map(({ name, line }) => ({
            name,
            choose: () => workspace.goTo(active.id, line),
          })),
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
