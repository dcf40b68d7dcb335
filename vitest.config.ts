import { defineConfig } from 'vitest/config';
import type { TestUserConfig } from 'vitest/node';

/** These take minutes, and need the npm registry or Wine, so each has a command of its own. */
const MODES: Readonly<Record<string, TestUserConfig | undefined>> = {
  install: { include: ['test/package/*.install.ts'] },
  wine: {
    include: ['test/windows/*.wine.ts'],
    globalSetup: 'test/windows/prefix.ts',
    testTimeout: 120_000,
    expect: { poll: { timeout: 60_000 } },
  },
};

/** It replaces one of Node's modules. The others share a process's modules, which spares loading and compiling. */
const MOCKING = 'test/host/pacing.test.ts';
const PROJECTS: TestUserConfig['projects'] = [
  {
    extends: true,
    test: { name: 'shared', include: ['test/**/*.test.ts'], exclude: [MOCKING], isolate: false },
  },
  { extends: true, test: { name: 'isolated', include: [MOCKING] } },
];

export default defineConfig(({ mode }) => ({
  test: {
    setupFiles: ['test/support/setup.ts'],
    maxWorkers: 2,
    testTimeout: 60_000,
    ...(MODES[mode] ?? { projects: PROJECTS }),
  },
}));
