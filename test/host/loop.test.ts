// The emulator thread's logic, on a pretend wall clock.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DATA_TOGGLES } from '../../core/parts/board/controls';
import { LAMP_NAMES } from '../../core/parts/board/lamp-meter';
import { JitterBuffer } from '../../core/parts/sound/jitter-buffer';
import { DEFAULT_SETTINGS } from '../../core/protocol/defaults';
import { SPEED_NAMES } from '../../core/protocol/speed';
import { EmulatorLoop } from '../../host/emulator/worker/loop';
import { expand } from '../support/source';

const WINDOWS_TIMER_MS = 15.625;

/** With `timerMs`, timers fire only at its multiples. */
function start(code?: string, timerMs = 0) {
  const seen = { view: undefined, frames: 0, seconds: 0, sounds: 0, now: 0, ticks: 0, lookMs: 0.01 };
  const speaker = new JitterBuffer(48_000);
  const loop = new EmulatorLoop(
    { hardware: DEFAULT_SETTINGS },
    (report) => {
      if (report.type === 'done') seen.seconds = report.result;
      else if (report.type === 'sound') {
        seen.sounds++;
        speaker.push(report.samples);
      } else if (report.event.name === 'view') {
        seen.frames++;
        seen.view = report.event.data;
      }
    },
    // Each look at the clock takes a moment, or unlimited speed would never yield.
    () => (seen.now += seen.lookMs),
  );
  const call = (name, args?) => loop.enqueue({ id: 0, name, args });
  const click = (name) => ['down', 'up'].forEach((motion) => call('board.button', { name, motion }));
  const setData = (byte) =>
    DATA_TOGGLES.forEach((name, i) => call('board.toggle', { name, up: Boolean(byte & (0x80 >> i)) }));
  const pass = (ms) => {
    for (const end = seen.now + ms; seen.now < end;) {
      const delay = loop.tick();
      seen.ticks++;
      seen.now += delay;
      if (timerMs > 0) seen.now = Math.ceil(seen.now / timerMs) * timerMs;
    }
  };
  if (code)
    call('loader.load', {
      start: false,
      program: { language: 'tasm7', sources: [{ name: 'test', text: expand(code) }], address: 0 },
    });
  return { seen, speaker, call, click, setData, pass };
}

test('clicks that take no time at all act once each, with the switches of their moment, at any speed', () => {
  fc.assert(
    fc.property(
      fc.uint8Array({ minLength: 1, maxLength: 20 }),
      fc.constantFrom(...SPEED_NAMES),
      (bytes, speed) => {
        const { seen, call, click, setData, pass } = start();
        call('emulator.setSpeed', { speed });
        for (let i = 0; i < 5; i++) click('RIGHT');
        for (const byte of bytes) {
          setData(byte);
          click('WRITE');
        }
        for (let address = bytes.length - 1; address >= 0; address--) {
          click('DECA');
          pass(1);
          expect(seen.view.lamps).toMatchObject({ address, data: bytes[address] });
        }
      },
    ),
    { numRuns: 40 },
  );
});

test.each(SPEED_NAMES)('at speed %s, each of many quick RUNs with STEP up is one instruction', (speed) => {
  const { seen, call, click, pass } = start();
  call('emulator.setSpeed', { speed });
  call('board.toggle', { name: 'STEP', up: true });
  for (let i = 0; i < 30; i++) click('RUN');
  pass(200);
  expect(seen.view.pc).toBe(30);
});

test('a running program gets an interrupt for each of many quick WRITEs', () => {
  const { seen, click, pass } = start(
    'LD SP,#0DCH | LD G1,#1 | OUT G1,6 | EI | L: JMP L | H: ADD G0,#1 | RETI | ORG 0DFH | DC H',
  );
  click('RUN');
  for (let i = 0; i < 10; i++) click('WRITE');
  pass(500);
  expect(seen.view.lamps.data).toBe(10);
});

