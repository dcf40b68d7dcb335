<script lang="ts">
  import Save from '@lucide/svelte/icons/save';
  import { MACHINE_NAMES, MACHINE_TITLES } from '../../core/machines/names';
  import { t, tr } from '../language';
  import IconButton from '../shell/IconButton.svelte';
  import Menu from '../shell/Menu.svelte';
  import { workbench } from '../workbench.svelte';
  import { EXAMPLES } from './examples';
  import { chooseFile, chooseProgram, newDocument, openDocument, save, saveBoard } from './file-actions';
  import { program } from './program.svelte';

  /** A compiler's output has thousands, and a menu is no way to find one of those. */
  const MOST_LABELS = 500;

  const { name, edited } = $derived(program);
  const labels = $derived(program.labelPlaces.slice(0, MOST_LABELS));
</script>

<div class="bar">
  <h2 title={workbench.document?.encoding}>
    {name}{#if edited}<span class="muted">{tr('(edited)', '（未保存）')}</span>{/if}
  </h2>
  {#if name}<IconButton
      icon={Save}
      label={tr('Save (Ctrl+S)', '保存 (Ctrl+S)')}
      onclick={() => save()}
    />{/if}
  <Menu
    label={tr('File', 'ファイル')}
    groups={() => [
      {
        title: tr('Program', 'プログラム'),
        items: [
          ...MACHINE_NAMES.map((machine) => ({
            name: tr(
              `New ${MACHINE_TITLES[machine]} program`,
              `新しい ${MACHINE_TITLES[machine]} のプログラム`,
            ),
            choose: () => newDocument(machine),
          })),
          { name: tr('Open…', '開く…'), choose: chooseProgram },
          ...(name ? [{ name: tr('Save as…', '名前を付けて保存…'), choose: () => save(true) }] : []),
        ],
      },
      {
        title: tr('Recent', '最近使ったファイル'),
        items: (workbench.document?.recent ?? []).map((recent, index) => ({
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
            name: tr('Take labels from a .map file…', '.map ファイルからラベルを読む…'),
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
          name: `${name}: ${t(title)}`,
          choose: open,
        })),
      }))}
  />
  {#if name}
    <Menu
      label={tr('Labels', 'ラベル')}
      groups={() => [
        {
          title: tr('Go to', '移動先'),
          items: labels.map(({ name, line }) => ({ name, choose: () => void program.goTo(line) })),
        },
      ]}
    />
  {/if}
</div>

<style>
  h2 {
    flex: 1;
    min-width: 5rem;
    overflow: hidden;
    font-size: 0.9375rem;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  span {
    margin-left: var(--space-1);
    font-size: var(--text-small);
    font-weight: 400;
  }
</style>
