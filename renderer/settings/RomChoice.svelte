<script lang="ts">
  import { readRomFile } from '../../core/machines/tec7/tac/rom-file';
  import { bytesToHex } from '../../core/parts/text/hex';
  import { bytesOf, pickFiles } from '../files/browser-files';
  import { tr } from '../language';
  import { workbench } from '../workbench.svelte';

  const rom = $derived(workbench.settings.rom);

  function choose(): Promise<void> {
    return workbench.attempt(async () => {
      const [file] = await pickFiles({});
      const bytes = readRomFile(
        { name: file.name, bytes: await bytesOf(file, file.name) },
        workbench.settings.revision,
      );
      workbench.change({ rom: { name: file.name, hex: bytesToHex(bytes) } });
    });
  }
</script>

<details>
  <summary>{tr('Boot ROM', '起動 ROM')}: {rom?.name ?? tr('built-in IPL', '内蔵の IPL')}</summary>
  <div class="stack">
    <p>
      {tr(
        'The TaC can start on a ROM of your own: raw bytes for E000H on, or text with one binary word a line.',
        '自分の ROM で TaC を起動できます。E000H からのバイナリか、1 行に 1 語を 2進数で書いたテキストを選びます。',
      )}
    </p>
    <div class="row">
      <button onclick={choose}>{tr('Choose a ROM…', 'ROM を選ぶ…')}</button>
      {#if rom}<button onclick={() => workbench.change({ rom: null })}>
          {tr('Use the built-in IPL', '内蔵の IPL に戻す')}
        </button>{/if}
    </div>
  </div>
</details>
