import { defineConfig } from '@playwright/test';
import { obstacleToElectron, type HostName } from './e2e/fixtures/hosts.ts';

const SERVER_SPEC = 'server.spec.ts';
/** Saving, undo, conflicts, uploads and downloads: what the transport could get wrong. */
const ALSO_THROUGH_THE_SERVER = ['editor.spec.ts', 'import.spec.ts', 'plans.spec.ts', 'saturday.spec.ts'];

export default defineConfig<{ host: HostName }>({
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
  projects: [
    { name: 'browser', testIgnore: SERVER_SPEC },
    { name: 'server', use: { host: 'server' }, testMatch: [SERVER_SPEC, ...ALSO_THROUGH_THE_SERVER] },
    // Without its runtime, one skipped test gives the reason for them all.
    {
      name: 'electron',
      use: { host: 'electron' },
      testIgnore: SERVER_SPEC,
      grep: obstacleToElectron() ? /a newcomer on prisma/ : undefined,
    },
  ],
});
