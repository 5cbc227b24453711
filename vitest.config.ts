import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

const PURE = ['packages/{domain,contract,formats}/test/**/*.test.ts'];

export default defineConfig({
  test: {
    // Tests share no state, and loading three ORMs afresh for every file would take most of the run.
    isolate: false,
    // Vitest would leave one of two cores idle. They all share one PostgreSQL, so many more would not help.
    maxWorkers: Math.min(availableParallelism(), 4),
    // No test may reach the settings or the backups of whoever runs it.
    env: { LEK_HOME: join(tmpdir(), `lek-test-home-${process.pid}`), LEK_BACKUPS: '' },
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      { extends: true, test: { name: 'pure', include: PURE } },
      {
        extends: true,
        test: {
          name: 'data',
          include: ['{apps,packages}/*/test/**/*.test.ts'],
          exclude: PURE,
          globalSetup: 'packages/testing/src/global-setup.ts',
        },
      },
    ],
  },
});
