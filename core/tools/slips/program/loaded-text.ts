import type { PlacedLine, Source } from '../../../parts/asm/assembly';
import { ProgramText } from '../../../parts/asm/program-text';
import type { Memory } from '../../../parts/machine/machine';

/** A program's source, and all of memory as it stood when the program had just been loaded. */
export class LoadedText extends ProgramText {
  constructor(
    lines: readonly PlacedLine[],
    sources: readonly Source[],
    readonly memoryAtLoad: Memory['cells'],
  ) {
    super(lines, sources);
  }
}
