<!-- Under the editor: the errors if there are any, and otherwise how the program stands to the board. -->
<script lang="ts">
  import { filesToLink, linkageOf, type LinkSetting } from '../../core/machines/linking';
  import { pathOnTacos, tacosCommand } from '../../core/machines/tec7/kernel/tacos';
  import { isLibraryFile } from '../../core/machines/tec7/tac/cmm/library-files';
  import { describeExtent } from '../../core/machines/toolchains';
  import { mendLines } from '../../core/parts/asm/mend';
  import type { DocumentView } from '../../core/protocol/workspace';
  import { sourceDebugger } from '../debug/source/source-debugger.svelte';
  import { t, tr } from '../language';
  import { slipShownAt } from '../slips/shown';
  import SlipCard from '../slips/SlipCard.svelte';
  import SendButton from '../usb/SendButton.svelte';
  import { workbench } from '../workbench.svelte';
  import { move } from './debug-actions';
  import { linkNeeded } from './document-actions';
  import { goToPlace } from './places';
  import { program } from './program.svelte';
  import { projectStatus } from './project-status';
  import { project } from './project.svelte';
  import { workspace } from './workspace.svelte';

  const MOST_LISTED = 100;

  const diagnostics = $derived(program.assembly?.diagnostics ?? []);
  const { name = '', text = '' } = $derived<Partial<DocumentView>>(workspace.active ?? {});
  const mended = $derived(
    mendLines(text, program.dialect ? diagnostics.filter(({ file }) => file === name) : []),
  );
  const linkSetting: LinkSetting<DocumentView> = $derived({
    ...program.design,
    headersOf: (file) => workspace.headersOf(file),
  });
  const hasErrors = $derived(diagnostics.some(({ severity }) => severity === 'error'));
  const mayLink = $derived(hasErrors && !program.isLonePart && !project.view);
  const toLink = $derived(mayLink ? filesToLink(program.files, workspace.documents, linkSetting) : []);
  const mayLinkFromFolder = $derived.by(() => {
    if (!mayLink || !workspace.view?.folder) return false;
    const linkages = program.files.map((file) => linkageOf(file, linkSetting));
    return linkages.some(({ needs }) =>
      needs.some((label) => !linkages.some(({ defines }) => defines.includes(label))),
    );
  });
  /** Once the text is edited, it is about a program that is no longer in view. */
  const slip = $derived(program.loaded || !workbench.loaded ? slipShownAt('source') : undefined);
  const binary = $derived(workbench.settings.binaryGutter);

  function summary(): string {
    const { assembly, loaded, machine } = program;
    if (!assembly) return '';
    const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
    const ofProject = projectStatus(errors, loaded !== undefined);
    if (ofProject !== undefined) return ofProject;
    if (program.isLonePart)
      return tr(
        'This file does not run by itself. Open a program that uses it.',
        'このファイルだけでは実行できません。これを使うプログラムを開いてください。',
      );
    const hasFailed = !assembly.output && !project.view;
    if (hasFailed && program.hosted)
      return tr(
        `Fix the errors (${errors}), and the program can run.`,
        `エラー（${errors} 個）を直すと、実行できます。`,
      );
    if (hasFailed)
      return tr(
        `Fix the errors (${errors}), and the program can be loaded.`,
        `エラー（${errors} 個）を直すと、主記憶に書き込めます。`,
      );
    if (slip) return '';
    const other = workbench.loaded?.sources[0];
    if (!loaded && other?.document !== undefined && other.document !== program.main?.id)
      return tr(
        `The machine has ${other.name}. F5 runs this one.`,
        `主記憶にあるのは ${other.name} です。F5 キーでこちらを実行できます。`,
      );
    if (!loaded && program.hosted)
      return tr('No errors. F5 runs it.', 'エラーはありません。F5 キーで実行できます。');
    if (!loaded)
      return tr(
        'This text has not been loaded yet. F5 runs it.',
        'まだ主記憶に書き込んでいません。F5 キーで実行できます。',
      );
    if (loaded.runsOn === 'tacos') {
      const path = pathOnTacos(loaded.sources[0].name);
      return tr(
        `It is on the TacOS card as ${path}. Typing ${tacosCommand(path)} runs it.`,
        `TacOS のカードに ${path} として入れました。${tacosCommand(path)} と入力すると実行できます。`,
      );
    }
    const status = workbench.debug?.exitStatus;
    if (status !== undefined)
      return tr(
        `The program has ended with exit status ${status}.`,
        `プログラムは終了コード ${status} で終了しました。`,
      );
    if (loaded.runsOn && !workbench.debug?.ended)
      return sourceDebugger.isBusy
        ? tr(
            'Running. Its input and output are in the terminal.',
            '実行中です。入出力はターミナルで行います。',
          )
        : tr(
            'Paused. F6 goes on, and F5 starts again.',
            '一時停止中です。F6 キーで続きを、F5 キーで最初から実行します。',
          );
    if (workbench.debug?.ended)
      return tr(
        'The program has ended. Run starts it again.',
        'プログラムは終了しました。「実行」で最初から動かせます。',
      );
    const { en, ja } = describeExtent(loaded.program, machine, program.design);
    return tr(`Loaded ${en}.`, `主記憶の ${ja}を書き込みました。`);
  }
  /** Every step back through C-- is a search, and most are too short to mention. */
  const searched = $derived(
    sourceDebugger.isOn && !sourceDebugger.isBusy ? undefined : workbench.debug?.searched,
  );
