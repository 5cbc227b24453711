import { execFileSync, spawnSync } from 'node:child_process';
import { backends, FAMILY, openFamily, paidFrom, parents, transfer } from '@lek/testing';
import { describe, expect, it } from 'vitest';

const CARD = 'Card:  gold; (old)';
const AWKWARD = ['=SUM(A1:A9)', '* (cleared) ; date:2001-01-01 | [2001-01-01]', 'a "quote", a;=1+1', '', '-5 @ home'];

async function awkwardBooks(backend, currency = 'USD') {
  const ledger = await openFamily(backend, {
    currency,
    accounts: [...FAMILY.accounts, { name: CARD, kind: 'liability', owners: { Mother: 1 } }],
  });
  for (const text of AWKWARD) await ledger.record(paidFrom(CARD).called(text).item(-1001, parents, 'Groceries', text));
  await ledger.record(transfer("Father's checking", 'Joint wallet', 500).on('2026-02-01'));
  const text = async (format, criteria = {}) =>
    (await Array.fromAsync(await ledger.client.exports.file({ format, criteria }))).join('');
  return { ledger, text };
}

describe.each(backends)('exports on $orm and $database', (backend) => {
  it('keep formulas as text and amounts as numbers, for the transactions asked for', async () => {
    const { ledger, text } = await awkwardBooks(backend);
    expect((await text('csv')).split('\r\n')).toEqual([
      '\ufeffNumber,Date,Description,Accounts,Post,Item,Category,Kind,Amount,Father,Mother,Son,Daughter',
      `1,2026-01-03,'=SUM(A1:A9),"${CARD}",,'=SUM(A1:A9),Groceries,expense,-10.01,-5.01,-5.00,0.00,0.00`,
      expect.stringContaining('2,2026-01-03,"* (cleared)'),
      expect.stringContaining(`,"a ""quote"", a;'=1+1",`),
      expect.stringContaining('4,2026-01-03,,'),
      expect.stringContaining(",'-5 @ home,"),
      '',
    ]);
    const [, only, end] = (await text('transactions', { dates: { from: '2026-02-01' } })).split('\r\n');
    expect([only, end]).toEqual([
      `6,2026-02-01,Transfer,"Father's checking, Joint wallet",,,5.00,0.00,0.00,0.00,0.00,0.00,2.50,-2.50,0.00,0.00`,
      '',
    ]);
    expect(JSON.parse(await text('json'))).toEqual(await ledger.export());
  });
});

describe('a journal', () => {
  it('has a sub-account for each person, and no mark of its own from a description', async () => {
    const { text } = await awkwardBooks(backends[0]);
    const note = '  ; * (cleared) ; date：2001-01-01 | ［2001-01-01］';
    expect(await text('journal')).toContain(`
2026-01-03 (2) * (cleared) ； date:2001-01-01 | [2001-01-01]
    liabilities:Card： gold； (old):Mother  -10.01 USD
    expenses:Groceries:Father  5.01 USD${note}
    expenses:Groceries:Mother  5.00 USD${note}
    wash:Father  -5.01 USD
    wash:Mother  5.01 USD
`);
  });

  const TOOLS = {
    hledger: ['balance', '--flat', '--no-total', '--begin', '2026-01-01'],
    ledger: ['balance', '--flat', '--no-total', '--begin', '2026/01/01'],
  };
  for (const [tool, args] of Object.entries(TOOLS)) {
    it.for(['USD', 'JPY', 'KWD'])(`gives ${tool} the summary’s totals in %s`, async (currency, { skip }) => {
      skip(spawnSync(tool, ['--version']).status !== 0, `${tool} is not installed`);
      const { ledger, text } = await awkwardBooks(backends[0], currency);
      const report = execFileSync(tool, ['-f', '-', ...args], {
        input: await text('journal'),
        encoding: 'utf8',
        env: { ...process.env, LC_ALL: 'C.UTF-8' },
      });
      const totals = [...report.matchAll(/(-?[\d.]+) [A-Z]{3} +(.+)/g)].map(([, amount, account]) => [
        account,
        Number(amount.replace('.', '')),
      ]);
      const { accounts, categories, wash } = await ledger.summary();
      expect(Object.fromEntries(totals)).toEqual({
        "assets:Father's checking:Father": accounts["Father's checking"].total,
        'assets:Joint wallet:Father': accounts['Joint wallet'].by.Father,
        'assets:Joint wallet:Mother': accounts['Joint wallet'].by.Mother,
        'liabilities:Card： gold； (old):Mother': accounts[CARD].total,
        'expenses:Groceries:Father': 0 - categories.Groceries.by.Father,
        'expenses:Groceries:Mother': 0 - categories.Groceries.by.Mother,
        'wash:Father': wash.Father,
        'wash:Mother': wash.Mother,
      });
    });
  }
});
