// better-sqlite3 ships its binaries, and says `"gypfile": false` so that npm builds nothing. npm leaves that out when it
// writes a lock file, and then runs node-gyp, which needs Python and make. It does heed the field there, so this puts it back.
'use strict';
const { existsSync, readFileSync, writeFileSync } = require('node:fs');

const LOCK_FILE = 'package-lock.json';

const lock = existsSync(LOCK_FILE) ? JSON.parse(readFileSync(LOCK_FILE, 'utf8')) : undefined;
const sqlite = lock?.packages['node_modules/better-sqlite3'];
if (sqlite && sqlite.gypfile !== false) {
  sqlite.gypfile = false;
  writeFileSync(LOCK_FILE, `${JSON.stringify(lock, null, 2)}\n`);
}
