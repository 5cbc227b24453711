#!/usr/bin/env node
// Any Node from 20 on can run this file. The rest of LEK runs on Node 24, which comes with the package.
'use strict';

const LAUNCHER_CHECK_MS = 100;

function runHere() {
  // A launcher that is killed outright cannot pass that on, so the process that it started keeps watch.
  const launcher = Number(process.env.LEK_LAUNCHER_PID);
  delete process.env.LEK_LAUNCHER_PID;
  if (launcher) {
    setInterval(() => process.ppid === launcher || process.kill(process.pid, 'SIGKILL'), LAUNCHER_CHECK_MS).unref();
  }
  if (!require('node:fs').existsSync(`${__dirname}/../../../dist/backend/cli.js`)) {
    fail('it has not been built yet: run "npm run build"');
  }
  require('node:module').enableCompileCache();
  require('../../../dist/backend/cli.js');
}

function runOnOwnNode() {
  const cannotRun = () =>
    fail('its copy of Node 24 is missing: install again with install scripts allowed, or use Node 24');
  let node;
  try {
    node = require.resolve(process.platform === 'win32' ? 'node/bin/node.exe' : 'node/bin/node');
  } catch {
    cannotRun();
  }
  const child = require('node:child_process').spawn(node, [__filename, ...process.argv.slice(2)], {
    stdio: 'inherit',
    env: { ...process.env, LEK_LAUNCHER_PID: String(process.pid) },
  });
  // On Windows the console tells the child itself, and `kill` would end it with no time to close the ledger.
  const passOn = (signal) => process.platform === 'win32' || child.kill(signal);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, passOn);
  child.on('error', cannotRun);
  child.on('exit', (code, signal) => {
    if (!signal) process.exit(code);
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  });
}

function fail(reason) {
  console.error(`lek: ${reason}`);
  process.exit(1);
}

if (parseInt(process.versions.node) >= 24) runHere();
else runOnOwnNode();
