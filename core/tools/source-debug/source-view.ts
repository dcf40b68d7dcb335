// What the window shows of a program that is stopped, in terms of its source.
import type { InstructionInfo } from '../../machines/tec7/tac/cmm/debug-info';
import { isLibraryFile } from '../../machines/tec7/tac/cmm/library-files';
import type { Global, Local } from '../../machines/tec7/tac/cmm/semantics/program';
import { text, type Text } from '../../parts/text/language';
import { explain, Problem } from '../../parts/text/problem';
import { assemblyOf, placeOf, type AssemblyLine, type SourcePlace } from './assembly-lines';
import { framesOf, type Frame } from './call-stack';
import { localsOf, understand, type Cell } from './evaluate';
import { wordsOfFrame, type FrameWord } from './frame-words';
import { isOwnCode } from './statement-steps';
import type { System } from './system';
import { FOLDED, troubledView, viewValue, type Unfolding, type VariableView } from './variables';

const MOST_FRAMES = 200;
const MOST_GLOBALS = 200;
const UNKNOWN_ENTRY = text('interrupt or exception', '割込みか例外');

export interface FrameView {
  /** Empty in code without source. */
  readonly routine: string;
  /** Only a function of C-- has the list. */
  readonly arguments?: readonly Pick<VariableView, 'name' | 'value'>[];
  readonly place?: SourcePlace;
  readonly pc: number;
  /** The name of the kernel or the program. */
  readonly image?: string;
  readonly isUser: boolean;
  /** Not of the library or of our own kernel. */
  readonly isOwn: boolean;
  /** The interrupt, exception or system call by which it was entered. */
  readonly entry?: Text;
}

/** What a page asks for. */
export interface SourceQuestion {
  /** From the innermost. Left out, it is the innermost that a step would stop in. */
  readonly frame?: number;
  /** The machine's count of states when `frame` was chosen. The choice does not hold for another stop. */
  readonly states?: number;
  readonly everywhere?: boolean;
  /** The `expression`s of the variables that are unfolded. */
  readonly unfolded?: readonly string[];
  /** The user's own, to be worked out in that frame. */
  readonly expressions?: readonly string[];
}

export interface SourceView {
  /** Innermost first. */
  readonly frames: readonly FrameView[];
  readonly hasMoreFrames: boolean;
  /** The one that the rest is about. */
  readonly frame: number;
  /** That one was asked for even if it is not the user's own code. */
  readonly showsAll: boolean;
  readonly locals: readonly VariableView[];
  readonly globals: readonly VariableView[];
  readonly expressions: readonly VariableView[];
  /** Its whole routine, and the address of the instruction that it is at. */
  readonly assembly: readonly AssemblyLine[];
  readonly instruction?: number;
  readonly words: readonly FrameWord[];
}

export function sourceView(
  system: System,
  question: SourceQuestion,
  hasChanged: (cell: Cell) => boolean,
): SourceView {
  const frames: Frame[] = [];
  for (const frame of framesOf(system)) if (frames.push(frame) > MOST_FRAMES) break;
  const firstOwn = frames.findIndex(
    ({ instruction }) => instruction && (question.everywhere === true || isOwnCode(instruction)),
  );
  const { workedStates } = system.tac.runner.state;
  const asked = (question.states ?? workedStates) === workedStates ? question.frame : undefined;
  const chosen = Math.min(asked ?? Math.max(0, firstOwn), frames.length - 1, MOST_FRAMES - 1);
  const frame = frames[chosen];
  const { instruction, space } = frame;

  const unfolded = new Set(question.unfolded);
  const unfolding = { isOpen: (expression: string) => unfolded.has(expression), hasChanged };
  const locals = instruction ? localsOf(instruction) : [];
  const globals = instruction
    ? globalsOf(instruction).filter(({ name }) => !locals.some((local) => local.name === name))
    : [];
  return {
    frames: frames.slice(0, MOST_FRAMES).map((one) => frameView(system, one)),
    hasMoreFrames: frames.length > MOST_FRAMES,
    frame: chosen,
    showsAll: asked !== undefined || question.everywhere === true,
    locals: locals.map((local) => viewVariable(local, frame, unfolding)),
    globals: globals.slice(0, MOST_GLOBALS).map((global) => viewVariable(global, frame, unfolding)),
    expressions: (question.expressions ?? []).map((expression) =>
      viewExpression(expression, frame, unfolding),
    ),
    assembly: space.image && instruction ? assemblyOf(space.image.info, instruction.routine) : [],
    instruction: instruction?.address,
    words: wordsOfFrame(frame, frames.at(chosen + 1)),
  };
}

function frameView({ tac }: System, frame: Frame): FrameView {
  const { instruction, space, pc, entry } = frame;
  const parameters =
    instruction?.routine.compiled && localsOf(instruction).filter(({ isParameter }) => isParameter);
  return {
    routine: instruction?.routine.name ?? '',
    arguments: parameters?.map((parameter) => ({
      name: parameter.name,
      value: viewVariable(parameter, frame, FOLDED).value,
    })),
    place: instruction && placeOf(instruction),
    pc,
    image: space.image?.name,
    isUser: space.isUser,
    isOwn: instruction !== undefined && isOwnCode(instruction),
    entry:
      entry === 'unknown'
        ? UNKNOWN_ENTRY
        : entry === undefined
          ? undefined
          : tac.inspector.interrupts[entry].name,
  };
}

/** Those that its file can name, apart from the library's if it is not the library. */
function globalsOf(instruction: InstructionInfo): Global[] {
  const declared = [...(instruction.routine.compiled?.file.addresses.keys() ?? [])];
  return declared.flatMap((one) =>
    one.kind === 'global' && !(isLibraryFile(one.at.file) && isOwnCode(instruction)) ? one : [],
  );
}

function viewVariable(variable: Local | Global, frame: Frame, unfolding: Unfolding): VariableView {
  return viewValue(variable.name, { kind: 'variable', variable, type: variable.type }, frame, unfolding);
}

function viewExpression(expression: string, frame: Frame, unfolding: Unfolding): VariableView {
  try {
    return viewValue(expression, understand(expression, frame.instruction), frame, unfolding);
  } catch (error) {
    if (error instanceof Problem) return troubledView(expression, explain(error));
    throw error;
  }
}
