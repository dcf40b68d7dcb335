// Breakpoints by line. Each belongs to one image, and stops only the processes that run it.
import { text, type Text } from '../../parts/text/language';
import { Problem } from '../../parts/text/problem';
import type { LineBreakpoint } from '../debug/line-breakpoints';
import type { OwnBreakpoint } from '../debug/stops';
import { topFrame } from './call-stack';
import { evaluate, understand } from './evaluate';
import { willMiss } from './next-instruction';
import type { Value } from '../../machines/tec7/tac/cmm/semantics/program';
import type { System } from './system';

/** A header or a file of the library may be part of many images. */
export function breakpointsAt(
  system: System,
  file: string,
  { line, condition }: LineBreakpoint,
): OwnBreakpoint[] {
  return system.images.flatMap((image) =>
    image.addressesOfLine(file, line).map((address): OwnBreakpoint => {
      const instruction = image.instructionAt(address);
      const place = `${file}:${instruction?.at.line}`;
      const stopped = text(
        `Stopped at the breakpoint at ${place}.`,
        `${place} のブレークポイントで止まりました。`,
      );
      const failed = ({ en, ja }: Text): Text =>
        text(
          `The condition at ${place} cannot be worked out: ${en}.`,
          `${place} の条件を計算できません。${ja}。`,
        );
      const isHere = (): boolean => system.present.image === image && !willMiss(system.tac);
      // Assembly keeps the conditions that it has without a compiler.
      if (!instruction?.routine.compiled || condition.trim() === '')
        return { address, condition, reason: () => (isHere() ? stopped : undefined) };

      const test = attempt(() => understand(condition, instruction, true));
      const reason = (value: Value): Text | undefined => {
        const holds = attempt(() => evaluate(value, topFrame(system)));
        if (holds instanceof Problem) return failed(holds.text);
        return holds === 0 ? undefined : stopped;
      };
      if (!(test instanceof Problem)) return { address, reason: () => (isHere() ? reason(test) : undefined) };
      return { address, trouble: failed(test.text), reason: () => (isHere() ? stopped : undefined) };
    }),
  );
}

function attempt<T>(work: () => T): T | Problem {
  try {
    return work();
  } catch (error) {
    if (error instanceof Problem) return error;
    throw error;
  }
}
