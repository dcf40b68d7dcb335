<!-- Has the host look for slips, and tells it what the student may be keying in, whichever activity is showing. -->
<script lang="ts">
  import { watch } from '../debug/watch.svelte';
  import { coach } from '../learn/coach.svelte';
  import { workbench } from '../workbench.svelte';

  const { machine, words, mode } = $derived(coach);

  watch('keying', () => (words.length > 0 ? { machine, words, isCertain: mode !== undefined } : undefined));
  // The emulator may be standing in for the board, and a probe changes its own code on purpose.
  const isWanted = $derived(workbench.settings.noticesSlips && mode !== 'practice' && !workbench.usb?.probe);
  watch('slips', () => isWanted);
</script>
