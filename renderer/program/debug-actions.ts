import { isLibraryFile } from '../../core/machines/tec7/tac/cmm/library-files';
import type { DebugView } from '../../core/protocol/debugging';
import { SPEEDS } from '../../core/protocol/speed';
import type { Move } from '../../core/tools/debug/debugger';
import type { StatementStep } from '../../core/tools/source-debug/statement-steps';
import { sourceDebugger } from '../debug/source/source-debugger.svelte';
import { forgetWatchedVariables } from '../debug/stop-list';
import { layout } from '../layout/layout.svelte';
import { terminals } from '../terminal/terminals.svelte';
import { workbench } from '../workbench.svelte';
import { goToPlace } from './places';
import { program } from './program.svelte';
import { project } from './project.svelte';
import { workspace } from './workspace.svelte';

const FASTEST_BY_PHASES = 10;
const TEC_RAM_BYTES = 0xe0;

export function move(how: Move): void {
  void workbench.send('debugger.move', { move: how });
}

/** By statement in C--, and otherwise by instruction. */
export function step(how: StatementStep['step']): void {
  if (!goesByStatement()) return how === 'out' ? move(how) : advance(how === 'into' ? 'step' : how);
  // Loading stops at the first statement.
  if (needsLoading()) assembleAndLoad(false);
  else stepStatement(how, false);
}

/** Only C-- can go back over and out. */
export function stepBack(how: StatementStep['step']): void {
  if (goesByStatement() && workbench.debug?.hasSource) stepStatement(how, true);
  else if (how === 'into') move('back');
}

/** The step that is smaller than `step`'s: an instruction of C--, or a bare processor's phase. */
export function stepLeast(backwards: boolean): void {
  if (!goesByStatement()) {
    if (workbench.processor && !backwards) advance('phase');
  } else if (!backwards && needsLoading()) assembleAndLoad(false);
  else {
    move(backwards ? 'back' : 'step');
    sourceDebugger.movedEverywhere = true;
  }
}

function goesByStatement(): boolean {
  return layout.activity === 'program' && (program.hosted || sourceDebugger.isOn);
}

/** Whether the editor's C-- must be loaded before it can go forwards. */
function needsLoading(): boolean {
  if (program.isLoading || program.isLonePart || !program.hosted) return false;
  return !program.loaded || workbench.debug?.ended === true;
}

function stepStatement(how: StatementStep['step'], backwards: boolean): void {
  // Whoever has got into the library, as by a breakpoint, can step about in it.
  const { view, frame } = sourceDebugger;
  const isInside = view?.frame === 0 && frame?.place !== undefined && !frame.isOwn;
  const everywhere = sourceDebugger.everywhere || isInside;
  void workbench.send('debugger.stepStatement', { step: how, backwards, everywhere });
  sourceDebugger.movedEverywhere = isInside;
}

/**
 * Goes on with the program in the editor. It is loaded first if the machine has another document's, or is a bare
 * processor that has nothing left to run. A board may hold what was keyed in at its panel, and is left alone
 * unless its memory is empty.
 */
export function advance(how: Move): void {
  const { loaded, processor, debug } = workbench;
  const start = loaded?.sources[0].document;
  const hasAnother = start !== undefined && start !== program.main?.id && layout.activity === 'program';
  const isSpent = processor === program.machine && (!program.loaded || debug?.ended);
  const isEmpty = !loaded && layout.activity === 'program' && program.name !== '' && startsEmpty(debug);
  if (!program.isLoading && (hasAnother || isSpent || isEmpty) && !assembleAndLoad(false)) return;
  move(how);
}

function startsEmpty(debug: DebugView | null): boolean {
  return (
    debug?.pc === 0 &&
    debug.memory?.start === 0 &&
    debug.memory.cells.slice(0, TEC_RAM_BYTES).every((cell) => cell === 0)
  );
}

/** A machine that shows its phases goes through them when it is slow enough to be watched. */
function continuing(): Move {
  const stepsPerSecond = SPEEDS[workbench.board?.speed ?? 'real'].stepsPerSecond ?? Infinity;
  return workbench.processor && stepsPerSecond <= FASTEST_BY_PHASES ? 'byPhases' : 'continue';
}

/** With errors, takes the cursor to the first instead. */
export function assembleAndLoad(start: boolean): boolean {
  if (program.name === '') return false;
  if (project.view) {
    if (!project.isBuilding) void runProject(start);
    return true;
  }
  if (
    start &&
    continuing() === 'byPhases' &&
    program.machine === workbench.processor &&
    program.load(false)
  ) {
    move('byPhases');
    return true;
  }
  if (program.load(start)) {
    sourceDebugger.movedEverywhere = false;
    // Or its output would be taken for more of the last run's.
    if (program.hosted) terminals.views.emulator?.clear();
    if (program.hosted && start) showTerminal();
    return true;
  }
  const first = program.assembly?.diagnostics.at(0);
  layout.goTo('program');
  if (first) goToPlace(first);
  return false;
}

async function runProject(start: boolean): Promise<void> {
  sourceDebugger.movedEverywhere = false;
  forgetWatchedVariables();
  const errors = await project.run(start);
  if (errors?.length === 0) terminals.views.emulator?.clear();
  if (errors?.length === 0 && start) showTerminal();
  if (!errors?.length) return;
  layout.goTo('program');
  if (errors[0].line > 0) goToPlace(errors[0]);
}

function showTerminal(): void {
  layout.maximised = undefined;
  layout.showInDock('terminal');
  if (workbench.usb?.target === 'board') void workbench.send('usb.aim', { target: 'emulator' });
}

export function pauseOrContinue(): void {
  if (workbench.board?.running || workbench.debug?.searched !== undefined) move('pause');
  else if (!goesByStatement()) advance(continuing());
  else if (needsLoading()) assembleAndLoad(true);
  else move('continue');
  sourceDebugger.movedEverywhere = false;
}

export function runToCursor(): void {
  const { active, editor } = workspace;
  if (!active || !editor) return;
  if (goesByStatement()) {
    const loads = needsLoading();
    if (loads && !assembleAndLoad(false)) return;
    const file = (loads ? program.nameOf(active) : undefined) ?? sourceDebugger.fileOf(active);
    void workbench.send('debugger.runToLine', { file, line: editor.cursorLine });
    sourceDebugger.movedEverywhere = isLibraryFile(file);
    return;
  }
  const address = program.addressOf(active.id, editor.cursorLine);
  if (address !== undefined) void workbench.send('debugger.runTo', { address });
}

export function runBack(toWriteOf?: number, cells?: number, name?: string): void {
  void workbench.send('debugger.runBack', { toWriteOf, cells, name });
  sourceDebugger.movedEverywhere = false;
}
