// What the library's cases do on TacOS, they do on our kernel.
import { expect, test } from 'vitest';
import { cardWith } from '../../../core/parts/card/contents';
import { LIBRARY_CASES } from '../../data/cmm/library';
import { compiled, runHosted } from '../../support/hosted';

test.each(LIBRARY_CASES)('$name', ({ source, input, args, files = {}, prints, status = 0 }) => {
  const card = cardWith(Object.entries(files).map(([path, text]) => ({ path, bytes: Buffer.from(text) })));
  expect(runHosted(compiled(source), { input, args, card })).toMatchObject({ output: prints, status });
});
