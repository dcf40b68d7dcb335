<!-- What to do when there is no frame to show. -->
<script lang="ts">
  import { tr } from '../../language';
  import { workbench } from '../../workbench.svelte';
  import { sourceDebugger } from './source-debugger.svelte';

  const { view, isBusy, showsLoaded } = $derived(sourceDebugger);
</script>

<p>
  {#if showsLoaded && isBusy}
    {tr(
      'The program is running. Pause it, or click a line number to stop there.',
      '実行中です。一時停止するか、止めたい行の行番号をクリックしてください。',
    )}
  {:else if showsLoaded && workbench.debug?.ended}
    {tr(
      'The program has ended. Back goes to its last statement, and Step to its first.',
      'プログラムは終了しました。「戻る」で最後の文へ、「1 文」で最初の文へ移れます。',
    )}
  {:else if view}
    {tr(
      'The kernel is at work, or is waiting for input. Step goes on to the next statement of your program.',
      'カーネルが動いているか、入力を待っています。「1 文」で、自分のプログラムの次の文まで進めます。',
    )}
  {:else}
    {tr(
      'Press Step to go through the program a statement at a time, and see its variables change.',
      '「1 文」を押すと、プログラムを 1 文ずつ進めながら、変数が変わる様子を見られます。',
    )}
  {/if}
</p>
