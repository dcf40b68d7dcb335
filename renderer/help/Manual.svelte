<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import List from '@lucide/svelte/icons/list';
  import Printer from '@lucide/svelte/icons/printer';
  import Search from '@lucide/svelte/icons/search';
  import X from '@lucide/svelte/icons/x';
  import { Dialog } from 'bits-ui';
  import { untrack } from 'svelte';
  import { language, tr } from '../language';
  import { workbench } from '../workbench.svelte';
  import Article from './Article.svelte';
  import type { Place, Visit } from './book';
  import Contents from './Contents.svelte';
  import { closeHelp, help } from './help.svelte';
  import { termsOf } from './matching';
  import { FIRST_PAGE } from './page-names';
  import './print.css';
  import Results from './Results.svelte';
  import { SearchIndex } from './search';
  import { bookFor } from './sources';

  // Each on its own, so that a change to any other setting does not make the book again.
  const shownLanguage = $derived(language());
  const revision = $derived(workbench.settings.revision);
  const book = $derived(bookFor(shownLanguage, { revision }));
  const index = $derived(new SearchIndex(book.pages));

  let visit = $state.raw<Visit>({ page: FIRST_PAGE, heading: 0 });
  let earlier = $state.raw<readonly Visit[]>([]);
  /** Where the reader was at closing. Following a page's steps means closing it for each. */
  let left: Visit | undefined;
  let query = $state('');
  /** A narrow window has room for the list or the page, not both. */
  let showsList = $state(false);
  let article = $state<Article>();
  let field = $state<HTMLInputElement>();
  let side = $state<HTMLElement>();

  const page = $derived(book.page(visit.page) ?? book.page(FIRST_PAGE) ?? book.pages[0]);
  const terms = $derived(termsOf(query));
  const results = $derived(terms.length > 0 ? index.find(terms) : undefined);

  $effect.pre(() => {
    const { request } = help;
    if (!request) return;
    untrack(() => {
      const resumes = left?.page === request.page;
      visit = left && resumes ? left : { page: request.page, heading: 0 };
      earlier = left && !resumes ? [left] : [];
      query = '';
      showsList = false;
    });
  });

  $effect(() => {
    if (results) side?.scrollTo(0, 0);
  });

  function go(place: Place): void {
    earlier = [...earlier, { ...visit, scrollTop: article?.scrollTop() }];
    visit = { ...place };
    showsList = false;
  }

  function close(): void {
    left = { ...visit, scrollTop: article?.scrollTop() };
    closeHelp();
  }

  function back(): void {
    visit = earlier.at(-1) ?? visit;
    earlier = earlier.slice(0, -1);
    showsList = false;
  }

  function onkeydown(event: KeyboardEvent): void {
    const isFind = (event.ctrlKey || event.metaKey) && event.key === 'f';
    if (isFind || (event.key === '/' && event.target !== field)) {
      field?.focus();
      field?.select();
    } else if (event.altKey && event.key === 'ArrowLeft') back();
    else return;
    event.preventDefault();
  }

  function onFieldKey(event: KeyboardEvent): void {
    // These keys also choose and confirm a conversion to kanji.
    if (event.isComposing) return;
    if (event.key === 'Enter' && results?.[0]) go(results[0].place);
    else if (event.key === 'ArrowDown') side?.querySelector('button')?.focus();
    else return;
    event.preventDefault();
  }

  /** In the search field, Esc first cancels a conversion, and then the search. */
  function onEscapeKeydown(event: KeyboardEvent): void {
    if (document.activeElement !== field || query === '') return;
    event.preventDefault();
    if (event.isComposing) return;
    query = '';
    showsList = false;
  }

  function onOpenAutoFocus(event: Event): void {
    event.preventDefault();
    field?.focus();
  }
</script>

