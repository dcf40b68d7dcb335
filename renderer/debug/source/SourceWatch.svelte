<!-- Asks the host where the software is in its source, and takes the editor there. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { workspace } from '../../program/workspace.svelte';
  import { workbench } from '../../workbench.svelte';
  import { watch } from '../watch.svelte';
  import { follow } from './follow';
  import { sourceDebugger } from './source-debugger.svelte';

  /** A move that is over sooner looks as if it took no time. */
  const BUSY_AFTER_MS = 400;

  watch('source', () => sourceDebugger.question);

  const hasSource = $derived(workbench.debug?.hasSource === true);
  const isMoving = $derived(workbench.debug?.running === true || workbench.debug?.searched !== undefined);
  const shownFile = $derived(workspace.active && sourceDebugger.fileOf(workspace.active));

  $effect.pre(() => {
    const { source, ended, states = 0 } = workbench.debug ?? {};
    if (!hasSource) sourceDebugger.view = undefined;
    if (!source || (isMoving && !sourceDebugger.isSlow)) return;
    // Once a program has ended there is only the kernel, which has halted.
    sourceDebugger.view = ended && !source.frames.some(({ isOwn }) => isOwn) ? undefined : source;
    if (!isMoving) untrack(() => sourceDebugger.forgetChoice(states));
  });

  $effect(() => {
    if (!isMoving) return;
    const timer = setTimeout(() => (sourceDebugger.isBusy = true), BUSY_AFTER_MS);
    return () => {
      clearTimeout(timer);
      sourceDebugger.isBusy = false;
    };
  });

  $effect(() => {
    const file = shownFile;
    if (file !== undefined && hasSource && workbench.loaded)
      untrack(() => void sourceDebugger.builtText(file));
  });

  // Only once for a stop: the user may then go to any other file.
  $effect(() => {
    const { view, frame } = sourceDebugger;
    if (isMoving) sourceDebugger.followed = '';
    const stop = `${workbench.debug?.states} ${view?.frame} ${frame?.pc}`;
    const file = frame?.place?.file;
    if (isMoving || file === undefined || stop === sourceDebugger.followed) return;
    sourceDebugger.followed = stop;
    untrack(() => void follow(file));
  });
</script>
