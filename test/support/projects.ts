import { dirname, join } from 'node:path';
import { NO_STOPS } from '../../core/protocol/defaults';
import { filesToBuild, projectIn } from '../../host/workspace/folder-project';
import { SourceFolder } from '../../host/workspace/source-folder';
import { emulatorWith } from './emulator';
import { ROOT } from './system';

export const TINY_OS = join(ROOT, 'assets/projects/tiny-os');
export const TACOS_CARD = process.env.TEC7_TACOS;
export const TACOS_SOURCE = TACOS_CARD && dirname(TACOS_CARD);

/** A project's folder in the window's emulator. Nothing is built until `run`. */
export function debuggingProject(path: string) {
  const emulator = emulatorWith('tac');
  const { call, seen, pass } = emulator;
  const folder = SourceFolder.at(path);
  const files = filesToBuild(
    projectIn(folder, () => undefined),
    folder,
    [],
  );
  const sourceOf = (file: string) => files.sources.find(({ name }) => name === file);
  const until = (isDone: () => boolean) => {
    for (let waited = 0; !isDone() && waited < 100; waited++) pass(100);
  };
  const settle = () => until(() => !seen.debug.running);
  const ask = (question = {}) => {
    call('debugger.watch', { source: { everywhere: true, ...question } });
    return seen.debug.source;
  };
  const stack = () => seen.debug.source.frames.map(({ routine }) => routine);
  ask();

  return {
    ...emulator,
    ask,
    stack,
    until,
    settle,
    edit(file: string, from: string | RegExp, to: string) {
      Object.assign(sourceOf(file), { text: sourceOf(file).text.replace(from, to) });
    },
    /** Gives the errors. */
    run(start = true) {
      seen.terminal = '';
      return call('loader.loadProject', { ...files, sources: structuredClone(files.sources), start });
    },
    /** Waits for the prompt before and after, unless the CPU stops. */
    command(line: string, prompt: string) {
      const isDone = () => seen.terminal.endsWith(`\n${prompt}`) || !seen.debug.running;
      until(isDone);
      seen.terminal = '';
      emulator.type(`${line}\r`);
      until(isDone);
      return seen.terminal;
    },
    /** At the first line of each file that has the words. */
    breakAt(places: Record<string, string>) {
      const documents = Object.entries(places).map(([name, words]) => {
        const { text } = sourceOf(name);
        const line = text.split('\n').findIndex((one) => one.includes(words)) + 1;
        return { id: name, name, text, breakpoints: [{ line, condition: '' }] };
      });
      call('debugger.configure', { ...NO_STOPS, documents });
    },
    step(step: string, backwards = false) {
      call('debugger.stepStatement', { step, backwards, everywhere: true });
      settle();
    },
    /** Runs to the library's SVC, and steps into it. */
    enterKernel() {
      const file = 'tec7:lib/system-call.s';
      const lines = call('debugger.sourceText', { file }).split('\n');
      call('debugger.runToLine', { file, line: lines.findIndex((text) => /^\s+SVC/.test(text)) + 1 });
      settle();
      this.step('into');
    },
  };
}