test('only buttons that repeat on the board repeat, and only while held', () => {
  const { seen, call, pass } = start();
  call('board.toggle', { name: 'STEP', up: true });
  for (const name of ['RIGHT', 'RUN']) {
    for (const motion of ['down', 'repeat', 'repeat', 'up', 'repeat']) call('board.button', { name, motion });
  }
  pass(200);
  expect([seen.view.lamps.rotary, seen.view.pc]).toEqual([0x20 >> 3, 1]);
  expect([seen.view.repeat.delayMs, seen.view.repeat.intervalMs].map(Math.round)).toEqual([267, 133]);
});

test('a lamp glows in proportion to the time it is lit', () => {
  const { seen, click, pass } = start(`L: LD G0,#81H | DS 10 | LD G0,#80H | DS 32 | JMP L`);
  click('RUN');
  pass(100);
  const duty = (name) => seen.view.duties[LAMP_NAMES.indexOf(name)];
  expect([duty('D7'), duty('D1')]).toEqual([1, 0]);
  expect(Math.abs(duty('D0') - 0.25)).toBeLessThan(0.1);
});

test('board time follows wall time, and a stall is not made up in a burst', () => {
  const { seen, call, click, pass } = start('L: ADD G0,#1 | JMP L');
  const lag = () => {
    call('board.seconds');
    pass(0.001);
    return seen.now / 1000 - seen.seconds;
  };
  click('RUN');
  pass(5000);
  expect(lag()).toBeLessThan(0.005);
  seen.now += 3000;
  expect(lag()).toBeCloseTo(2.9, 1);
});

test('a stopped board that is left alone wakes once a second, loses no time, and answers at the next tick', () => {
  const { seen, call, click, setData, pass } = start();
  setData(0x5a);
  pass(10_000);
  const { ticks } = seen;
  pass(20_000);
  expect(seen.ticks - ticks).toBeLessThanOrEqual(20);

  const pressedAt = seen.now;
  click('WRITE');
  call('board.seconds');
  pass(0.001);
  expect(seen.view.lamps.data).toBe(0x5a);
  expect(seen.seconds).toBeCloseTo(pressedAt / 1000, 2);
});

test('a board does not sleep while it runs, or while catching up with it is slow', () => {
  const [running, slow] = [start('L: JMP L'), start()];
  running.click('RUN');
  slow.seen.lookMs = 2;
  for (const { seen, pass } of [running, slow]) {
    pass(7000);
    const { ticks } = seen;
    pass(1000);
    expect(seen.ticks - ticks).toBeGreaterThan(10);
  }
});

test('power clicks, silence sends nothing, and a power cycle keeps the switches but not memory', () => {
  const { seen, call, click, setData, pass } = start();
  setData(0xa5);
  click('WRITE');
  pass(500);
  const { sounds } = seen;
  expect([sounds > 0, seen.view.lamps.data]).toEqual([true, 0xa5]);
  pass(500);
  expect(seen.sounds).toBe(sounds);

  for (const on of [false, true]) call('board.power', { on });
  pass(50);
  expect([seen.view.controls.data, seen.view.lamps.data]).toEqual([0xa5, 0]);
  expect(seen.sounds).toBeGreaterThan(sounds);
});

test("with Windows' coarse timers, a running board still shows 60 frames a second", () => {
  const { seen, click, pass } = start('L: ADD G0,#1 | JNZ L | ADD G1,#1 | JMP L', WINDOWS_TIMER_MS);
  click('RUN');
  pass(500);
  const before = seen.frames;
  pass(1000);
  expect(seen.frames - before).toBeGreaterThanOrEqual(60);
});

test("with Windows' coarse timers, a tone has no gap", () => {
  const { speaker, click, pass } = start('LD G0,#1 | OUT G0,0 | L: JMP L', WINDOWS_TIMER_MS);
  click('RUN');
  for (let tick = 0; tick < 320; tick++) {
    pass(1);
    speaker.pull(new Float32Array(48 * WINDOWS_TIMER_MS));
  }
  expect(speaker.stats).toMatchObject({ underruns: 0, drops: 0 });
  expect(speaker.stats.received).toBeGreaterThan(4.9 * 48_000);
});
