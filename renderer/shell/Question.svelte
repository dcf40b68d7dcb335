<script lang="ts">
  import { t, tr } from '../language';
  import { pending } from './ask.svelte';
  import Modal from './Modal.svelte';
</script>

{#key pending.current}
  {#if pending.current}
    {@const { title, detail, answers, field, settle } = pending.current}
    {@const fault = field?.fault(field.value)}
    <Modal title={t(title)} onclose={() => settle(undefined, '')}>
      <form
        class="stack"
        onsubmit={(event) => {
          event.preventDefault();
          settle(event.submitter?.dataset.answer, field?.value ?? '');
        }}
      >
        {#if detail}<p>{t(detail)}</p>{/if}
        {#if field}
          <input
            type="text"
            aria-label={t(title)}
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
    </Modal>
  {/if}
{/key}

<style>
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
