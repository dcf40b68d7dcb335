// Rules that the recordings cannot show: sound, and timing that depends on the slow clocks' phase.
import { expect, test } from 'vitest';
import { Button } from '../../../core/parts/board/controls';
import { hold, press, tecWith, wait } from '../../support/machines';

const SAMPLE = 65_536;

/** Each change on the speaker's wire, as [state, level, tone]. */
function listen(tec) {
  const changes = [[0, false, 0]];
  tec.speaker.listener = (_, level, tone) => {
    const [, lastLevel, lastTone] = changes.at(-1);
    if (level !== lastLevel || tone !== lastTone) changes.push([tec.clock.now, level, tone]);
  };
  return () => changes.slice(1);
}

test('a held INCA acts at samples 1, 11, 16 and 21', () => {
  const tec = tecWith();
  for (let i = 0; i < 5; i++) tec.panel.act(Button.RIGHT);
  hold(tec, 'INCA', true);
  const acted = [];
  for (let sample = 0; sample < 24; sample++) {
    tec.runner.passTime((sample + 1) * SAMPLE);
    if (tec.panel.lamps().address > acted.length) acted.push(sample);
  }
  expect(acted).toEqual([1, 11, 16, 21]);
});

test('a press between two samples is never seen', () => {
  const tec = tecWith();
  hold(tec, 'RIGHT', true);
  wait(tec, 20);
  hold(tec, 'RIGHT', false);
  wait(tec, 200);
  expect(tec.panel.selected).toBe('G0');
});

test('an accepted button clicks for one sample period; a refused one is silent', () => {
  const tec = tecWith();
  const heard = listen(tec);
  press(tec, 'RIGHT');
  press(tec, 'SETA');
  press(tec, 'STOP');
  expect(heard()).toEqual([
    [2 * SAMPLE, false, 2400],
    [3 * SAMPLE, false, 0],
  ]);
});

test('RESET with STOP held makes clicks a steady level, and back again', () => {
  const tec = tecWith();
  for (const expected of [
    [true, 0],
    [false, 2400],
  ]) {
    hold(tec, 'STOP', true);
    press(tec, 'RESET');
    hold(tec, 'STOP', false);
    const heard = listen(tec);
    press(tec, 'RIGHT');
    expect(heard()[0].slice(1)).toEqual(expected);
  }
});

test('a click cancels the buzzer while it lasts', () => {
  const tec = tecWith();
  const heard = listen(tec);
  tec.ports.write(0, 1);
  press(tec, 'RIGHT');
  expect(heard().map(([, , tone]) => tone)).toEqual([2400, 0, 2400]);
});

test('the console beep lasts 16,384 states and ends on a timer tick', () => {
  const tec = tecWith('L: JMP L');
  tec.speaker.set('quiet', true);
  tec.ports.write(6, 1);
  tec.cpu.start();
  const heard = listen(tec);
  press(tec, 'WRITE');
  expect(heard().map(([state, , tone]) => [state - 2 * SAMPLE, tone])).toEqual([
    [0, 0],
    [16_384, 2400],
    [32_768, 0],
    [SAMPLE, 0],
  ]);
});

test('RESET in the middle of an IN leaves the registers clear', () => {
  for (let offset = 0; offset < 13; offset++) {
    const tec = tecWith('L: IN G0,3 | JMP L');
    hold(tec, 'RESET', true);
    tec.runner.passTime(offset);
    tec.runner.run(3 * SAMPLE);
    expect([tec.cpu.readRegister('G0'), tec.cpu.pc]).toEqual([0, 0]);
  }
});

test('with the jumper at TaC the TeC gets no buttons', () => {
  const tec = tecWith('HALT', { jumper: 'tac' });
  press(tec, 'RUN');
  expect(tec.cpu.pc).toBe(0);
});
