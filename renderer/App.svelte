<script lang="ts">
  import { untrack } from 'svelte';
  import DropTarget from './files/DropTarget.svelte';
  import Help from './help/Help.svelte';
  import { language, tr } from './language';
  import Activity from './layout/Activity.svelte';
  import { layout } from './layout/layout.svelte';
  import { afterDrawing, notePanelShown } from './shell/after-drawing';
  import { later } from './shell/later.svelte';
  import { isDark } from './shell/theme';
  import Toolbar from './shell/Toolbar.svelte';
  import Tooltip from './shell/Tooltip.svelte';
  import { workbench } from './workbench.svelte';

  const view = $derived(workbench.board);
  const isReady = $derived(view !== undefined);

  $effect.pre(() => {
    document.documentElement.lang = language();
    document.documentElement.dataset.theme = isDark() ? 'dark' : 'light';
  });
  // The settings come before the first view.
  $effect.pre(() => {
    if (isReady) untrack(() => layout.start());
  });
  $effect(() => {
    if (isReady) notePanelShown();
  });
  // If no panel comes, the reason must still be shown.
  $effect(() => {
    if (workbench.notices.length > 0 || !workbench.connected) void later.load();
  });
</script>

<svelte:window onkeydown={(event) => later.keys.push(event)} />

{#if view}
  <div class="app">
    <header bind:offsetHeight={layout.toolbarHeight}><Toolbar {view} /></header>
    <main>
      <div data-layout role="tabpanel" aria-labelledby="activity-{layout.activity}"><Activity {view} /></div>
    </main>
  </div>
{/if}
{#if later.parts}
  <later.parts.Terminals />
  <later.parts.ProgramServices />
  <later.parts.SlipWatch />
  <later.parts.FileTarget />
{/if}
<DropTarget />
<aside id="popups" aria-label={tr('Menus and messages', 'メニューとお知らせ')}>
  {#if later.parts}<later.parts.Notices />{/if}
  <Tooltip />
</aside>
<Help />
{#await afterDrawing().then(() => import('./shell/Question.svelte')) then loaded}<loaded.default />{/await}
{#if layout.showsSettings}
  {#await import('./settings/SettingsView.svelte') then { default: SettingsView }}<SettingsView />{/await}
{/if}

<style>
  .app {
    display: flex;
    flex-direction: column;
    height: 100vh;
  }
  main {
    flex: 1;
    min-height: 0;
    overflow: auto;
  }
  [data-layout] {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
</style>
