// Puts each slip at the user's own statement, and tells of it once.
import { isLibraryFile } from '../../../machines/tec7/tac/cmm/library-files';
import type { Position } from '../../../machines/tec7/tac/cmm/syntax/position';
import { splitLines } from '../../../parts/text/decode';
import type { Text } from '../../../parts/text/language';
import { framesOf, type Frame } from '../../source-debug/call-stack';
import type { Image } from '../../source-debug/image';
import { willMiss } from '../../source-debug/next-instruction';
import type { AddressSpace, System } from '../../source-debug/system';
import type { ProgramSlip, SlipKind } from '../program/slip';
import type { Blamed } from './messages';

const NO_CHECK = /(\/\/|\/\*).*\bnocheck\b/i;

export interface CmmSlip extends ProgramSlip {
  readonly at: Position;
}

export class Reporter {
  /** When each kind was met at each line. */
  private readonly reported = new Map<string, number>();

  constructor(
    private readonly system: System,
    private readonly image: Image,
    private readonly onSlip: (slip: CmmSlip, time: number) => void,
  ) {}

  /** The innermost frame that is not the library's. */
  ownFrame(space: AddressSpace): { readonly frame?: Frame; readonly callee?: string } {
    let callee: string | undefined;
    for (const frame of framesOf(this.system, space)) {
      const { instruction } = frame;
      if (instruction && !isLibraryFile(instruction.at.file)) return { frame, callee };
      callee = instruction?.routine.name;
    }
    return {};
  }

  report(
    kind: SlipKind,
    space: AddressSpace,
    describe: (blamed: Blamed) => Text,
    { frame, callee } = this.ownFrame(space),
  ): void {
    if (!frame?.instruction) return;
    const { system, image } = this;
    const { cpu, clock } = system.tac;
    const { at, address } = frame.instruction;
    const key = `${kind} ${at.file}:${at.line}`;
    const isSameProcess = (): boolean => {
      const { present } = system;
      return present.image === image && present.id === space.id;
    };
    if (this.reported.has(key) || !isSameProcess()) return;
    this.reported.set(key, clock.now);
    if (NO_CHECK.test(splitLines(image.info.sources.get(at.file)?.text ?? '').at(at.line - 1) ?? '')) return;

    const call =
      address === cpu.pc
        ? undefined
        : { addresses: [address], isReached: (): boolean => isSameProcess() && !willMiss(system.tac) };
    this.onSlip({ kind, message: describe({ at, callee }), address, at, call }, clock.now);
  }

  /** What was met after this time is told again if it happens again. */
  forgetAfter(time: number): void {
    for (const [key, when] of this.reported) if (when > time) this.reported.delete(key);
  }
}
