import { outputOf } from '../../core/asm/program-file';
import { TOOLCHAINS } from '../../core/asm/toolchains';
import type { MachineName } from '../../core/machine/names';
import { Session } from '../../host/emulator/session';
import { expand } from './source';

const ALL_VIEWS = {
  registers: true,
  lastStep: true,
  system: true,
  memory: { start: 0, length: 256 },
  code: {},
  io: { seconds: 0.01 },
};

/** The emulator thread's logic on a pretend wall clock, as a page with every debugger view open sees it. */
export function deskWith(jumper: MachineName) {
  const seen = { now: 0, debug: undefined, view: undefined, card: undefined, terminal: '', done: undefined };
  const session = new Session(
    { setup: { revision: 'v2', jumper } },
    (report) => {
      if (report.type === 'done') seen.done = report;
      if (report.type !== 'event') return;
      const { name, data } = report.event;
      if (name === 'serial') seen.terminal += Buffer.from(data.bytes).toString('latin1');
      else if (name === 'serialUndone') seen.terminal = seen.terminal.slice(0, -data);
      else seen[name] = data;
    },
    () => (seen.now += 0.01),
  );
  const pass = (ms: number) => {
    for (const end = seen.now + ms; seen.now < end || seen.debug?.searching;) {
      const delay = session.tick();
      seen.now += delay;
    }
  };
  const order = (order) => {
    session.enqueue({ id: 0, order });
    pass(100);
    if (seen.done.error) throw new Error(seen.done.error.en);
    return seen.done.result;
  };
  const debug = (debugOrder) => order({ type: 'debug', order: debugOrder });
  let labels = [];
  debug({ type: 'watch', watched: ALL_VIEWS });

  const stopAt = (...stops) =>
    debug({ type: 'setup', setup: { machine: jumper, stops, inUserProgram: false, labels } });
  return {
    seen,
    pass,
    order,
    debug,
    stopAt,
    move: (...moves: string[]) => moves.forEach((move) => debug({ type: 'move', move })),
    type: (text: string) => order({ type: 'serial', bytes: Buffer.from(text) }),
    register: (name: string) => seen.debug.registers.words.find((word) => word.name === name).value,
    addressOf: (name: string) => labels.find((label) => label.name === name).address,
    /** The label at PC. */
    place: () => labels.find(({ address }) => address === seen.debug.pc)?.name,
    load(code: string) {
      const source = { name: 'test', text: code.includes('|') ? expand(code) : code };
      const { program, symbols } = outputOf(
        TOOLCHAINS[jumper].assemble(source, { revision: 'v2', address: 0 }),
      );
      labels = [...symbols];
      stopAt();
      order({ type: 'load', machine: jumper, program, start: false });
    },
  };
}
