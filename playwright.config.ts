import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'test/window',
  // Tests tagged @alone listen to the board in real time. `npm test` runs only the others two at a time.
  workers: 1,
  // A shared machine can stall for longer than a sound lasts. A test that needed this is listed as flaky.
  retries: process.env.CI ? 2 : 0,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  projects: [
    { name: 'chromium', grepInvert: /@electron-only/ },
    { name: 'electron', grep: /@electron/ },
  ],
});
