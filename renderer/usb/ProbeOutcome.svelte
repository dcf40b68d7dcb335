<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Revision } from '../../core/parts/board/setup';
  import { OLDER_BOARDS } from '../../core/tools/probes/messages';
  import type { Finding, ProbeResult } from '../../core/tools/usb/probe-view';
  import { download } from '../files/browser-files';
  import { t, tr } from '../language';
  import { workbench } from '../workbench.svelte';
  import ReadMemory from './ReadMemory.svelte';

  const { result, findings }: { result: ProbeResult; findings: readonly Finding[] } = $props();

  const count = (state: Finding['state']): number =>
    findings.filter((finding) => finding.state === state).length;
  const [failed, skipped] = $derived([count('failed'), count('skipped')]);

  function match(revision: Revision): void {
    workbench.change({ revision });
    workbench.powerCycle();
  }
</script>

{#if result.probe === 'read'}
  <ReadMemory bytes={result.bytes} />
{:else if result.probe === 'identify'}
  {@const { revision } = result}
  <h2>
    {revision === 'v3'
      ? tr(
          'Your board has the 2025 CPU: revision v3.',
          'このボードの CPU は 2025 年版（リビジョン v3）です。',
        )
      : tr(
          'Your board has the 2017 CPU: revision v2.',
          'このボードの CPU は 2017 年版（リビジョン v2）です。',
        )}
  </h2>
  {#if revision === 'v2'}
    <p>
      {t(OLDER_BOARDS)}
    </p>
  {/if}
  {#if workbench.settings.revision === revision}
    <p>{tr('The emulator is set to match.', 'エミュレータも同じ設定になっています。')}</p>
  {:else}
    <div class="row">
      <button class="primary" onclick={() => match(revision)}>
        {tr(`Set the emulator to ${revision}`, `エミュレータを ${revision} に合わせる`)}
      </button>
      <span class="muted">
        {tr("This clears the emulator's memory.", 'エミュレータの主記憶の内容は消えます。')}
      </span>
    </div>
  {/if}
{:else if result.probe === 'check'}
  <h2>
    {failed > 0
      ? tr(`${failed} of the checks found a fault.`, `${failed} 項目に異常がありました。`)
      : skipped > 0
        ? tr(
            `No fault was found, but ${skipped} were skipped.`,
            `異常はありませんでした（${skipped} 項目はとばしました）。`,
          )
        : tr('Your board passed every check.', 'すべて正常です。')}
  </h2>
{:else}
  {@const { report } = result}
  <h2>
    {failed > 0
      ? tr(
          `Your board differs from the emulator's ${result.revision}.`,
          `エミュレータ（${result.revision}）と違うところがあります。`,
        )
      : tr(
          `Your board does just what the emulator's ${result.revision} does.`,
          `エミュレータ（${result.revision}）とまったく同じ動作でした。`,
        )}
  </h2>
  <div>
    <button class="primary" onclick={() => download('tec7-comparison.txt', [report])}>
      <Download />{tr('Save the report', '結果を保存')}
    </button>
  </div>
{/if}
