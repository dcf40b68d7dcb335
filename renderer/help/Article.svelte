<script lang="ts">
  import { language, tr } from '../language';
  import './article.css';
  import type { Book, Page, Place, Visit } from './book';
  import { highlight } from './highlight';
  import { render } from './render';

  interface Props {
    book: Book;
    page: Page;
    visit: Visit;
    terms: readonly string[];
    go: (place: Place) => void;
  }
  const { book, page, visit, terms, go }: Props = $props();

  let reader: HTMLElement;
  let article: HTMLElement;
  let isFirstVisit = true;
  const html = $derived(render(page, book));

  export function scrollTop(): number {
    return reader.scrollTop;
  }

  $effect(() => {
    const { heading, scrollTop } = visit;
    const target = article.querySelector<HTMLElement>(`[data-heading="${heading}"]`);
    const scroll = (): void => {
      if (scrollTop === undefined && heading > 0 && target) target.scrollIntoView();
      else reader.scrollTop = scrollTop ?? 0;
    };
    scroll();
    // The manual opens with the focus in its search field. After that it follows the reader.
    if (!isFirstVisit) (target ?? reader).focus({ preventScroll: true });
    isFirstVisit = false;

    // An image has no height until it is loaded, and then pushes the heading down.
    const leaving = new AbortController();
    for (const image of article.querySelectorAll('img'))
      image.addEventListener('load', scroll, { signal: leaving.signal });
    return () => leaving.abort();
  });

  $effect(() => (html ? highlight(article, terms) : undefined));

  /** Also for the middle button, which would open a second workbench. */
  function followLink(event: MouseEvent): void {
    const link = event.target instanceof Element && event.target.closest<HTMLElement>('a[data-page]');
    if (!link || !link.dataset.page || event.button > 1) return;
    event.preventDefault();
    go({ page: link.dataset.page, heading: Number(link.dataset.to) });
  }
</script>

<!-- It scrolls, so it takes the focus. The clicks are those of its links, which Enter makes too. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_click_events_have_key_events, a11y_no_noninteractive_element_interactions -->
<section
  class="reader"
  tabindex="0"
  aria-label={page.title}
  bind:this={reader}
  onclick={followLink}
  onauxclick={followLink}
>
  {#if page.language !== language()}
    <p class="untranslated">{tr('This page is only in English.', 'このページは英語版だけです。')}</p>
  {/if}
  <article lang={page.language} data-name={page.name} bind:this={article}>
    <!-- eslint-disable-next-line svelte/no-at-html-tags -- our own pages, whose HTML `render` escapes -->
    {@html html}
  </article>
</section>

<style>
  .reader {
    padding: var(--space-5) clamp(var(--space-4), 4%, 3rem) 3rem;
    overflow-y: auto;
    outline-offset: -2px;
  }
  .untranslated {
    max-width: 54rem;
    margin: 0 auto var(--space-2);
    color: var(--muted);
    font-size: var(--text-small);
  }
  @media print {
    .reader {
      padding: 0;
      overflow: visible;
    }
    .untranslated {
      display: none;
    }
  }
</style>
