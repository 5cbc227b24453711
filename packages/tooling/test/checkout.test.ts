import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@lek/testing';
import { expect, it } from 'vitest';
import { ROOT } from '../src/project.ts';

const read = (...path) => readFileSync(join(...path), 'utf8');

it('has a lock file that keeps npm from running node-gyp for any package', () => {
  const compiled = Object.entries(JSON.parse(read(ROOT, 'package-lock.json')).packages)
    .filter(([path, { gypfile }]) => gypfile !== false && existsSync(join(ROOT, path, 'binding.gyp')))
    .map(([path]) => path);
  expect(compiled, 'run "npm run dependencies"').toEqual([]);
});

it('mends the lock file after npm has rewritten it', async () => {
  const folder = await scratchFolder();
  const lock = read(ROOT, 'package-lock.json');
  const asNpmWritesIt = JSON.stringify(JSON.parse(lock), (key, value) => (key === 'gypfile' ? undefined : value));
  writeFileSync(join(folder, 'package-lock.json'), asNpmWritesIt);
  execFileSync(process.execPath, [join(ROOT, 'packages/tooling/bin/keep-gyp-off.cjs')], { cwd: folder });
  expect(read(folder, 'package-lock.json')).toBe(lock);
});

it.runIf(existsSync(join(ROOT, '.git')))('is checked out with the same line ends where git prefers CRLF', async () => {
  const folder = await scratchFolder();
  const files = ['docs/orms.md', 'apps/cli/test/offered/api.txt', 'apps/cli/bin/lek.cjs', '.ci/run'];
  execFileSync('git', ['-c', 'core.autocrlf=true', 'checkout-index', `--prefix=${folder}/`, ...files], { cwd: ROOT });
  expect(files.filter((file) => read(folder, file).includes('\r'))).toEqual([]);
});
