// Turns what the user has asked to stop at into a `StopSet` for the software that is running.
import { withExtension } from '../../../core/machines/languages';
import { Tac } from '../../../core/machines/tec7/tac/tac';
import { type DebugSetup, labelsOf } from '../../../core/protocol/debugging';
import { moveBreakpoints, stopsAtLines } from '../../../core/tools/debug/line-breakpoints';
import { StopSet, type OwnBreakpoint } from '../../../core/tools/debug/stops';
import { framesOf, keyOf } from '../../../core/tools/source-debug/call-stack';
import { programsOn } from '../../../core/tools/source-debug/known-software';
import { breakpointsAt } from '../../../core/tools/source-debug/source-breakpoints';
import { System } from '../../../core/tools/source-debug/system';
import type { LiveMachine } from './live-machine';

export function stopsFor(live: LiveMachine, setup: DebugSetup, system: System | undefined): StopSet {
  const { name, machine, program } = live;
  const atLines = setup.documents.flatMap(({ id, text, breakpoints }) => {
    const loaded = program?.sources.find(({ document }) => document === id);
    return program && loaded && !system ? stopsAtLines(breakpoints, text, loaded, program.lines) : [];
  });
  const others = setup.stops.flatMap((entry) => (entry.machine === name ? entry.stop : []));
  const inUserProgram = (setup.inUserProgram && name === 'tac') || isHosted(program);
  return new StopSet(
    {
      stops: [...atLines, ...others],
      inUserProgram,
      isTheProgram: inUserProgram ? programTest(live, setup, system) : undefined,
      isInCall: system && ((call): boolean => [...framesOf(system)].some((frame) => keyOf(frame) === call)),
      own: system && sourceBreakpoints(live, setup, system),
    },
    machine,
    labelsOf(name, setup, program),
  );
}

/** A project's own addresses and labels are its kernel's. */
function isHosted(program: LiveMachine['program']): boolean {
  return program?.runsOn !== undefined && program.runsOn !== 'project';
}

/** A document that was opened after the build is known by its name. */
function sourceBreakpoints(
  { program }: LiveMachine,
  { documents }: DebugSetup,
  system: System,
): OwnBreakpoint[] {
  return documents.flatMap(({ id, name, text, breakpoints }) => {
    const file = program?.sources.find(({ document }) => document === id)?.name ?? name;
    const built = system.sourceNamed(file);
    const moved = built ? moveBreakpoints(breakpoints, text, built.text) : [];
    return moved.flatMap((breakpoint) => breakpointsAt(system, file, breakpoint));
  });
}

/** Addresses are those of the card's program that has the name of the .map file, or else of the one that was loaded. */
function programTest(
  { machine, program }: LiveMachine,
  { map }: DebugSetup,
  loaded: System | undefined,
): (() => boolean) | undefined {
  if (!(machine instanceof Tac)) return undefined;
  const exe = map && withExtension(map.name.toLowerCase(), '.exe');
  const mapped = exe ? programsOn(machine.card.disk).find(({ name }) => name === exe) : undefined;
  const image = mapped ?? (isHosted(program) && !map ? loaded?.software.programs.at(0) : undefined);
  const system = image && new System(machine, { kernel: loaded?.software.kernel, programs: [image] });
  return system && (() => system.present.image === image);
}
