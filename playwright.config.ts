import { defineConfig } from '@playwright/test';

/** A shared machine can stall for longer than a sound lasts. No other test is ever tried again. */
const SOUND_RETRIES = process.env.CI ? 2 : 0;

export default defineConfig({
  testDir: 'test/window',
  // Tests tagged @alone listen to the board in real time. Only the others are run two at a time.
  workers: 1,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  projects: [
    { name: 'chromium', grepInvert: /@electron-only|@sound/ },
    { name: 'electron', grep: /@electron/, grepInvert: /@sound/ },
    { name: 'chromium-sound', grep: /@sound/, retries: SOUND_RETRIES },
    { name: 'electron-sound', grep: /@electron.*@sound/, retries: SOUND_RETRIES },
  ],
});