<Dialog.Root bind:open={() => help.request !== undefined, close}>
  <Dialog.Portal>
    <Dialog.Overlay>
      {#snippet child({ props })}<div {...props} class="overlay"></div>{/snippet}
    </Dialog.Overlay>
    <Dialog.Content {onEscapeKeydown} {onOpenAutoFocus} {onkeydown}>
      {#snippet child({ props })}
        <!-- The panel's and the debugger's keys keep out of a <dialog>. -->
        <dialog {...props} open class="manual" class:shows-list={showsList}>
          <div class="bar">
            <div class="start">
              <button
                class="icon list-button"
                title={tr('Contents', '目次')}
                aria-label={tr('Contents', '目次')}
                aria-pressed={showsList}
                onclick={() => (showsList = !showsList)}
              >
                <List />
              </button>
              <Dialog.Title level={1} class="manual-title">{tr('Manual', 'マニュアル')}</Dialog.Title>
            </div>
            <button
              class="icon"
              title={tr('Back (Alt+←)', '戻る（Alt+←）')}
              aria-label={tr('Back', '戻る')}
              disabled={earlier.length === 0}
              onclick={back}
            >
              <ArrowLeft />
            </button>
            <label class="field">
              <Search />
              <input
                type="search"
                aria-label={tr('Search the manual', 'マニュアルを検索')}
                placeholder={tr('Search the manual', 'マニュアルを検索')}
                maxlength="100"
                spellcheck="false"
                bind:this={field}
                bind:value={query}
                oninput={({ currentTarget }) => (showsList = currentTarget.value !== '')}
                onkeydown={onFieldKey}
              />
            </label>
            <button class="print" onclick={() => window.print()}><Printer />{tr('Print', '印刷')}</button>
            <button
              class="icon"
              title={tr('Close (Esc)', '閉じる（Esc）')}
              aria-label={tr('Close', '閉じる')}
              onclick={close}
            >
              <X />
            </button>
          </div>
          <div class="side" bind:this={side}>
            <p class="count" role="status">
              {#if results?.length === 0}
                {tr(
                  'Nothing found. Try a shorter word, or another.',
                  '見つかりません。短い言葉や別の言葉で試してください。',
                )}
              {:else if results}
                {tr(`${results.length} found`, `${results.length} 件見つかりました`)}
              {/if}
            </p>
            {#if results}
              <Results {results} place={visit} {go} />
            {:else}
              <Contents {book} {page} {go} />
            {/if}
          </div>
          <Article bind:this={article} {book} {page} {visit} {terms} {go} />
        </dialog>
      {/snippet}
    </Dialog.Content>
  </Dialog.Portal>
</Dialog.Root>

<style>
  .overlay {
    position: fixed;
    inset: 0;
    z-index: 100;
    background: #0008;
  }
  dialog {
    --side-width: 18rem;
    position: fixed;
    inset: 0;
    z-index: 100;
    display: grid;
    grid-template: auto minmax(0, 1fr) / var(--side-width) minmax(0, 1fr);
    width: min(78rem, 100% - 2 * var(--space-5));
    height: min(64rem, 100% - 2 * var(--space-4));
    margin: auto;
    padding: 0;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: calc(1.5 * var(--radius));
    outline: none;
    background: var(--surface);
    color: var(--ink);
    box-shadow: 0 1rem 3rem #0005;
  }
  .bar {
    display: flex;
    grid-column: 1 / -1;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-3);
    border-bottom: 1px solid var(--line);
  }
  .bar > button {
    flex: none;
  }
  .start {
    display: flex;
    flex: none;
    align-items: center;
    width: calc(var(--side-width) - var(--space-2));
  }
  .start :global(.manual-title) {
    padding: 0 var(--space-3);
    font-size: 1.0625rem;
    font-weight: 700;
  }
  .list-button {
    display: none;
  }
  .field {
    display: flex;
    flex: 0 1 28rem;
    align-items: center;
    gap: var(--space-2);
    min-width: 0;
    height: var(--control-height);
    padding: 0 var(--space-3);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--sunken);
    color: var(--muted);
  }
  .field:focus-within {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  .field input {
    flex: 1;
    min-width: 0;
    min-height: 0;
    padding: 0;
    border: 0;
    outline: none;
    background: none;
    color: var(--ink);
    font: inherit;
  }
  input::placeholder {
    color: var(--muted);
  }
  .print {
    margin-left: auto;
  }
  .side {
    padding: var(--space-3);
    overflow-y: auto;
    border-right: 1px solid var(--line);
    background: var(--sunken);
  }
  .count {
    padding: 0 var(--space-3);
    color: var(--muted);
    font-size: var(--text-small);
  }

  @media screen and (max-width: 56rem) {
    dialog {
      grid-template-columns: minmax(0, 1fr);
      width: 100%;
      height: 100%;
      border: 0;
      border-radius: 0;
    }
    .start {
      width: auto;
    }
    .list-button {
      display: inline-flex;
    }
    dialog:not(.shows-list) .side,
    .shows-list > :global(.reader) {
      display: none;
    }
  }

  @media print {
    .bar,
    .side {
      display: none;
    }
    dialog {
      position: static;
      width: auto;
      height: auto;
      overflow: visible;
      border: 0;
      border-radius: 0;
      box-shadow: none;
    }
  }
</style>
