import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { openFamily, scratchFolder } from '@lek/testing';
import { describe, expect, it } from 'vitest';

const STATEMENT = 'Date,Description,Amount\nPending,Bus,2.00\n01/04/2025,Rent,700.00\n';

/** Runs the command with the statement on its standard input. */
async function lek(...args) {
  const env = { ...process.env, LEK_HOME: await scratchFolder() };
  return spawnSync(process.execPath, [join(import.meta.dirname, '../src/main.ts'), ...args], {
    env,
    input: STATEMENT,
    encoding: 'utf8',
  });
}

describe('a statement given to the command', () => {
  it('is inspected once the option that it names has settled the dates', async () => {
    expect(await lek('inspect', '-')).toMatchObject({ status: 1, stderr: expect.stringContaining('--date-order') });
    expect(JSON.parse((await lek('inspect', '-', '--date-order', 'dmy', '--invert', '--json')).stdout)).toEqual({
      format: 'csv',
      accounts: [{ id: null, currency: null, rows: [{ date: '2025-04-01', amount: -70000, description: 'Rent' }] }],
      skipped: [{ line: 2, reason: 'pending' }],
    });
  });

  it('changes nothing on a dry run, and is then imported', async () => {
    const ledger = await openFamily({ orm: 'typeorm', database: 'sqlite' });
    const args = ['import', '-', '--db', ledger.location, '--account', 'joint WALLET', '--date-order', 'mdy', '--json'];
    expect(JSON.parse((await lek(...args, '--dry-run')).stdout)).toEqual({ added: 1, matched: 0, skipped: 0 });
    expect(await ledger.transactions()).toEqual([]);
    await lek(...args);
    expect(await ledger.transactions()).toMatchObject([{ date: '2025-01-04', movements: [{ amount: 70000 }] }]);
  });
});
