import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'e2e',
  globalSetup: './e2e/fixtures/global-setup.ts',
  workers: process.env.LEK_TEST_BUILT ? 2 : 1,
  forbidOnly: Boolean(process.env.LEK_TEST_BUILT),
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    locale: 'en-US',
    viewport: { width: 1280, height: 800 },
    actionTimeout: 20_000,
    contextOptions: { reducedMotion: 'reduce' },
    screenshot: 'only-on-failure',
    launchOptions: { args: ['--disable-gpu', '--disable-quic'] },
  },
  projects: [{ name: 'browser' }],
});