</script>

{#if slip}
  <div class="slip"><SlipCard {slip} /></div>
{:else if diagnostics.length > 0}
  <ul class:tall={program.hosted} aria-label={tr('Errors and warnings', 'エラーと警告')}>
    {#each diagnostics.slice(0, MOST_LISTED) as diagnostic, i (i)}
      {@const { severity, file, line, start, message } = diagnostic}
      <li>
        <button class={severity} onclick={() => goToPlace(diagnostic)}>
          {#if (program.source.sources.length > 1 && !project.view) || file !== name || line === 0}<code>
              {file}
            </code>{/if}
          <b>
            {line === 0
              ? ''
              : severity === 'error'
                ? tr(`Error, line ${line}, column ${start + 1}:`, `エラー（${line} 行 ${start + 1} 文字目）`)
                : tr(`Warning, line ${line}, column ${start + 1}:`, `警告（${line} 行 ${start + 1} 文字目）`)}
          </b>
          {t(message)}
        </button>
      </li>
    {/each}
  </ul>
{/if}
<div class="standing">
  <p
    role="status"
    class:muted={!workbench.debug?.reason}
    class:error={workbench.debug?.reason && workbench.debug.ended}
  >
    {#if searched !== undefined}{tr('Looking back through the past…', '過去をさかのぼって探しています…')}
    {:else if workbench.debug?.reason && !project.isBuilding && (program.loaded || !workbench.loaded)}{t(
        workbench.debug.reason,
      )}
    {:else}{summary()}{/if}
  </p>
  {#if searched !== undefined}
    <progress value={searched} aria-label={tr('The past that has been searched', '探し終えた範囲')}
    ></progress>
    <button onclick={() => move('pause')}>{tr('Cancel', 'キャンセル')}</button>
  {/if}
  {#if toLink.length > 0}
    {@const names = toLink.map((file) => file.name).join(', ')}
    <button class="primary" onclick={linkNeeded}>{tr(`Link ${names}`, `${names} をリンク`)}</button>
  {:else if mayLinkFromFolder}
    <button onclick={linkNeeded}>{tr('Look in the folder', 'フォルダからラベルを探す')}</button>
  {/if}
  {#if mended.size > 0}
    <button class="primary" onclick={() => workspace.editor?.rewriteLines(mended)}>
      {tr('Change to half-width', '半角に直す')}
    </button>
  {/if}
  {#if workbench.hasRealBoard && program.canBeSent}<SendButton target="board" />{/if}
  {#if program.dialect && !isLibraryFile(name) && !project.view}<label class="muted">
      <input
        type="checkbox"
        checked={binary}
        onchange={() => workbench.change({ binaryGutter: !binary })}
      />{tr('Binary', '2進数')}
    </label>{/if}
</div>

<style>
  ul {
    flex: none;
    /* Two lines, and a glimpse of the next. Errors must never crowd out the source. */
    max-height: max(3.5rem, 9%);
    padding: 0;
    overflow: auto;
    font-size: var(--text-small);
    list-style: none;
  }
  /* A compiler's messages are longer, and come several at a time. */
  ul.tall {
    max-height: 26%;
  }
  .slip {
    padding: 2px var(--space-1) 0;
    font-size: var(--text-small);
  }
  .standing button {
    min-height: 1.625rem;
    white-space: nowrap;
  }
  li button {
    display: block;
    width: 100%;
    min-height: 0;
    padding: var(--space-1) var(--space-3);
    border: none;
    border-radius: 0;
    text-align: left;
    overflow-wrap: anywhere;
  }
  .error {
    background: var(--danger-wash);
  }
  .warning {
    background: var(--caution-wash);
  }
  .standing {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: 2px var(--space-3);
    font-size: var(--text-small);
  }
  p {
    flex: 1;
  }
  label {
    display: flex;
    align-items: center;
    white-space: nowrap;
  }
</style>
