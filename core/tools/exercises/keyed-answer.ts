import { disassembleTec } from '../../machines/tec7/tec/asm/disassemble';
import type { Revision } from '../../parts/board/setup';
import { ENCODINGS } from '../../machines/tec7/tec/isa/instructions';

/** So many zeros in a row are empty memory, and not NOs or operands. */
const GAP = 4;

/** What has been keyed into a TeC, as a source, so that it is marked and handed in like any other answer. */
export function sourceOfKeyed(ram: Uint8Array, revision: Revision): string {
  const parts: string[] = [];
  for (let start = ram.findIndex(Boolean); start >= 0;) {
    let end = start;
    while (ram.subarray(end, end + GAP).some(Boolean)) end++;
    // A program starts at 0, and its last byte may be an operand of 0.
    const first = parts.length === 0 && start < GAP ? 0 : start;
    const endsInOpcode = (ENCODINGS[ram[end - 1]]?.instruction.form.modes.length ?? 0) > 0 && first === 0;
    const bytes = ram.slice(first, end + Number(endsInOpcode));
    parts.push(disassembleTec({ address: first, bytes }, revision));
    start = ram.findIndex((byte, address) => address > end && byte !== 0);
  }
  return parts.join('');
}
