<!-- What the program needs whichever activity is showing: its keys, and its stops kept up to date in the host. -->
<script lang="ts">
  import { workbench } from '../workbench.svelte';
  import { onShortcut } from './debug-actions';
  import { MENU_ACTIONS } from './file-actions';
  import { program } from './program.svelte';

  workbench.onMenu = (action): void => void MENU_ACTIONS[action]();

  const machine = $derived(workbench.board?.machine);
  let sent = '';
  $effect(() => {
    // While the text differs from what was loaded, its lines no longer say where the breakpoints are.
    const isStale = machine === program.machine && program.loaded && !program.inStep;
    if (!machine) return;
    const setup = program.debugSetup(machine);
    const fingerprint = JSON.stringify(
      isStale ? [program.draft.stops, program.draft.breakpoints.length, setup.inUserProgram] : setup,
    );
    if (fingerprint !== sent) void workbench.send('debugger.configure', setup);
    sent = fingerprint;
  });
</script>

<svelte:window onkeydown={onShortcut} onpagehide={() => program.keep()} onblur={() => program.keep()} />
