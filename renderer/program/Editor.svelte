<script lang="ts">
  import { untrack } from 'svelte';
  import type { PlacedLine } from '../../core/asm/assembly';
  import { TOOLCHAINS } from '../../core/asm/toolchains';
  import { bytesToHex, nibbles } from '../../core/text/hex';
  import { addressText } from '../address-text';
  import { workbench } from '../workbench.svelte';
  import { program } from './program.svelte';

  const { editor } = program;
  const revision = $derived(workbench.settings.revision);
  const binary = $derived(workbench.settings.binaryGutter);
  const toolchain = $derived(TOOLCHAINS[program.machine]);
  const pc = $derived(program.inStep && workbench.debug?.inChosenSpace ? workbench.board?.pc : null);
  const nextLine = $derived(program.loaded?.lines.find(({ address }) => address === pc)?.line);

  function place({ address, bytes }: Omit<PlacedLine, 'line'>): string {
    // An instruction's greatest length in bytes happens to be an address's in digits.
    const shown = bytes.slice(0, toolchain.addressDigits);
    const code = binary ? shown.map(nibbles).join('  ') : bytesToHex(shown, ' ');
    return `${addressText(program.machine, address)}: ${code}${bytes.length > shown.length ? '…' : ' '}`;
  }

  $effect(() => editor.setDialect(toolchain.dialect(revision)));
  $effect(() => {
    const { diagnostics = [], output } = program.assembly ?? {};
    const places = new Map(output?.lines.map((placed) => [placed.line, place(placed)]));
    editor.showAssembly(diagnostics, places, place({ address: 0, bytes: [0, 0, 0, 0] }));
  });
  $effect(() => {
    const line = nextLine;
    // Opening a file wipes the mark, even if it belongs on the same line again.
    void workbench.document?.edition;
    untrack(() => editor.showNextLine(line));
  });
</script>

<div {@attach (element) => element.append(editor.view.dom)}></div>

<style>
  div {
    flex: 1;
    min-height: 0;
    border-block: 1px solid var(--line);
  }
</style>
