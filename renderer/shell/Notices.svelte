<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import Download from '@lucide/svelte/icons/download';
  import Info from '@lucide/svelte/icons/info';
  import X from '@lucide/svelte/icons/x';
  import type { Notice } from '../../core/protocol/events';
  import { t, tr } from '../language';
  import { layout } from '../layout/layout.svelte';
  import { downloadDocument } from '../program/document-actions';
  import { workspace } from '../program/workspace.svelte';
  import { workbench } from '../workbench.svelte';
  import IconButton from './IconButton.svelte';

  const INFO_MS = 10_000;

  /** News goes away by itself; an error stays until it is dismissed. */
  function expire(notice: Notice): (() => void) | undefined {
    if (notice.severity === 'error') return undefined;
    const timer = setTimeout(() => workbench.dismiss(notice), INFO_MS);
    return (): void => clearTimeout(timer);
  }
</script>

<div class="notices stack" class:right={layout.activity === 'program'}>
  {#if !workbench.connected}
    <div class="notice error" role="alert">
      <CircleAlert />
      <div class="lost">
        <p>
          {tr(
            '"tec7 serve" has stopped. Start it again, and this page will carry on. Until then, what you type is only in this page.',
            '"tec7 serve" が止まっています。もう一度起動すると、このページで続けられます。それまでの間、入力した内容はこのページにしかありません。',
          )}
        </p>
        {#each workspace.documents.filter(({ edited }) => edited) as document (document.id)}
          <button onclick={() => downloadDocument(document)}>
            <Download />{tr(`Download ${document.name}`, `${document.name} をダウンロード`)}
          </button>
        {/each}
      </div>
    </div>
  {/if}
  {#each workbench.notices as notice (notice)}
    <div
      class="notice {notice.severity}"
      role={notice.severity === 'error' ? 'alert' : 'status'}
      {@attach () => expire(notice)}
    >
      {#if notice.severity === 'error'}<CircleAlert />{:else}<Info />{/if}
      <p>{t(notice.message)}</p>
      <IconButton icon={X} label={tr('Dismiss', '閉じる')} onclick={() => workbench.dismiss(notice)} />
    </div>
  {/each}
</div>

<style>
  .notices {
    position: fixed;
    z-index: 5;
    bottom: 2.25rem;
    left: var(--space-3);
    /* Clear of the lamps and switches, which are on the board's right half. */
    width: min(max(20rem, 25vw), 90vw);
    gap: var(--space-1);
    font-size: var(--text-small);
  }
  /* Clear of a source's errors. */
  .right {
    right: var(--space-3);
    bottom: var(--space-2);
    left: auto;
  }
  .lost {
    display: grid;
    justify-items: start;
    gap: var(--space-1);
    padding-bottom: var(--space-2);
  }
  .notice {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    padding: 0 var(--space-1) 0 var(--space-3);
    border: 1px solid var(--accent);
    border-radius: var(--radius);
    background: var(--accent-wash);
    box-shadow: 0 4px 16px #0003;
  }
  .error {
    border-color: var(--danger);
    background: var(--danger-wash);
  }
  p {
    flex: 1;
    padding: var(--space-1) 0;
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
</style>
