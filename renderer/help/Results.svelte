<script lang="ts">
  import { tr } from '../language';
  import type { Place } from './book';
  import type { Result } from './search';

  interface Props {
    results: readonly Result[];
    place: Place;
    go: (place: Place) => void;
  }
  const { results, place: current, go }: Props = $props();

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    const item = event.currentTarget.parentElement;
    const next = event.key === 'ArrowDown' ? item?.nextElementSibling : item?.previousElementSibling;
    next?.querySelector('button')?.focus();
  }
</script>

<ul aria-label={tr('Search results', '検索結果')}>
  {#each results as { place, page, heading, snippet } (`${place.page} ${place.heading}`)}
    <li lang={page.language}>
      <button
        aria-current={place.page === current.page && place.heading === current.heading}
        onclick={() => go(place)}
        {onkeydown}
      >
        {#if place.heading > 0}<span class="page">{page.title}</span>{/if}
        <strong>{heading}</strong>
        <span class="snippet">
          {#each snippet as { words, isMatch }, i (i)}
            {#if isMatch}<mark>{words}</mark>{:else}{words}{/if}
          {/each}
        </span>
      </button>
    </li>
  {/each}
</ul>

<style>
  ul {
    margin-top: var(--space-1);
    padding: 0;
    list-style: none;
  }
  li button {
    display: grid;
    justify-content: stretch;
    gap: 0;
    width: 100%;
    height: auto;
    padding: var(--space-2) var(--space-3);
    border: 0;
    background: none;
    font-weight: 400;
    text-align: start;
    white-space: normal;
    overflow-wrap: anywhere;
    box-shadow: none;
  }
  li button:hover {
    background: var(--desk);
  }
  li button[aria-current='true'] {
    background: var(--accent-wash);
    box-shadow: inset 3px 0 var(--accent);
  }
  .page {
    color: var(--accent);
    font-size: 0.75rem;
  }
  .snippet {
    color: var(--muted);
    font-size: var(--text-small);
  }
  mark {
    background: var(--caution-wash);
    color: var(--ink);
    font-weight: 700;
  }
</style>
