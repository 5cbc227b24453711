// The work behind the npm scripts. `bin/run.cjs` has installed the dependencies, and this runs on the project's Node.
import { ensureBuilt, ensureRenderer } from './freshness.ts';
import { runScript } from './project.ts';

const [task = '', ...args] = process.argv.slice(2);

const TASKS: Partial<Record<string, () => Promise<void>>> = {
  build: () => (args.includes('--renderer') ? ensureRenderer() : ensureBuilt()),

  async soak() {
    await ensureBuilt();
    runScript(
      'node_modules/vitest/vitest.mjs',
      ['run', '--mode', 'soak', ...(args.length > 0 ? args : ['packages/reliability'])],
      { LEK_TEST_BUILT: '1' },
    );
  },

  async dist() {
    await ensureBuilt();
    runScript('node_modules/electron-builder/cli.js', ['--publish', 'never', ...args]);
  },

  async test() {
    await ensureBuilt();
    runScript('node_modules/vitest/vitest.mjs', ['run', ...args], { LEK_TEST_BUILT: '1' });
    if (args.length === 0) runScript('node_modules/@playwright/test/cli.js', ['test'], { LEK_TEST_BUILT: '1' });
  },
};

const run = TASKS[task];
if (!run) throw new Error(`There is no task called "${task}"`);
await run();
