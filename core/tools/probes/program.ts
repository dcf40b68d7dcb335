import { assembleTec } from '../../machines/tec7/tec/asm/assemble';
import type { Program } from '../../parts/machine/machine';

export interface ProbeProgram extends Program {
  addressOf(label: string): number;
}

/** Each of `values` that is a number is defined by EQU. One that is text replaces `{name}` in the source. */
export function buildProbe(source: string, values: Readonly<Record<string, number | string>>): ProbeProgram {
  let text = source;
  for (const [name, value] of Object.entries(values))
    text = typeof value === 'number' ? `${name} EQU ${value}\n${text}` : text.replace(`{${name}}`, value);
  const { output, diagnostics } = assembleTec({ name: 'probe', text });
  if (!output) throw new Error(`A probe does not assemble: ${JSON.stringify(diagnostics)}`);
  return {
    ...output.program,
    addressOf: (label) => {
      const found = [...output.symbols, ...(output.constants ?? [])].find(({ name }) => name === label);
      if (!found) throw new Error(`A probe has no label ${label}`);
      return found.address;
    },
  };
}
