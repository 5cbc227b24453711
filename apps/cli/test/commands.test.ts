import { existsSync, readdirSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { backends, FAMILY, openTerminal, parents, runSql, scratchLocation } from '@lek/testing';
import { describe, expect, it } from 'vitest';

const receipt = {
  date: '2026-01-03',
  description: 'Supermarket',
  movements: [{ account: 'Joint wallet', amount: -2000 }],
  items: [
    { category: 'Groceries', amount: -1600, split: parents },
    { category: 'Groceries', amount: -400, split: { Father: 1 } },
  ],
};

async function withDocument(variables = {}, transactions = [receipt]) {
  const terminal = await openTerminal(variables);
  writeFileSync(join(terminal.home, 'family.json'), JSON.stringify({ ...FAMILY, transactions }));
  return terminal;
}

const refused = (message) => ({ status: 1, stdout: '', stderr: expect.stringMatching(message) });

describe.each(backends)('the command with $orm on $database', (backend) => {
  it('imports a document into a new ledger, and sums it', async () => {
    const { lek } = await withDocument({ LEK_DB: await scratchLocation(backend), LEK_ORM: backend.orm });
    expect(JSON.parse((await lek('import', 'family.json', '--json')).stdout)).toEqual({
      added: 1,
      matched: 0,
      skipped: 0,
    });

    const { stdout, stderr } = await lek('--log-sql', 'summary', '--json', '--from', '2026-01-03');
    expect(JSON.parse(stdout)).toEqual({
      currency: 'USD',
      accounts: { 'Joint wallet': { total: -2000, by: { Father: -1000, Mother: -1000 } } },
      categories: { Groceries: { total: -2000, by: { Father: -1200, Mother: -800 } } },
      wash: { Father: -200, Mother: 200 },
      netWorth: { Father: -1200, Mother: -800 },
    });
    expect(stderr).toContain('account_totals');
  });
});

describe('the command', () => {
  it('settles, posts, exports and checks the default ledger', async () => {
    const { lek } = await withDocument();
    expect((await lek('import', 'family.json')).stdout).toBe('Added 1 transaction.\n');
    expect((await lek('summary')).stdout).toMatch(/^Is owed \(\+\) or owes \(-\) +-2\.00 +2\.00 +0\.00$/m);
    expect(JSON.parse((await lek('settle', '--json')).stdout)).toEqual([{ from: 'Father', to: 'Mother', amount: 200 }]);
    expect((await lek('post', '--through', '2026-01-31')).stdout).toBe(
      'Post 1 took 1 transaction through 2026-01-31.\n',
    );
    expect(JSON.parse((await lek('export', '--format', 'json')).stdout).transactions).toMatchObject([
      { ...receipt, number: 1, post: 1 },
    ]);
    expect(await lek('check')).toEqual({ status: 0, stdout: 'Checked 1 transaction: all is well.\n', stderr: '' });
  });

  it('creates a ledger once, and fills only a new one with the sample', async () => {
    const { lek } = await openTerminal();
    expect(await lek('init', '--currency', 'usd')).toMatchObject({ status: 0, stdout: '' });
    expect(await lek('init', '--currency', 'EUR')).toEqual(refused('already a ledger'));
    expect((await lek('sample', '--transactions', '30', '--seed', '2')).status).toBe(0);
    expect(await lek('sample')).toEqual(refused('needs a new ledger'));
    expect((await lek('check')).stdout).toContain('30 transactions');
  });

  it('leaves no ledger behind when it only reads, or when its first import is refused', async () => {
    const { lek, home } = await withDocument({}, [receipt, { ...receipt, items: receipt.items.slice(1) }]);
    expect(await lek('summary')).toEqual(refused('there is no ledger at'));
    expect(await lek('import', 'family.json')).toEqual(
      refused(
        /^lek: .*transactions\[1\] \(2026-01-03, "Supermarket"\): movements total -20.00 but items total -4.00\n$/,
      ),
    );
    expect(await lek('summary', '--db', 'family.json')).toEqual(refused('is not a LEK ledger'));
    expect(readdirSync(home)).toEqual(['family.json']);
  });

  it('tells wrong usage from a refusal', async () => {
    const { lek } = await openTerminal();
    for (const args of [['init'], ['summary', '--from', '2026-02-30'], ['summary', '--orm', 'sequelize'], ['sumary']]) {
      expect({ args, ...(await lek(...args)) }).toMatchObject({ args, status: 2, stdout: '' });
    }
  });

  it('names what is damaged, rebuilds totals, and offers the latest backup for the rest', async () => {
    const { lek, home } = await withDocument();
    const ledger = join(home, 'family.lek');
    await lek('import', 'family.json');
    expect((await lek('backup', 'copy.lek')).stdout).toContain('Backed up and checked 1 transaction');

    await runSql(ledger, 'delete from account_totals');
    expect(await lek('check')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('"Joint wallet" for Father in 2026-01'),
    });
    expect((await lek('check', '--rebuild')).status).toBe(0);
    expect((await lek('restore', 'copy.lek')).stdout).toBe('Restored 1 transaction.\n');

    truncateSync(ledger, 10_000);
    const [, latest] = /is damaged.*lek restore "(.*)"/s.exec((await lek('summary')).stderr);
    expect(existsSync(latest)).toBe(true);
    expect((await lek('restore', latest)).status).toBe(0);
    expect((await lek('settle')).stdout).toBe('Father pays Mother 2.00\n');
  });
});
