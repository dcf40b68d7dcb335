import { ASSEMBLY_LANGUAGES } from '../../core/machines/languages';
import type { MachineName } from '../../core/machines/names';
import type { Revision } from '../../core/parts/board/setup';
import { DEFAULT_SETTINGS, NO_STOPS } from '../../core/protocol/defaults';
import { EmulatorLoop } from '../../host/emulator/worker/loop';
import { expand } from './source';

const ALL_VIEWS = {
  registers: true,
  lastStep: true,
  picture: true,
  memory: { start: 0, length: 256 },
  code: {},
  io: { seconds: 0.01 },
};

/** The emulator thread's logic on a pretend wall clock, as a page with every debugger view open sees it. */
export function emulatorWith(machine: MachineName, revision: Revision = 'v2') {
  const seen = {
    now: 0,
    debug: undefined,
    view: undefined,
    card: undefined,
    terminal: '',
    notices: [],
    done: undefined,
  };
  const loop = new EmulatorLoop(
    { hardware: { ...DEFAULT_SETTINGS, revision } },
    (report) => {
      if (report.type === 'done') seen.done = report;
      if (report.type !== 'event') return;
      const { name, data } = report.event;
      if (name === 'serial') seen.terminal += Buffer.from(data.bytes).toString('latin1');
      else if (name === 'serialUndone') seen.terminal = seen.terminal.slice(0, -data);
      else if (name === 'notice') seen.notices.push(data.message.en);
      else seen[name] = data;
    },
    () => (seen.now += 0.01),
  );
  const pass = (ms: number) => {
    for (const end = seen.now + ms; seen.now < end || seen.debug?.searched !== undefined;) {
      const delay = loop.tick();
      seen.now += delay;
    }
  };
  const call = (name, args = {}) => {
    loop.enqueue({ id: 0, name, args, page: 1 });
    pass(100);
    if (seen.done.error) throw new Error(seen.done.error.en);
    return seen.done.result;
  };
  if (machine === 'tac') {
    call('board.power', { on: false });
    call('board.moveJumper', { jumper: 'tac' });
    call('board.power', { on: true });
    seen.terminal = '';
  }
  let labels = [];
  call('debugger.watch', ALL_VIEWS);

  const stopAt = (...stops) =>
    call('debugger.configure', {
      ...NO_STOPS,
      documents: [],
      stops: stops.map((stop) => ({ machine, stop })),
    });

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
      else if ('+-'.includes(sign)) call('board.toggle', { name: rest, up: sign === '+' });
      else if (sign === '>') {
        const distance = ROTARY.indexOf(rest) - ROTARY.indexOf(seen.view.selected);
        work((distance > 0 ? 'RIGHT ' : 'LEFT ').repeat(Math.abs(distance)));
      } else if (move.length === 2) call('board.switches', { data: parseInt(move, 16) });
      else for (const motion of ['down', 'up']) call('board.button', { name: move, motion });
    }
  }

  return {
    seen,
    work,
    pass,
    call,
    stopAt,
    move: (...moves: string[]) => moves.forEach((move) => call('debugger.move', { move })),
    type: (text: string) => call('board.sendSerial', Buffer.from(text)),
    register: (name: string) => seen.debug.registers.words.find((word) => word.name === name).value,
    addressOf: (name: string) => labels.find((label) => label.name === name).address,
    /** The label at PC. */
    place: () => labels.find(({ address }) => address === seen.debug.pc)?.name,
    load(code: string) {
      const source = { name: 'test', text: code.includes('|') ? expand(code) : code };
      stopAt();
      const program = { language: ASSEMBLY_LANGUAGES[machine], sources: [source], address: 0 };
      call('loader.load', { program, start: false });
      labels = seen.loaded.symbols;
    },
  };
}
