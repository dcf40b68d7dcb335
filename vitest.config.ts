import { defineConfig } from 'vitest/config';

export default defineConfig(({ mode }) => ({
  test: {
    // Installing takes minutes and the npm registry, so it has a command of its own.
    include: [mode === 'install' ? 'test/package/*.install.ts' : 'test/**/*.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    maxWorkers: 2,
    testTimeout: 60_000,
  },
}));
