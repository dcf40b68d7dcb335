import fatSource from '../../assets/firmware/tac-fat.s?raw';
import iplSource from '../../assets/firmware/tac-ipl.s?raw';
import printSource from '../../assets/firmware/tac-print.s?raw';
import relaySource from '../../assets/firmware/tac-relay.s?raw';
import type { AssemblyOutput } from '../asm/assembly';
import { formatDiagnostic } from '../asm/diagnostics';
import type { Revision } from '../board/setup';
import { TEC_DESIGNS } from '../tec/revisions';
import { buildTac, type BuildOptions } from './asm/build';
import { ROM_START } from './memory';

/** Where the IPL keeps its variables. Kernels end below C000H, and its stack grows down from E000H. */
const IPL_RAM = 0xc000;

/** Routines that the IPL and the demo card's kernel share. */
export const LIBRARY: readonly string[] = [fatSource, printSource];

/** Builds sources of our own, in which any error is a bug. */
export function buildFirmware(sources: readonly string[], options: BuildOptions): AssemblyOutput {
  const { output, diagnostics } = buildTac(
    sources.map((text, i) => ({ name: `firmware-${i}`, text })),
    options,
  );
  if (!output) throw new Error(diagnostics.map((found) => formatDiagnostic(found, 'en')).join('\n'));
  return output;
}

const built = new Map<Revision, Uint8Array>();

export function builtInIpl(revision: Revision): Uint8Array {
  const settings = `REWINDS EQU ${TEC_DESIGNS[revision].hasFlagPosition ? 6 : 0}\n`;
  const ipl =
    built.get(revision) ??
    buildFirmware([iplSource, settings + relaySource, ...LIBRARY], {
      address: ROM_START,
      bssAddress: IPL_RAM,
    }).program.bytes;
  built.set(revision, ipl);
  return ipl;
}
