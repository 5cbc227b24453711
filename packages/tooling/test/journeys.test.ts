import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { backends, openTerminal, runToEnd, scratchFolder } from '@lek/testing';
import { expect, it } from 'vitest';
import { ROOT } from '../src/project.ts';

async function failingRun(project, variables = {}) {
  const args = ['test', '-c', 'e2e/fixtures/failing', '--reporter', 'json', '--output', await scratchFolder()];
  const { stdout } = await runToEnd(
    process.execPath,
    [join(ROOT, 'node_modules/@playwright/test/cli.js'), ...args, '--project', project],
    { cwd: ROOT, env: { ...process.env, LEK_TEST_BACKENDS: '', LEK_ORM: '', ...variables } },
  );
  return JSON.parse(stdout);
}

it.each([
  ['browser', { LEK_ORM: 'mikro-orm', LEK_TEST_BACKENDS: 'prisma:sqlite,mikro-orm:sqlite' }, 'mikro-orm', /`accounts`/],
  ['prisma-postgres', {}, 'prisma-postgres', /"public"\."accounts"/],
])(
  'a journey that fails in the project %s leaves its trace, its SQL and its ledger',
  async (project, env, pair, sql) => {
    const [test] = (await failingRun(project, env)).suites[0].specs[0].tests;
    const { error, attachments } = test.results.at(-1);
    const pathOf = (wanted) => attachments.find(({ name }) => name === wanted).path;
    expect(error.message).toContain('1,000,000.00');
    expect(test.annotations[0]).toMatchObject({ type: 'backend', description: `${pair}, browser host` });
    expect(readFileSync(pathOf('trace'), 'latin1')).toMatch(/^PK/);
    expect(readFileSync(pathOf('service.log'), 'utf8')).toMatch(sql);
    const { lek } = await openTerminal({ LEK_ORM: backends[0].orm });
    expect((await lek('--db', pathOf('family.lek'), 'export', '--format', 'json')).stdout).toContain("Son's wallet");
  },
);

it('names a missing browser, and the remedy, before any journey starts', async () => {
  const { errors, stats } = await failingRun('typeorm', { LEK_CHROMIUM: join(await scratchFolder(), 'chrome') });
  expect(errors[0].message).toMatch(/The browser is missing: LEK_CHROMIUM names .*LEK_CHROMIUM=packaged/);
  expect(stats.unexpected).toBe(0);
});
