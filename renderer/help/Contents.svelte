<script lang="ts">
  import { t, tr } from '../language';
  import type { Book, Page, Place } from './book';

  interface Props {
    book: Book;
    page: Page;
    go: (place: Place) => void;
  }
  const { book, page: current, go }: Props = $props();

  const SECTION_DEPTH = 2;
</script>

<nav aria-label={tr('Contents', '目次')}>
  {#each book.groups as { title, names } (title.en)}
    <h2>{t(title)}</h2>
    <ul>
      {#each names.flatMap((name) => book.page(name) ?? []) as page (page.name)}
        {@const isCurrent = page.name === current.name}
        <li
          lang={page.language}
          {@attach (item) => void (isCurrent && item.scrollIntoView({ block: 'nearest' }))}
        >
          <button
            aria-current={isCurrent ? 'page' : undefined}
            onclick={() => go({ page: page.name, heading: 0 })}
          >
            {page.title}
          </button>
          {#if isCurrent}
            <ul class="sections">
              {#each page.sections as section, heading (heading)}
                {#if section.depth === SECTION_DEPTH}
                  <li><button onclick={() => go({ page: page.name, heading })}>{section.heading}</button></li>
                {/if}
              {/each}
            </ul>
          {/if}
        </li>
      {/each}
    </ul>
  {/each}
</nav>

<style>
  h2 {
    padding: var(--space-4) var(--space-3) var(--space-1);
    color: var(--muted);
    font-size: 0.75rem;
    letter-spacing: 0.04em;
  }
  h2:first-child {
    padding-top: var(--space-1);
  }
  ul {
    padding: 0;
    list-style: none;
  }
  li {
    scroll-margin: var(--space-5);
  }
  nav button {
    display: block;
    width: 100%;
    min-height: 1.75rem;
    padding: 0.125rem var(--space-3);
    border: 0;
    background: none;
    font-weight: 400;
    text-align: start;
    white-space: normal;
    box-shadow: none;
  }
  nav button:hover {
    background: var(--desk);
  }
  nav button[aria-current] {
    background: var(--accent-wash);
    color: var(--accent);
    font-weight: 700;
  }
  .sections {
    margin: var(--space-1) 0 var(--space-1) var(--space-3);
    padding-left: var(--space-1);
    border-left: 1px solid var(--line);
    color: var(--muted);
    font-size: var(--text-small);
  }
</style>
