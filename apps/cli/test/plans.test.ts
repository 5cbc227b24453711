import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ORMS } from '@lek/contract/orms';
import { backends, openFamily, paidFrom, parents, scratchFolder } from '@lek/testing';
import { describe, expect, it } from 'vitest';

const RENT = {
  start: '2025-01-31',
  every: 1,
  unit: 'month',
  transaction: {
    description: 'Rent',
    movements: [{ account: 'Joint wallet', amount: -2400 }],
    items: [{ category: 'Groceries', amount: -2400, split: parents }],
  },
};

async function lek(location, ...args) {
  const env = { ...process.env, LEK_HOME: await scratchFolder() };
  const command = [join(import.meta.dirname, '../src/main.ts'), '--db', location, ...args];
  return new Promise((resolve) =>
    execFile(process.execPath, command, { env }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );
}
const json = async (...args) => JSON.parse((await lek(...args, '--json')).stdout);

describe.each(backends.filter(({ orm }) => orm === backends[0].orm))(
  'plans from the command, on $database',
  (backend) => {
    it('records each occurrence once when three processes try together, and holds it against the budget', async () => {
      const budgets = [{ category: 'Groceries', participant: 'Father', from: '2025-01', amount: -30000 }];
      const { location } = await openFamily(backend, { recurring: [RENT], budgets });
      const runs = await Promise.all(
        ORMS.map((orm) => json(location, '--orm', orm, 'due', '--through', '2025-03-30', '--record')),
      );
      expect(runs.flat()).toEqual([
        { date: '2025-01-31', description: 'Rent' },
        { date: '2025-02-28', description: 'Rent' },
      ]);
      expect(await json(location, 'due', '--through', '2025-03-31')).toEqual([
        { date: '2025-03-31', description: 'Rent' },
      ]);
      expect(await json(location, 'budget', '--month', '2025-02')).toEqual([
        { category: 'Groceries', participant: 'Father', planned: -30000, actual: -1200 },
      ]);
      expect(await lek(location, 'due', '--through', '2125-01-01', '--record')).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('add --yes'),
      });
    });
  },
);

it('writes receipts as ordinary files, and reads them into a new ledger', async () => {
  const [ledger, folder] = [await openFamily(backends[0]), await scratchFolder()];
  const { id } = await ledger.record(paidFrom('Joint wallet').item(-100, parents));
  await ledger.client.receipts.attach({ transactionId: id, name: '../till', base64: btoa('%PDF-1.7') });
  const [document, copy, first, second] = ['family.json', 'copy.lek', 'first', 'second'].map((name) =>
    join(folder, name),
  );
  const { stdout } = await lek(ledger.location, 'export', '--format', 'json', '--attachments', first);
  writeFileSync(document, stdout);

  await lek(copy, 'import', document, '--attachments', first);
  expect((await lek(copy, 'export', '--format', 'json', '--attachments', second)).stdout).toBe(stdout);
  expect(readdirSync(second).map((file) => readFileSync(join(second, file), 'utf8'))).toEqual(['%PDF-1.7']);
});
