// The first step of `npm start`, `npm test` and `npm run build`. In a fresh clone it has Node 20 and nothing else.
'use strict';
const { spawnSync } = require('node:child_process');
const { existsSync } = require('node:fs');
const { join } = require('node:path');

const ROOT = join(__dirname, '../../..');
const NODE = join(ROOT, 'node_modules/node/bin', process.platform === 'win32' ? 'node.exe' : 'node');
const INSTALLED = join(ROOT, 'node_modules/.package-lock.json');

function matchesLockFile() {
  if (!existsSync(INSTALLED) || !existsSync(NODE)) return false;
  const installed = require(INSTALLED).packages;
  return Object.entries(require(join(ROOT, 'package-lock.json')).packages).every(
    ([path, { version, optional }]) =>
      !path.includes('node_modules/') || (installed[path] ? installed[path].version === version : optional),
  );
}

function run(command, args, options) {
  const { status, error } = spawnSync(command, args, { cwd: ROOT, ...options });
  if (error) console.error(error.message);
  if (status !== 0) process.exit(status ?? 1);
}

// Standard output is kept for results.
const QUIET = { stdio: ['ignore', 2, 2] };

// The install below runs the `prepare` script, which is this file again.
if (process.env.LEK_INSTALLING) process.exit(0);

if (!matchesLockFile()) {
  console.error('Installing what LEK needs. This takes a few minutes, once.');
  // `npm ci` would remove the Node that may be running this.
  const how = existsSync(NODE) ? 'install --no-save' : 'ci';
  run(`npm ${how} --include=dev --global=false --location=project --no-audit --no-fund --loglevel=error`, [], {
    ...QUIET,
    shell: true,
    env: { ...process.env, LEK_INSTALLING: '1' },
  });
}

const TASKS = join(__dirname, '../src/tasks.ts');
const [task, ...args] = process.argv.slice(2);
if (task === 'start') {
  run(NODE, [TASKS, 'build'], QUIET);
  process.chdir(process.env.INIT_CWD ?? ROOT);
  process.argv.splice(2, 1);
  require('../../../apps/cli/bin/lek.cjs');
} else {
  run(NODE, [TASKS, task, ...args], { stdio: 'inherit' });
}
