<!-- What went wrong, the way out, and the way back. -->
<script lang="ts">
  import MessageCircleWarning from '@lucide/svelte/icons/message-circle-warning';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import X from '@lucide/svelte/icons/x';
  import type { SlipView } from '../../core/protocol/tutor';
  import { addressText } from '../address-text';
  import { pointAt } from '../board/marks.svelte';
  import { t, tr } from '../language';
  import { layout } from '../layout/layout.svelte';
  import { program } from '../program/program.svelte';
  import { workspace } from '../program/workspace.svelte';
  import IconButton from '../shell/IconButton.svelte';
  import { workbench } from '../workbench.svelte';

  const { slip }: { slip: SlipView } = $props();

  const { id, message, address, canGoBack } = $derived(slip);
  const place = $derived(address === undefined ? undefined : program.placeOf(address));
  pointAt('slip', () => slip.controls);

  function showLine({ document, line }: NonNullable<typeof place>): void {
    layout.goTo('program');
    void workspace.goTo(document, line, 0);
  }
</script>

<div class="slip" role="alert" data-slip>
  <MessageCircleWarning />
  <p>
    {#if place}
      <button class="place" onclick={() => showLine(place)}>
        {tr(`Line ${place.line}:`, `${place.line} 行目:`)}
      </button>
    {:else if address !== undefined}
      {@const digits = addressText(workbench.board?.machine ?? 'tec', address)}
      <b>{tr(`At ${digits}H:`, `${digits}H 番地:`)}</b>
    {/if}
    {t(message)}
  </p>
  {#if canGoBack}
    <button onclick={() => workbench.send('tutor.goBack', { id })}>
      <Undo2 />{tr('Go back to just before', '直前に戻す')}
    </button>
  {/if}
  <IconButton
    icon={X}
    label={tr('Dismiss', '閉じる')}
    onclick={() => workbench.send('tutor.dismiss', { id })}
  />
</div>

<style>
  .slip {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    justify-content: end;
    gap: var(--space-1) var(--space-2);
    padding: var(--space-1) var(--space-1) var(--space-1) var(--space-3);
    border: 1px solid var(--caution);
    border-radius: var(--radius);
    background: var(--caution-wash);
    line-height: 1.35;
  }
  .slip > :global(svg) {
    color: var(--caution);
  }
  p {
    flex: 1 1 12rem;
  }
  button {
    gap: var(--space-1);
    padding: 0 var(--space-2);
    white-space: nowrap;
  }
  .place {
    display: inline;
    min-height: 0;
    padding: 0;
    border: none;
    background: none;
    font-weight: 700;
    text-decoration: underline;
  }
</style>
