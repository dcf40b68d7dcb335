// A routine's instructions, each with the statement that it comes from.
import type { DebugInfo, InstructionInfo, RoutineInfo } from '../../machines/tec7/tac/cmm/debug-info';
import { splitLines } from '../../parts/text/decode';

export interface SourcePlace {
  readonly file: string;
  readonly line: number;
  /** The statement's columns, from 0. Both are 0 in assembly. */
  readonly start: number;
  readonly end: number;
}

export interface AssemblyLine {
  readonly address: number;
  readonly labels: readonly string[];
  readonly text: string;
  readonly place: SourcePlace;
  /** Its C--, on the first of the instructions that follow each other for it. */
  readonly statement?: string;
}

export function placeOf({ at: { file, line, start, end } }: InstructionInfo): SourcePlace {
  return { file, line, start, end };
}

export function assemblyOf({ instructions, sources }: DebugInfo, routine: RoutineInfo): AssemblyLine[] {
  const files = new Map<string, string[]>();
  const statementAt = ({ file, line, start, end }: SourcePlace): string | undefined => {
    if (!files.has(file)) files.set(file, splitLines(sources.get(file)?.text ?? ''));
    return files.get(file)?.[line - 1]?.slice(start, end);
  };
  const own = instructions.filter((info) => info.routine === routine);
  return own.map((info, i) => ({
    address: info.address,
    labels: info.labels,
    text: info.text,
    place: placeOf(info),
    statement: routine.compiled && info.at !== own[i - 1]?.at ? statementAt(info.at) : undefined,
  }));
}

/** The one that a line is in, or else the next in the file. */
export function routineAt({ instructions }: DebugInfo, file: string, line: number): RoutineInfo | undefined {
  return instructions.find(({ at }) => at.file === file && at.line >= line)?.routine;
}
