<script lang="ts">
  import { END_OF_INPUT } from '../../core/parts/devices/console';
  import { tr } from '../language';
  import { workbench } from '../workbench.svelte';
  import { keepAtEnd } from './keep-at-end';

  /** Otherwise it takes numbers. */
  const { takesLines }: { takesLines: boolean } = $props();
  const { output, input, waiting } = $derived(
    workbench.debug?.console ?? { output: '', input: '', waiting: false },
  );
  let field: HTMLInputElement;
  let typed = $state('');

  $effect(() => {
    if (waiting) field.focus();
  });

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    void workbench.send('processor.type', { bytes: new TextEncoder().encode(`${typed}\n`) });
    typed = '';
  }
</script>

<div class="console">
  <form onsubmit={submit}>
    <label for="console-input" class="muted">{tr('Input (IN)', '入力（IN）')}</label>
    <div class="entry">
      <input
        id="console-input"
        type="text"
        class:waiting
        autocomplete="off"
        spellcheck="false"
        placeholder={takesLines
          ? tr('a line, then Enter', '1 行入力して Enter')
          : tr('numbers, then Enter', '数を入力して Enter')}
        bind:this={field}
        bind:value={typed}
      />
      {#if takesLines}
        <button
          type="button"
          title={tr(
            'End the input: IN then gives the length -1',
            '入力を終わりにします（IN の文字長が -1 になります）',
          )}
          onclick={() => workbench.send('processor.type', { bytes: Uint8Array.of(END_OF_INPUT) })}
        >
          EOF
        </button>
      {/if}
    </div>
    <p role="status" class:muted={!waiting}>
      {#if waiting}
        <b>{tr('The program is waiting for input.', 'プログラムが入力を待っています。')}</b>
      {:else if input}
        {tr('Not yet read:', '読み込み待ち:')} <code>{input.replaceAll('\n', takesLines ? '⏎ ' : ' ')}</code>
      {/if}
    </p>
  </form>
  <div class="output">
    <span id="console-output" class="muted">{tr('Output (OUT)', '出力（OUT）')}</span>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <pre
      class="card"
      role="log"
      tabindex="0"
      aria-labelledby="console-output"
      {@attach keepAtEnd(() => output)}>{output}</pre>
  </div>
</div>

<style>
  .console {
    display: grid;
    flex: 0 0 max(4.5rem, 18%);
    grid-template: 100% / 2fr 3fr;
    gap: var(--space-2);
    min-height: 0;
    font-size: var(--text-small);
  }
  @container (max-width: 30rem) {
    .console {
      flex: none;
      grid-template: auto 6rem / 100%;
    }
  }
  form,
  .output {
    display: flex;
    flex-direction: column;
    min-width: 0;
  }
  .entry {
    display: flex;
    gap: var(--space-1);
  }
  input[type='text'] {
    flex: 1;
    min-width: 0;
  }
  input.waiting {
    border-color: var(--caution);
    background: var(--caution-wash);
  }
  p {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  pre {
    flex: 1;
    margin: 0;
    padding: var(--space-1) var(--space-2);
    font: inherit;
    font-family: var(--mono);
    line-height: 1.3;
  }
</style>
