// Stepping by statement. A step is a test of the machine's state alone, so one test serves both directions.
import { STACK_CHECK } from '../../machines/tec7/tac/cmm/codegen/emit';
import type { InstructionInfo } from '../../machines/tec7/tac/cmm/debug-info';
import { isLibraryFile } from '../../machines/tec7/tac/cmm/library-files';
import type { Destination } from '../debug/debugger';
import { framesOf, isInterruption, keyOf, topFrame } from './call-stack';
import { willMiss } from './next-instruction';
import { breakpointsAt } from './source-breakpoints';
import type { System } from './system';

export const STATEMENT_STEPS = ['into', 'over', 'out'] as const;

export interface StatementStep {
  readonly step: (typeof STATEMENT_STEPS)[number];
  readonly backwards: boolean;
  /** Also stops in the library and in our own kernel. */
  readonly everywhere: boolean;
}

export function isOwnCode({ at }: InstructionInfo): boolean {
  return !isLibraryFile(at.file);
}

/**
 * A step stays with the calls that it began in. It goes into a system call, but passes over interrupts,
 * TLB misses and whatever other processes do meanwhile.
 */
export function destinationOf(system: System, { step, backwards, everywhere }: StatementStep): Destination {
  const origin = [...framesOf(system)];
  const stopsAt = (info: InstructionInfo): boolean =>
    isOwnCode(info) || (everywhere && info.routine.name !== STACK_CHECK);
  const levels = new Map(origin.map((frame, level) => [keyOf(frame), level]));
  // With no frame to go by, as before a program has started, any statement will do.
  const isLost = !origin.some(
    ({ base, instruction }) => base !== undefined && instruction && stopsAt(instruction),
  );
  const leaves = step === 'out' && !isLost;

  const continuesOrigin = (): boolean => {
    for (const frame of framesOf(system)) {
      if (levels.has(keyOf(frame))) return true;
      if (isInterruption(frame)) return false;
    }
    return false;
  };
  // Forwards, a step out ends as soon as the call has returned, in the middle of the caller's statement.
  const returnsTo =
    leaves && !backwards
      ? origin.slice(1).filter(({ instruction }) => instruction && stopsAt(instruction))
      : [];
  const routines = new Set(origin.slice(leaves ? 1 : 0).map(({ instruction }) => instruction?.routine));
  const statements = system.images
    .flatMap(({ info }) => info.instructions)
    .filter(
      (info) =>
        info.beginsStatement && stopsAt(info) && (step === 'into' || isLost || routines.has(info.routine)),
    );

  return {
    addresses: [...new Set([...statements.map(({ address }) => address), ...returnsTo.map(({ pc }) => pc)])],
    isReached(): boolean {
      const top = topFrame(system);
      const { instruction, pc } = top;
      if (!instruction || !stopsAt(instruction) || willMiss(system.tac)) return false;
      const level = levels.get(keyOf(top)) ?? -1;
      if (leaves)
        return level > 0 && (instruction.beginsStatement || (!backwards && origin[level].pc === pc));
      return instruction.beginsStatement && (isLost || level >= 0 || (step === 'into' && continuesOrigin()));
    },
  };
}

/** The start of a line, in whichever process gets there first. */
export function lineDestination(system: System, file: string, line: number): Destination {
  const breakpoints = breakpointsAt(system, file, { line, condition: '' });
  return {
    addresses: breakpoints.map(({ address }) => address),
    isReached: () =>
      breakpoints.some((one) => one.address === system.tac.cpu.pc && one.reason() !== undefined),
  };
}
