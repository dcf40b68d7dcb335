// The library under our kernel. The same cases print the same on TacOS 4.0.2.
import { describe, expect, test } from 'vitest';
import { cardWith } from '../../../core/parts/card/contents';
import { LIBRARY_CASES } from '../../data/cmm/library';
import { compiled, runHosted } from '../../support/hosted';
import { readRecordings } from '../../support/system';

describe.each([false, true])('with plain code %s', (plain) => {
  test.each(LIBRARY_CASES)('$name', ({ source, input, args, files = {}, prints, status = 0 }) => {
    const card = cardWith(Object.entries(files).map(([path, text]) => ({ path, bytes: Buffer.from(text) })));
    const run = runHosted(compiled(source, { plain }), { input, args, card });
    expect([Buffer.from(run.output, 'latin1').toString(), run.status]).toEqual([prints, status]);
  });
});

test.each(readRecordings('cmm-cases.jsonl.gz').filter(({ prints }) => prints))(
  '$name prints what it did with the original',
  ({ source, input = '', prints }) => {
    const { output } = runHosted(compiled(source), { input });
    expect(Buffer.from(output, 'latin1').toString()).toBe(prints.replace(input, ''));
  },
);
