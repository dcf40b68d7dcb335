<!-- The list of problems, or one of them, beside the board. -->
<script lang="ts">
  import { workbench } from '../workbench.svelte';
  import ProblemList from './ProblemList.svelte';
  import { problems } from './problems.svelte';
  import ProblemView from './ProblemView.svelte';

  const posed = $derived(problems.find(workbench.settings.problem));
</script>

{#if posed}
  <ProblemView {posed} />
{:else}
  <div class="stack"><ProblemList /></div>
{/if}

<style>
  div {
    padding: var(--space-3) var(--space-4);
  }
</style>
