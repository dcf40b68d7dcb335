<script lang="ts">
  import BoardPane from './board/BoardPane.svelte';
  import FileTarget from './files/FileTarget.svelte';
  import { language, tr } from './language';
  import ProcessorPane from './processor/ProcessorPane.svelte';
  import ProgramServices from './program/ProgramServices.svelte';
  import Activities from './shell/Activities.svelte';
  import Dock from './shell/Dock.svelte';
  import Notices from './shell/Notices.svelte';
  import Question from './shell/Question.svelte';
  import Split from './shell/Split.svelte';
  import { isDark } from './shell/theme';
  import Toolbar from './shell/Toolbar.svelte';
  import { workbench } from './workbench.svelte';

  const view = $derived(workbench.board);
  const dockShare = $derived(
    workbench.settings.dock === 'screen' && workbench.hasScreen ? 'screenShare' : 'dockShare',
  );

  $effect.pre(() => {
    document.documentElement.lang = language();
    document.documentElement.dataset.theme = isDark() ? 'dark' : 'light';
  });
</script>

{#if view}
  <div class="app">
    <Toolbar {view} />
    <main>
      <Split
        direction="row"
        label={tr('Width of the side pane', 'サイドペインの幅')}
        share={workbench.settings.sideShare}
        onchange={(sideShare) => workbench.change({ sideShare })}
      >
        {#snippet first()}
          <Split
            direction="column"
            label={tr('Height of the dock', 'ドックの高さ')}
            share={workbench.settings[dockShare]}
            onchange={(share) => workbench.change({ [dockShare]: share })}
          >
            {#snippet first()}{#if workbench.processor}<ProcessorPane
                  name={workbench.processor}
                />{:else}<BoardPane {view} />{/if}{/snippet}
            {#snippet second()}<Dock />{/snippet}
          </Split>
        {/snippet}
        {#snippet second()}<Activities {view} />{/snippet}
      </Split>
    </main>
  </div>
{/if}
<ProgramServices />
<FileTarget />
<Question />
<Notices />

<style>
  .app {
    display: flex;
    flex-direction: column;
    height: 100vh;
  }
  main {
    flex: 1;
    min-height: 0;
  }
</style>
