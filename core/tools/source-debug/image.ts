import { readPagedHeader, PAGE } from '../../machines/tec7/tac/asm/exe';
import type { DebugInfo, InstructionInfo, Storage } from '../../machines/tec7/tac/cmm/debug-info';
import { stackUseOf, type StackUse } from './stack-use';

/** A kernel or a program, as it was linked. Many processes may be running one. */
export class Image {
  private readonly instructions: ReadonlyMap<number, InstructionInfo>;
  private readonly storage: ReadonlyMap<number, Storage>;
  private stackUses: ReadonlyMap<number, StackUse> | undefined;

  constructor(
    readonly name: string,
    readonly info: DebugInfo,
  ) {
    this.instructions = new Map(info.instructions.map((instruction) => [instruction.address, instruction]));
    this.storage = new Map(info.storage.map((storage) => [storage.address, storage]));
  }

  /** One with no source, which can only be recognised. Throws a `Problem` if it is no .exe. */
  static ofExe(name: string, file: Uint8Array): Image {
    const { loaded } = readPagedHeader(file);
    const program = { address: 0, bytes: file.subarray(PAGE, PAGE + loaded) };
    const codeBytes = Math.min((file[2] << 8) | file[3], program.bytes.length);
    return new Image(name, {
      program,
      codeBytes,
      instructions: [],
      files: [],
      storage: [],
      globalLabels: new Map(),
      sources: new Map(),
    });
  }

  instructionAt(address: number): InstructionInfo | undefined {
    return this.instructions.get(address);
  }

  /** The one that ends at an address. */
  instructionBefore(address: number): InstructionInfo | undefined {
    return [2, 4]
      .map((size) => this.instructions.get(address - size))
      .find((info) => info && info.address + info.size === address);
  }

  stackUseAt(address: number): StackUse | undefined {
    return (this.stackUses ??= stackUseOf(this.info)).get(address);
  }

  /** The static array, struct or string that begins at an address. */
  storageAt(address: number): Storage | undefined {
    return this.storage.get(address);
  }

  /** Where a line's first statement begins, in each function that has the line. One without stands for the next that has. */
  addressesOfLine(file: string, line: number): number[] {
    const later = this.info.instructions.filter(
      ({ at, beginsStatement }) => beginsStatement && at.file === file && at.line >= line,
    );
    const nearest = later.reduce((least, { at }) => Math.min(least, at.line), Infinity);
    const found = later.filter(({ at }) => at.line === nearest);
    return found.filter(({ routine }, i) => routine !== found[i - 1]?.routine).map(({ address }) => address);
  }
}
