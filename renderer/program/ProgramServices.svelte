<!-- What the program needs whichever activity is showing: its keys, and its text handed to the host in time. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { later } from '../shell/later.svelte';
  import { MENU_ACTIONS, onShortcut } from '../shell/shortcuts';
  import { workbench } from '../workbench.svelte';
  import { program } from './program.svelte';
  import { workspace } from './workspace.svelte';

  onMount(() => {
    workbench.menuActions.listen((action) => MENU_ACTIONS[action]());
    later.keys.listen(onShortcut);
  });

  // A stop in another file of the program brings that file up. The user may then go to any other. C-- has `SourceWatch`.
  const stoppedAt = $derived(
    workbench.board?.running ||
      !workbench.debug?.inChosenSpace ||
      workbench.debug.ended ||
      workbench.debug.hasSource
      ? null
      : (workbench.board?.pc ?? null),
  );
  $effect(() => {
    const address = stoppedAt;
    untrack(() => {
      const place = address !== null && program.files.length > 1 && program.placeOf(address);
      if (place) workspace.select(place.document);
    });
  });

  function onbeforeunload(event: BeforeUnloadEvent): void {
    void workspace.flush();
    if (!workbench.connected && (workspace.hasUnstoredEdits || workbench.hasUndelivered))
      event.preventDefault();
  }
</script>

<svelte:window
  {onbeforeunload}
  onpagehide={() => workspace.flush()}
  onfocus={() => workbench.project && workbench.send('workspace.refreshFolder', {})}
  onblur={() => workspace.flush()}
/>
