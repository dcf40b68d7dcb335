// The value of an expression that stands at some place in the source, which need not be where the program is.
import { checkExpression } from '../../machines/tec7/tac/cmm/ask';
import type { FileInfo } from '../../machines/tec7/tac/cmm/debug-info';
import type { Local } from '../../machines/tec7/tac/cmm/semantics/program';
import type { Position } from '../../machines/tec7/tac/cmm/syntax/position';
import { Problem } from '../../parts/text/problem';
import { framesOf, type Frame } from './call-stack';
import { localsOf } from './evaluate';
import type { System } from './system';
import { FOLDED, viewValue, type VariableView } from './variables';

type Place = Pick<Position, 'file' | 'line' | 'start'>;

/**
 * Its names mean what they do at that place. Locals are those of the `preferred` frame if it has them, or else of
 * the innermost call that does. Nothing if there is no such call, or if it has no value.
 */
export function valueAt(
  system: System,
  expression: string,
  place: Place,
  preferred: number,
): VariableView | undefined {
  const names: readonly string[] = expression.match(/(?<![\w.])\w+/g) ?? [];
  const frames = [...framesOf(system)];
  for (const frame of [...frames.slice(preferred, preferred + 1), ...frames]) {
    const { instruction, space } = frame;
    const files = [instruction?.routine.compiled?.file ?? [], space.image?.info.files ?? []].flat();
    const file = files.find(({ sources }) => sources.has(place.file));
    if (!file) continue;
    const used = visibleAt(file, place).filter(({ name }) => names.includes(name));
    const present = instruction ? localsOf(instruction) : [];
    if (!used.every((local) => present.includes(local))) continue;
    try {
      const value = checkExpression(expression, file, used);
      const view = viewValue(expression, value, used.length > 0 ? frame : inFile(frame, file), FOLDED);
      return view.trouble ? undefined : view;
    } catch (error) {
      if (error instanceof Problem) return undefined;
      throw error;
    }
  }
  return undefined;
}

function visibleAt({ pieces }: FileInfo, place: Place): Local[] {
  const order = (a: Place, b: Place): number => a.line - b.line || a.start - b.start;
  return pieces
    .flatMap(({ definition }) => definition?.locals ?? [])
    .filter(({ at, until }) => at.file === place.file && order(at, place) <= 0 && order(place, until) <= 0);
}

/** Globals are found through the file of the frame's instruction. */
function inFile(frame: Frame, file: FileInfo): Frame {
  const instruction = frame.space.image?.info.instructions.find(
    ({ routine }) => routine.compiled?.file === file,
  );
  return { ...frame, instruction };
}
