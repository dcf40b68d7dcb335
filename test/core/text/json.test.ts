import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseJson } from '../../../core/parts/text/json';
import { Problem } from '../../../core/parts/text/problem';
import { readLesson } from '../../../core/tools/learn/read-lesson';
import { TUNE_FORMAT } from '../../../core/tools/organ/tune';
import { asset } from '../../support/readers';

test.each([
  ['{\n "a": 1,\n}', /^line 3: not valid JSON at column 1: no comma .* line 2$/],
  ['[1,\r\n 2\r\n 3]', /^line 3: .* column 2: expected "," or "]", but found "3"/],
  ['{\r a: 1}', /^line 2: .* column 2: expected a key/],
  ['{"a" 1}', /^line 1: .* column 6: expected ":"/],
  ['{"a": True}', /column 7: expected a value, but found "True"/],
  ['{"a": 010}', /column 7: expected a value, but found "010"/],
  ["{'a': 1}", /column 2: strings go in double quotes/],
  ['{ // note\n}', /column 3: JSON has no comments/],
  ['["C:\\work"]', /column 5: this is no escape/],
  ['["a\n"]', /^line 1: .* column 4: .*no closing/],
  ['["a\tb"]', /column 4: a control character/],
  ['{"a"：1}', /column 5: full-width character ：/],
  ['{}\n{}', /^line 2: .* column 1: expected the end/],
  ['{"a":\n', /^line 2: .* column 1: expected a value, but the text ends/],
  ['', /^line 1: .* column 1:/],
])('%j is placed and explained', (source, message) => {
  expect(() => parseJson(source)).toThrow(message);
});

test('nesting of any depth is no crash', () => {
  expect(() => parseJson('['.repeat(200_000))).toThrow(/column 200001/);
});

test('it accepts exactly what the engine does', () => {
  const outcome = (parse, source, Refusal) => {
    try {
      return parse(source);
    } catch (error) {
      if (error instanceof Refusal) return 'refused';
      throw error;
    }
  };
  const piece = fc.constantFrom('', ...'{}[]",:\\-+.0e1u \n\t\x7f\u2028あ');
  fc.assert(
    fc.property(fc.json({ stringUnit: 'binary' }), fc.nat(), fc.nat(1), piece, (json, at, cut, added) => {
      const index = at % (json.length + 1);
      const source = json.slice(0, index) + added + json.slice(index + cut);
      expect(outcome(parseJson, source, Problem)).toEqual(outcome(JSON.parse, source, SyntaxError));
    }),
    { numRuns: 5000 },
  );
});

test('a key that is repeated or unknown is warned of, and the file still opens', () => {
  const warnings = [];
  const warn = ({ en }) => warnings.push(en);
  const tune =
    '{"format":"tec7-tune","version":1,"title":"","tempo":90,"notes":"C",\n"notes":"D","tenpo":60}';
  expect(TUNE_FORMAT.read(Buffer.from(tune), warn)).toEqual({ title: '', tempo: 90, notes: 'D' });
  const lesson = asset('lessons/07-first-program.lesson');
  readLesson({ name: 'good', bytes: Buffer.from(lesson) }, warn);
  readLesson({ name: 'a.lesson', bytes: Buffer.from(lesson.replace('{', '{"porgram":[],')) }, warn);
  expect(warnings).toEqual([
    'line 2: the key "notes" is given twice, and only its last value counts',
    'unknown key "tenpo" ignored',
    'a.lesson: warning: unknown key "porgram" ignored',
  ]);
});
