import { defineConfig } from '@playwright/test';
import { ALL_BACKENDS } from '@lek/testing/backends';
import { hostFromEnvironment, projectOf, TAGS, type JourneyOptions } from './e2e/fixtures/backend.ts';
import { obstacleToElectron } from './e2e/fixtures/hosts.ts';

const IS_WHOLE_SUITE = Boolean(process.env.LEK_TEST_BUILT);

export default defineConfig<JourneyOptions>({
  testDir: 'e2e',
  globalSetup: './e2e/fixtures/global-setup.ts',
  fullyParallel: true,
  workers: IS_WHOLE_SUITE ? 2 : 1,
  forbidOnly: IS_WHOLE_SUITE,
  // Tracing slows every test, so `npm test` traces only a second try at one that failed. That one still counts as failed.
  retries: IS_WHOLE_SUITE ? 1 : 0,
  failOnFlakyTests: true,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: [['list'], ['html', { open: 'never' }]],
  use: {
    locale: 'en-US',
    viewport: { width: 1280, height: 800 },
    actionTimeout: 20_000,
    contextOptions: { reducedMotion: 'reduce' },
    screenshot: 'only-on-failure',
    trace: { mode: IS_WHOLE_SUITE ? 'on-first-retry' : 'retain-on-failure', screenshots: false },
    launchOptions: { args: ['--disable-gpu', '--disable-quic'] },
  },
  projects: [
    // These name no pair, so their journeys are spread over the six.
    { name: 'browser' },
    { name: 'transport', use: { host: 'server' }, grep: new RegExp(TAGS.transport) },
    { name: 'server', use: { host: 'server' }, default: false },
    {
      name: 'electron',
      use: { host: 'electron' },
      grepInvert: new RegExp(TAGS.server),
      // Without its runtime, one skipped test gives the reason for them all.
      grep: obstacleToElectron() ? /a newcomer/ : undefined,
    },
    ...ALL_BACKENDS.map((backend) => ({
      name: projectOf(backend),
      use: { ...backend, host: hostFromEnvironment() },
      default: false,
    })),
  ],
});
