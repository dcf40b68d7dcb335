<script lang="ts">
  import { t, tr } from '../language';
  import { pending } from './ask.svelte';

  const id = $props.id();
</script>

{#key pending.current}
  {#if pending.current}
    {@const { title, detail, answers, field, settle } = pending.current}
    {@const fault = field?.fault(field.value)}
    <dialog
      aria-labelledby={id}
      {@attach (dialog) => dialog.showModal()}
      oncancel={() => settle(undefined, '')}
    >
      <form
        class="stack"
        onsubmit={(event) => {
          event.preventDefault();
          settle(event.submitter?.dataset.answer, field?.value ?? '');
        }}
      >
        <h2 {id}>{t(title)}</h2>
        {#if detail}<p>{t(detail)}</p>{/if}
        {#if field}
          <input
            type="text"
            aria-labelledby={id}
            aria-invalid={fault !== undefined}
            spellcheck="false"
            bind:value={field.value}
          />
          {#if fault && field.value}<p class="fault">{t(fault)}</p>{/if}
        {/if}
        <div class="row">
          {#each Object.entries(answers) as [answer, label], i (answer)}
            <button class:primary={i === 0} data-answer={answer} disabled={fault !== undefined}>
              {t(label)}
            </button>
          {/each}
          <button>{tr('Cancel', 'キャンセル')}</button>
        </div>
      </form>
    </dialog>
  {/if}
{/key}

<style>
  dialog {
    width: min(32rem, 92vw);
    padding: var(--space-5);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    color: inherit;
    overflow-wrap: anywhere;
  }
  dialog::backdrop {
    background: #0007;
  }
  input {
    font-family: var(--mono);
  }
  .fault {
    color: var(--danger);
  }
  .row {
    justify-content: end;
  }
</style>
