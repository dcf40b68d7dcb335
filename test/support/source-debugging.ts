import { outputOf } from '../../core/machines/program-file';
import { buildCmm } from '../../core/machines/tec7/tac/cmm/build';
import { NO_STOPS } from '../../core/protocol/defaults';
import { emulatorWith } from './emulator';

/** A program in the window's emulator, waiting at its first statement. `programs` are put on the card. */
export function debugging(
  text: string,
  { everywhere = false, programs = {} as Record<string, string> } = {},
) {
  const emulator = emulatorWith('tac');
  const { call, seen, pass } = emulator;
  const put = Object.entries(programs).map(([path, source]) => ({
    path,
    bytes: outputOf(buildCmm([{ name: 'other.cmm', text: source }], { plain: true })).binary,
  }));
  pass(1000);
  if (put.length > 0) call('card.edit', { put, remove: [] });

  const ask = (question = {}) => {
    call('debugger.watch', { source: { everywhere, ...question } });
    return seen.debug.source;
  };
  const settle = () => {
    for (let waited = 0; seen.debug.running && waited < 50; waited++) pass(100);
  };
  const statement = () => {
    const { frames, frame } = seen.debug.source;
    const { file, line, start, end } = frames[frame].place;
    return file === 'a.cmm' ? text.split('\n')[line - 1].slice(start, end) : file;
  };
  ask();
  call('loader.load', {
    program: { language: 'cmm', sources: [{ name: 'a.cmm', text, document: 'd' }], address: 0 },
    start: false,
  });
  settle();

  return {
    ...emulator,
    ask,
    statement,
    move: (move: string) => (emulator.move(move), settle()),
    /** Such as `over` or `back into`. Returns the statement that it comes to. */
    step(how: string) {
      call('debugger.stepStatement', {
        step: how.replace('back ', ''),
        backwards: how.startsWith('back '),
        everywhere,
      });
      settle();
      return statement();
    },
    runTo: (line: number) => (call('debugger.runToLine', { file: 'a.cmm', line }), settle()),
    breakAt: (...lines: { line: number; condition?: string }[]) =>
      call('debugger.configure', {
        ...NO_STOPS,
        documents: [
          { id: 'd', name: 'a.cmm', text, breakpoints: lines.map((line) => ({ condition: '', ...line })) },
        ],
      }),
    values: (...expressions: string[]) =>
      ask({ expressions }).expressions.map(({ value, trouble }) => trouble?.en ?? value),
    /** Down to main. */
    stack() {
      const { frames } = seen.debug.source;
      const upToMain = frames.slice(0, frames.findIndex(({ routine }) => routine === 'main') + 1);
      return upToMain.map(
        (frame) =>
          `${frame.routine}(${frame.arguments?.map(({ value }) => value) ?? ''}):${frame.place?.line}`,
      );
    },
  };
}
