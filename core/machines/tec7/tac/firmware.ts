import fatSource from '../../../../assets/firmware/tac-fat.s?raw';
import printSource from '../../../../assets/firmware/tac-print.s?raw';
import type { AssemblyOutput } from '../../../parts/asm/assembly';
import { formatDiagnostic } from '../../../parts/asm/diagnostics';
import { buildTac, type BuildOptions } from './asm/build';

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
