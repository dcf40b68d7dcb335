<!-- Opens the files that come in: from the file chooser, by being dropped, and from the system. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { FILE_INPUT, openFile } from '../program/file-actions';
  import { later } from '../shell/later.svelte';
  import { workbench } from '../workbench.svelte';

  onMount(() => later.drops.listen(openFile));

  // The file that the app was started with waits for the board.
  $effect(() => {
    if (!workbench.handed || !workbench.board) return;
    const { name, bytes, ...rest } = workbench.handed;
    workbench.handed = undefined;
    untrack(() => void openFile({ file: new File([bytes.slice()], name), ...rest }));
  });

  async function onchange({
    currentTarget: input,
  }: Event & { currentTarget: HTMLInputElement }): Promise<void> {
    const file = input.files?.[0];
    if (file) await openFile({ file });
    // Otherwise choosing the same file after editing it would do nothing.
    input.value = '';
  }
</script>

<input type="file" hidden {...FILE_INPUT} {onchange} />
