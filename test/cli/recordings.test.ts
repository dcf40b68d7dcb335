import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tec7 } from '../support/cli';
import { readRecordings, ROOT } from '../support/system';

const files = readdirSync(join(ROOT, 'test/data')).filter((name) => /^t[ae]c-.*\.gz$/.test(name));

test.each(files)('tec7 batch gives what the hardware gave in %s', (file) => {
  const jobs = readRecordings(file);
  const input = jobs.map((job) => JSON.stringify({ ...job, expect: undefined })).join('\n');
  const results = tec7(['batch'], { input })
    .stdout.trim()
    .split('\n')
    .map((line) => JSON.parse(line));

  expect(results).toHaveLength(jobs.length);
  jobs.forEach(({ name, expect: recorded }, i) => {
    const result = results[i];
    expect(result.error, name).toBeUndefined();
    expect(result, name).toEqual({
      ...result,
      ...recorded,
      name,
      registers: { ...result.registers, ...recorded.registers },
    });
  });
});
