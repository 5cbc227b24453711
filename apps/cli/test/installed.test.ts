import { exec, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { ORMS } from '@lek/backend';
import { FAMILY } from '@lek/testing';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';

const ROOT = join(import.meta.dirname, '../../..');
/** The Node that started `npm test`, which may be as old as 20. */
const SYSTEM_NODE = process.env.npm_node_execpath ?? process.execPath;

const RECEIPT = {
  date: '2026-01-03',
  description: 'Supermarket',
  movements: [{ account: 'Joint wallet', amount: -400 }],
  items: [{ category: 'Groceries', amount: -400, split: { Father: 1 } }],
};

let folder;
let packedFiles;

function start(args) {
  const installed = join(folder, 'node_modules/lek');
  const { bin } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
  const env = { ...process.env, LEK_HOME: join(folder, 'home'), LEK_DB: '', LEK_ORM: '' };
  const child = spawn(SYSTEM_NODE, [join(installed, bin.lek), ...args], { cwd: folder, env });
  onTestFinished(() => void child.kill());
  return child;
}

async function lek(words, input = '') {
  const child = start(words.split(' '));
  child.stdin.end(input);
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { status, stdout, stderr };
}

async function listening(args) {
  const child = start(args);
  const messages = text(child.stderr);
  const [url] = await once(createInterface(child.stdout), 'line');
  return { child, url, messages };
}

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'lek-installed-'));
  const npm = (words, cwd) =>
    promisify(exec)(`npm ${words}`, { cwd, env: { ...process.env, npm_config_local_prefix: cwd } });
  const [{ filename, files }] = JSON.parse(
    (await npm(`pack --json --ignore-scripts --pack-destination "${folder}"`, ROOT)).stdout,
  );
  packedFiles = files.map(({ path }) => path);
  mkdirSync(join(folder, 'home'));
  writeFileSync(join(folder, 'package.json'), '{ "allowScripts": { "node": true } }');
  writeFileSync(join(folder, 'family.json'), JSON.stringify({ ...FAMILY, transactions: [RECEIPT] }));
  await npm(`install --prefer-offline --no-audit --no-fund ./${filename}`, folder);
}, 300_000);

afterAll(() => rmSync(folder, { recursive: true, force: true }));

describe('the command, installed from its tarball into an empty folder', () => {
  it('holds the build and its launcher, and no source', () => {
    expect(packedFiles.filter((path) => !/^(dist\/(backend|renderer)\/[^.]|README|LICENSE)/.test(path)).sort()).toEqual(
      ['apps/cli/bin/lek.cjs', 'package.json'],
    );
  });

  it.each(ORMS)('imports and sums on %s, with options before or after the command', async (orm) => {
    expect(await lek(`--db ${orm}.lek --orm ${orm} import family.json`)).toMatchObject({ status: 0 });
    const { stdout, stderr } = await lek(`summary --json --db ${orm}.lek --orm ${orm} --log-sql`);
    expect(JSON.parse(stdout).wash).toEqual({ Father: -200, Mother: 200 });
    expect(stderr).toMatch(/select/i);
  });

  it('tells wrong usage from a refusal', async () => {
    expect(await lek('sumary')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('Did you mean summary?'),
    });
    expect(await lek('--orm hibernate summary')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('prisma, typeorm'),
    });
    expect(await lek('--db')).toMatchObject({ status: 2 });
    expect(await lek('--browsr')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Did you mean --browser?'),
    });
    expect(await lek('--db none.lek summary')).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/^lek: there is no ledger at .*\n$/),
    });
    expect(await lek('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('Examples:') });
  });

  it('stops quietly when its reader has gone', async () => {
    await lek('--db piped.lek import family.json');
    const child = start(['--db', 'piped.lek', 'export', '--format', 'json']);
    child.stdout.destroy();
    expect(await Promise.all([text(child.stderr), once(child, 'close')])).toEqual(['', [0, null]]);
  });

  it('opens the app in the browser where there is no Electron, and does not outlive its launcher', async () => {
    const { child, url, messages } = await listening([]);
    expect(await (await fetch(url)).text()).toContain('<title>LEK</title>');
    child.kill('SIGKILL');
    // Standard error ends only when every process that shares it has.
    expect(await messages).toContain('served to your browser instead');
  });

  it('manages users, serves, and stops cleanly when asked', async () => {
    const user = (words, input) => lek(`--db served.lek user ${words}`, input);
    await lek('--db served.lek import family.json');
    await user('add Ana --role admin --participant mother --password-stdin', 'first password\n');
    await user('add Ben --role viewer --password-stdin', 'other password');
    await user('passwd ana --password-stdin', 'correct horse\r\n');
    await user('remove Ben');
    expect((await user('list')).stdout).toBe('Ana\tadmin\tMother\n');

    const { child, url } = await listening(['--db', 'served.lek', 'serve', '--port', '0']);
    const body = JSON.stringify({ name: 'Ana', password: 'correct horse' });
    const signIn = await fetch(`${url}/api/v1/sign-in`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
    });
    expect((await signIn.json()).user).toMatchObject({ name: 'Ana', role: 'admin' });
    expect((await (await fetch(`${url}/api/v1/openapi.json`)).json()).paths).toHaveProperty(['/transactions/create']);
    child.kill('SIGTERM');
    expect(await once(child, 'close')).toEqual(process.platform === 'win32' ? [null, 'SIGTERM'] : [0, null]);
  });
});
