import type { MachineName } from '../../core/machines/names';
import { outputOf } from '../../core/machines/program-file';
import { TOOLCHAINS } from '../../core/machines/toolchains';
import type { Revision } from '../../core/parts/board/setup';
import { Session } from '../../host/emulator/session';
import { expand } from './source';

const ALL_VIEWS = {
  registers: true,
  lastStep: true,
  system: true,
  picture: true,
  memory: { start: 0, length: 256 },
  code: {},
  io: { seconds: 0.01 },
};

/** The emulator thread's logic on a pretend wall clock, as a page with every debugger view open sees it. */
export function deskWith(machine: MachineName, revision: Revision = 'v2') {
  const seen = { now: 0, debug: undefined, view: undefined, card: undefined, terminal: '', done: undefined };
  const session = new Session(
    { setup: { revision, jumper: machine === 'tac' ? 'tac' : 'tec' } },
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
    debug({ type: 'setup', setup: { machine, stops, inUserProgram: false, labels } });

  const ROTARY = {
    tec: 'G0 G1 G2 SP PC MM',
    tac: 'G0 G1 G2 G3 G4 G5 G6 G7 G8 G9 G10 G11 FP SP PC FLAG MD MA',
  }[machine]?.split(' ');
  /**
   * Works the panel. Two hex digits set the switches, `@10` goes to an address, `=11` writes, `>G0` turns the
   * rotary switch, `+STEP` and `-STEP` move a toggle, `...` waits a second, and any other word is a button.
   */
  function work(moves: string) {
    for (const move of moves.split(' ').filter(Boolean)) {
      const [sign, rest] = [move[0], move.slice(1)];
      if (move === '...') pass(1000);
      else if (sign === '@') work(`>MM ${rest} SETA`);
      else if (sign === '=') work(`${rest} WRITE`);
      else if ('+-'.includes(sign)) order({ type: 'toggle', name: rest, up: sign === '+' });
      else if (sign === '>') {
        const distance = ROTARY.indexOf(rest) - ROTARY.indexOf(seen.view.selected);
        work((distance > 0 ? 'RIGHT ' : 'LEFT ').repeat(Math.abs(distance)));
      } else if (move.length === 2) order({ type: 'switches', data: parseInt(move, 16) });
      else for (const motion of ['down', 'up']) order({ type: 'button', name: move, motion });
    }
  }

  return {
    seen,
    work,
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
      const { program, symbols, lines } = outputOf(
        TOOLCHAINS[machine].assemble(source, { revision, address: 0 }),
      );
      labels = [...symbols];
      stopAt();
      order({ type: 'load', machine, program, origin: { name: 'test', lines }, start: false });
    },
  };
}
