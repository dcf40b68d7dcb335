// Files as people save them, type them, and misname them.
import { describe, expect, test } from 'vitest';
import { assemblerFor, TOOLCHAINS } from '../../core/machines/toolchains';
import { mendLines } from '../../core/parts/asm/mend';
import { judge, readCase } from '../../core/tools/grading/judge';
import { SAVED_AS } from '../support/encodings';
import { asset, binaryOf, programIn, TEXT_READERS } from '../support/readers';

const EXAMPLES = { '.t7': 'hello.t7', '.s': 'lamps.s', '.cas': 'dice.cas', '.simple': 'factorial.simple' };
const TITLES = { '.t7': 'TeC', '.s': 'TaC', '.cas': 'COMET II', '.simple': 'Group22' };

describe.each(Object.entries(TEXT_READERS))('%s', (kind, { sample, read }) => {
  test('reads the same however it was saved', () => {
    const clean = read(Buffer.from(sample));
    for (const [way, save] of Object.entries(SAVED_AS)) expect(read(save(sample)), way).toEqual(clean);
  });

  test('names a full-width character, and its line', () => {
    const slipped = sample.replace(
      /^([^;\n"-]*?(?:"\w+"[^;\n"]*?)?)([,:]|00)(?=.*\n[^]*$)/m,
      (_, before, slip) => before + { ',': '，', ':': '：', '00': '０0' }[slip],
    );
    expect(() => read(Buffer.from(slipped))).toThrow(/(line |:)\d+:.*full-width/);
  });

  // A ROM may be one.
  if (kind !== 'ROM')
    test('names a binary file as such', () => {
      for (const binary of [binaryOf('lamps.s'), Buffer.from('1005131417ff', 'hex')])
        expect(() => read(binary)).toThrow(/binary file|program for TaC/);
    });
});

test('expected output reads the same however it was saved', () => {
  const source = { name: '', text: ' HALT' };
  const candidate = {
    machine: 'tec',
    revision: 'v2',
    names: [],
    ...TOOLCHAINS.tasm7.assemble([source], {}).output,
  };
  const failureOf = (output) =>
    judge(candidate, readCase({ name: 'a', bytes: Buffer.from('$PRINT G0\n$PRINT G1') }, output)).failure;
  for (const [way, save] of Object.entries(SAVED_AS)) {
    expect(failureOf(save('0\n0\n')), way).toBeUndefined();
    expect(failureOf(save('0\n1\n')), way).toBeDefined();
  }
});

test('a source or binary for another machine is named as such', () => {
  for (const [extension, example] of Object.entries(EXAMPLES)) {
    for (const wrong of Object.keys(EXAMPLES).filter((other) => other !== extension)) {
      const message = `a program for ${TITLES[extension]}, not ${TITLES[wrong]}; its name should end in ${extension}`;
      expect(() => programIn(`a${wrong}`)(Buffer.from(asset(`examples/${example}`)))).toThrow(message);
    }
  }
  expect(() => programIn('a.bin', { machine: 'tec' })(binaryOf('lamps.s'))).toThrow(
    'a program for TaC, not TeC',
  );
  expect(() => programIn('a.bin', { machine: 'tac' })(binaryOf('dice.cas'))).toThrow(
    'a program for COMET II, not TaC',
  );
});

test.each([
  ['tec', 'Ｌ\u3000ＬＤ\u3000Ｇ０，＃１０Ｈ；ロード、１０', 'L LD G0,#10H;ロード、１０'],
  ['tec', " DC “a，b”,'c’", ' DC "a，b",\'c\''],
  ['tac', '.s STRING "あ、い”\u00a0；x', '.s STRING "あ、い" ;x'],
  ['comet', 'A START\n LD GR1、＝’ｱ’\u3000ロード\n END', "A START\n LD GR1,='ｱ' ロード\n END"],
  ['group22', 'ＬＤ １，−４（２）', 'LD 1,-4(2)'],
])('%s: %j is mended', (machine, text, meant) => {
  const mended = mendLines(text, assemblerFor(machine).assemble([{ name: '', text }], {}).diagnostics);
  expect(
    text
      .split('\n')
      .map((line, i) => mended.get(i + 1) ?? line)
      .join('\n'),
  ).toBe(meant);
});

test('a .bin file for another address is no ROM', () => {
  expect(() => TEXT_READERS.ROM.read(Uint8Array.of(0, 0, 0, 2, 0xff, 0))).toThrow(/--address 0xE000/);
});
