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

export default defineConfig(({ mode }) => ({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    maxWorkers: 2,
    testTimeout: 60_000,
    ...MODES[mode],
  },
}));
