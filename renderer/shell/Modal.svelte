<script lang="ts">
  import { Dialog } from 'bits-ui';
  import type { Snippet } from 'svelte';

  const { title, onclose, children }: { title: string; onclose: () => void; children: Snippet } = $props();
</script>

<Dialog.Root open onOpenChange={onclose}>
  <Dialog.Portal to="#popups">
    <Dialog.Overlay class="modal-backdrop" />
    <Dialog.Content class="modal stack" preventScroll={false}>
      <Dialog.Title level={2}>{title}</Dialog.Title>
      {@render children()}
    </Dialog.Content>
  </Dialog.Portal>
</Dialog.Root>

<style>
  :global {
    .modal-backdrop {
      position: fixed;
      z-index: 8;
      inset: 0;
      background: #0007;
    }
    .modal {
      position: fixed;
      z-index: 9;
      inset: 0;
      width: min(36rem, 94vw);
      height: fit-content;
      max-height: 94vh;
      margin: auto;
      padding: var(--space-5);
      overflow: auto;
      border: 1px solid var(--line);
      border-radius: var(--space-3);
      background: var(--surface);
      box-shadow: var(--shadow);
      overflow-wrap: anywhere;
    }
    .modal [data-dialog-title] {
      font-size: 1.0625rem;
      font-weight: 700;
    }
  }
</style>
