import bootSource from '../../../../assets/firmware/tac-boot.s?raw';
import fatSource from '../../../../assets/firmware/tac-fat.s?raw';
import vgaIplSource from '../../../../assets/firmware/tac-ipl-vga.s?raw';
import iplSource from '../../../../assets/firmware/tac-ipl.s?raw';
import printSource from '../../../../assets/firmware/tac-print.s?raw';
import relaySource from '../../../../assets/firmware/tac-relay.s?raw';
import type { AssemblyOutput } from '../../../parts/asm/assembly';
import { formatDiagnostic } from '../../../parts/asm/diagnostics';
import type { Revision } from '../../../parts/board/setup';
import { TEC_DESIGNS } from '../tec/isa/revisions';
import { buildTac, type BuildOptions } from './asm/build';
import { TAC_DESIGNS } from './designs';

/** Routines that the IPL and the demo card's kernel share. */
export const LIBRARY = { fat: fatSource, print: printSource } as const;

/** Builds sources of our own, in which any error is a bug. */
export function buildFirmware(sources: readonly string[], options: BuildOptions): AssemblyOutput {
  const { output, diagnostics } = buildTac(
    sources.map((text, i) => ({ name: `firmware-${i}`, text })),
    options,
  );
  if (!output) throw new Error(diagnostics.map((found) => formatDiagnostic(found, 'en')).join('\n'));
  return output;
}

/** Each IPL's own sources, and where it keeps its variables. Kernels end below those, and its stack grows down from E000H. */
const IPLS: Readonly<Record<Revision, { sources: (revision: Revision) => string[]; ram: number }>> = {
  'v1-vga': { sources: () => [vgaIplSource], ram: 0xda00 },
  v1: { sources: withRelay(0xf0), ram: 0xc000 },
  v2: { sources: withRelay(0xa0), ram: 0xc000 },
  v3: { sources: withRelay(0xa0), ram: 0xc000 },
};

function withRelay(romSwitch: number): (revision: Revision) => string[] {
  return (revision) => [
    `ROM_SWITCH EQU ${romSwitch}\n${iplSource}`,
    `REWINDS EQU ${TEC_DESIGNS[revision].hasFlagPosition ? 6 : 0}\n${relaySource}`,
  ];
}

const built = new Map<Revision, Uint8Array>();

export function builtInIpl(revision: Revision): Uint8Array {
  const { sources, ram } = IPLS[revision];
  const ipl =
    built.get(revision) ??
    buildFirmware([...sources(revision), `KERNEL_END EQU ${ram}\n${bootSource}`, ...Object.values(LIBRARY)], {
      revision,
      address: TAC_DESIGNS[revision].romStart,
      bssAddress: ram,
    }).program.bytes;
  built.set(revision, ipl);
  return ipl;
}
