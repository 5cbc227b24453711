import { exec, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { ORMS } from '@lek/contract/orms';
import { FAMILY } from '@lek/testing';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';

const ROOT = join(import.meta.dirname, '../../..');
/** The Node that started `npm test`, which may be as old as 20. */
const SYSTEM_NODE = process.env.npm_node_execpath ?? process.execPath;

const NPM_RELEASES = { 10: '10.9.11', 11: '11.19.1' };

const RECEIPT = {
  date: '2026-01-03',
  description: 'Supermarket',
  movements: [{ account: 'Joint wallet', amount: -400 }],
  items: [{ category: 'Groceries', amount: -400, split: { Father: 1 } }],
};

let scratch;
let tarball;
/** Where the command is installed. */
let folder;
let packedFiles;

function start(args, project = folder) {
  const installed = join(project, 'node_modules/lek');
  const { bin } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
  const env = { ...process.env, LEK_HOME: join(folder, 'home'), LEK_DB: '', LEK_ORM: '' };
  const child = spawn(SYSTEM_NODE, [join(installed, bin.lek), ...args], { cwd: project, env });
  onTestFinished(() => void child.kill());
  return child;
}

async function lek(words, input = '', project = folder) {
  const child = start(words.split(' '), project);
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

/** Without the settings that `npm test` hands down, which name this project and the npm that runs it. */
const USERS_ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(config_(local_prefix|node_gyp|allow_scripts)|package_|execpath)/i.test(name),
  ),
);
const QUIETLY = '--prefer-offline --no-audit --no-fund';

async function npm(words, cwd, path) {
  const env = { ...USERS_ENV, ...(path && { PATH: path }) };
  return (await promisify(exec)(`npm ${words}`, { cwd, env })).stdout;
}

/** A PATH with that npm, Node and a shell on it, and nothing else. */
async function nodeAlone(npmVersion) {
  const tools = join(scratch, `npm-${npmVersion}`);
  await npm(`install ${QUIETLY} --prefix "${tools}" npm@${NPM_RELEASES[npmVersion]}`, scratch);
  const bin = join(tools, 'node_modules/.bin');
  if (process.platform === 'win32') return [bin, dirname(SYSTEM_NODE)].join(delimiter);
  symlinkSync(SYSTEM_NODE, join(bin, 'node'));
  symlinkSync('/bin/sh', join(bin, 'sh'));
  return bin;
}

async function install(npmVersion) {
  const path = await nodeAlone(npmVersion);
  const project = join(scratch, `project-${npmVersion}`);
  mkdirSync(join(project, 'home'), { recursive: true });
  writeFileSync(join(project, 'package.json'), '{}');
  writeFileSync(join(project, 'family.json'), JSON.stringify({ ...FAMILY, transactions: [RECEIPT] }));
  await npm(`install ${QUIETLY} "${tarball}"`, project, path);
  return { project, npm: (words) => npm(words, project, path) };
}

const installs = {};

beforeAll(async () => {
  scratch = mkdtempSync(join(tmpdir(), 'lek-installed-'));
  const [{ filename, files }] = JSON.parse(
    await npm(`pack --json --ignore-scripts --pack-destination "${scratch}"`, ROOT),
  );
  packedFiles = files.map(({ path }) => path);
  tarball = join(scratch, filename);
  [installs[10], installs[11]] = await Promise.all([install(10), install(11)]);
  folder = installs[11].project;
}, 300_000);

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

describe.each([10, 11])('with Node and npm %i alone', (version) => {
  // From a lock file npm knows less about a package, and runs node-gyp where it otherwise would not.
  it('the tarball installs again from the user’s own lock file, and runs', { timeout: 180_000 }, async () => {
    const { project, npm: theirNpm } = installs[version];
    expect(await theirNpm('--version')).toMatch(new RegExp(`^${version}\\.`));
    await theirNpm(`ci ${QUIETLY}`);
    expect(await lek('--db again.lek import family.json', '', project)).toMatchObject({ status: 0 });
  });
});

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
