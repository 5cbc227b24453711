import { backends, openEmpty, openFamily, paidFrom, parents, transfer } from '@lek/testing';
import { describe, expect, it } from 'vitest';

const [JOINT, HIS, HERS] = ['Joint wallet', "Father's checking", "Mother's checking"];
const csv = (...rows) => ['Date,Description,Amount', ...rows].join('\n');
const ofx = (...rows) =>
  `<OFX><STMTRS><CURDEF>USD<BANKACCTFROM><ACCTID>77</BANKACCTFROM>${rows
    .map(
      ([date, amount, id, name = 'Shop']) =>
        `<STMTTRN><DTPOSTED>${date}<TRNAMT>${amount}<FITID>${id}<NAME>${name}</STMTTRN>`,
    )
    .join('')}<LEDGERBAL><BALAMT>-5.00<DTASOF>20250731</LEDGERBAL></STMTRS></OFX>`;

async function importing(backend, open = openFamily) {
  const ledger = await open(backend);
  const request = (text, names, more) => ({
    content: Buffer.from(text).toString('base64'),
    accounts: names && [names].flat().map((name) => name && ledger.account(name).id),
    ...more,
  });
  const apply = (text, names, more = {}) => ledger.client.imports.apply(request(text, names, more));
  return {
    ledger,
    apply,
    preview: (text, names, more = {}) => ledger.client.imports.preview(request(text, names, more)),
    async counts(text, names, more = {}) {
      const { added, matched, skipped } = await apply(text, names, more);
      return [added, matched, skipped];
    },
    spending: async () =>
      Object.fromEntries(Object.entries((await ledger.summary()).categories).map(([name, { total }]) => [name, total])),
  };
}

describe.each(backends)('importing on $orm and $database', (backend) => {
  it('rolls back an import that is cancelled, and takes it afterwards', async () => {
    const { ledger, counts } = await importing(backend);
    const file = csv('2025-07-07,Gym,-100', '2025-07-08,Bus,-2');
    const request = { content: btoa(file), accounts: [ledger.account(JOINT).id] };
    const history = await ledger.client.history.list({});

    await expect(ledger.client.imports.apply(request, { signal: AbortSignal.abort() })).rejects.toThrow(
      'cancelled, and nothing has changed',
    );
    expect(await ledger.client.history.list({})).toEqual(history);
    expect(await counts(file, JOINT)).toEqual([2, 0, 0]);
  });

  it("offers a new ledger's only account, but not for a second bank's file", async () => {
    const { ledger, preview, apply } = await importing(backend, openEmpty);
    await ledger.client.family.setUp({
      participants: [{ name: 'Ana' }],
      accounts: [{ name: 'Bank', kind: 'asset', owners: [1] }],
      categories: [],
    });
    const [bank] = (await ledger.client.family.get()).accounts;
    const file = csv('2025-07-07,Gym,-100');
    expect((await preview(file)).accounts).toMatchObject([{ accountId: bank.id }]);

    await apply(file);
    expect((await preview(ofx(['20250709', '-5.00', 'a']))).accounts).toMatchObject([{ accountId: null }]);
  });

  it('gives each real row once, and keeps twins', async () => {
    const { ledger, counts } = await importing(backend);
    expect(await counts(csv('2025-07-07,Gym,-100'), JOINT)).toEqual([1, 0, 0]);
    expect(await counts(csv('2025-07-14,Gym,-100'), JOINT)).toEqual([1, 0, 0]);

    const [august, september] = [csv('2025-08-30,Bus,-1.50'), csv('2025-09-01,Bus,-1.50', '2025-09-01,Bus,-1.50')];
    expect([await counts(august, JOINT), await counts(september, JOINT)]).toEqual([
      [1, 0, 0],
      [2, 0, 0],
    ]);
    expect([await counts(august, JOINT), await counts(september, JOINT)]).toEqual([
      [0, 0, 1],
      [0, 0, 2],
    ]);

    await counts(csv('2026-01-05,Books,-9'), JOINT);
    expect(await counts(csv('2026-01-01,Late,-3', '2026-01-05,Books,-9'), JOINT)).toEqual([1, 0, 1]);
    expect(await ledger.wash()).toEqual({});
    expect(await ledger.problems()).toEqual([]);
  });

  it('takes a bank’s id as evidence within its account, not as proof', async () => {
    const { counts } = await importing(backend);
    const file = ofx(['20250701', -5, 'x'], ['20250701', -7, 'x']);
    expect([await counts(file, HIS), await counts(file, HERS)]).toEqual([
      [2, 0, 0],
      [2, 0, 0],
    ]);
    expect(await counts(ofx(['20250703', -5, 'x', 'Booked at last']), HIS)).toEqual([0, 0, 1]);
    expect(await counts(ofx(['20250801', -5, 'x']), HIS)).toEqual([1, 0, 0]);
    expect(await counts(csv('2025-07-01,SHOP,-7.00'), HIS)).toEqual([0, 0, 1]);
  });

  it('matches a typed receipt once, posted or not, and leaves what it records alone', async () => {
    const { ledger, counts, preview } = await importing(backend);
    const typed = await ledger.record(paidFrom(JOINT).on('2025-07-01').item(-1600, parents).item(-400, { Father: 1 }));
    await ledger.record(paidFrom(JOINT).on('2025-06-20').item(-900, parents));
    await ledger.client.posts.create({ through: '2025-07-01' });
    const file = csv('2025-07-06,MART 0042,-20.00', '2025-07-06,MART 0042,-20.00', '2025-06-26,Too late,-9.00');
    expect((await preview(file, JOINT)).rows.map(({ status }) => status)).toEqual(['match', 'new', 'new']);
    expect([await counts(file, JOINT), await counts(file, JOINT)]).toEqual([
      [2, 1, 0],
      [0, 0, 3],
    ]);
    expect(await ledger.client.transactions.get({ id: typed.id })).toMatchObject({
      date: '2025-07-01',
      description: 'Supermarket',
      items: typed.items,
      movements: [{ tick: 'ticked' }],
    });

    await counts(csv('2025-08-09,MART 0077,-8.00'), JOINT);
    expect((await ledger.transactions())[0].items).toMatchObject([{ categoryId: ledger.category('Groceries').id }]);
  });

  it('makes one transfer of opposite rows in two accounts, unless told not to', async () => {
    const { ledger, counts, preview, spending } = await importing(backend);
    await counts(csv('2025-07-01,To her,-50', '2025-07-20,Dinner,-30'), HIS);
    const file = csv('2025-07-02,From him,50', '2025-07-21,Gift,30');
    expect((await preview(file, HERS)).rows.map(({ status }) => status)).toEqual(['transfer', 'transfer']);
    expect(await counts(file, HERS, { decisions: [{ row: 1, action: 'add' }] })).toEqual([1, 1, 0]);
    expect(await spending()).toEqual({ 'Uncategorised spending': -3000, 'Uncategorised income': 3000 });
    expect(await ledger.wash()).toEqual({ Father: 5000, Mother: -5000 });

    await ledger.record(transfer(HIS, HERS, 700).on('2025-08-01'));
    expect([await counts(csv('2025-08-01,Out,-7'), HIS), await counts(csv('2025-08-02,In,7'), HERS)]).toEqual([
      [0, 1, 0],
      [0, 1, 0],
    ]);
  });

  it('undoes as one step, and does not bring back a deleted row', async () => {
    const { ledger, apply, counts } = await importing(backend);
    await ledger.record(paidFrom(JOINT).on('2025-07-01').item(-500, parents));
    const before = await ledger.export();
    const file = ofx(['20250701', -5, 'a'], ['20250702', -7, 'b']);
    const undone = await ledger.client.history.revert(await apply(file, JOINT));
    expect(await ledger.export()).toEqual({ ...before, lastNumber: 2 });
    expect(await counts(file, JOINT)).toEqual([1, 1, 0]);
    await expect(ledger.client.history.revert(undone)).rejects.toThrow(/cannot both be called|changed in the meantime/);

    await ledger.client.transactions.delete((await ledger.transactions())[0]);
    expect(await counts(file, JOINT)).toEqual([0, 0, 2]);
  });

  it('keeps QIF splits and transfers, and counts a transfer that both accounts list once', async () => {
    const { ledger, counts, spending } = await importing(backend);
    await counts('!Type:Bank\nD03/25/2025\nT-100.00\nPLoan\nSInterest\n$-20.00\nS[Car loan]\n$-80.00\n^', HIS);
    expect(await ledger.transactions()).toMatchObject([
      { items: [{ amount: -2000 }], movements: [{ amount: -10000 }, { amount: 8000 }] },
    ]);

    const account = (name, ...rows) =>
      `!Account\nN${name}\n^\n!Type:Bank\n${rows.map((row) => `D04/25/2025\n${row}\n^\n`).join('')}`;
    const both =
      account('Savings', 'T80\nL[Main]', 'T5\nL[Main]') +
      account('Main', 'T-100\nSToys\n$-20\nS[Savings]\n$-80', 'T-5\nL[Savings]');
    expect(await counts(both, [JOINT, HERS])).toEqual([2, 2, 0]);
    expect(await counts(both)).toEqual([0, 0, 4]);
    expect(await spending()).toEqual({ Interest: -2000, Toys: -2000 });
    expect((await ledger.summary()).accounts[JOINT].total).toBe(8500);
  });

  it.each(['split', 'piece'])("counts a split's transfer once, when the %s's file comes first", async (first) => {
    const { ledger, counts, spending } = await importing(backend);
    const files = [
      [`!Type:Bank\nD03/25/2025\nT-100.00\nPBank\nSFees\n$-20.00\nS[${JOINT}]\n$-80.00\n^`, HIS],
      [csv('2025-03-26,From Father,80'), JOINT],
    ];
    const [one, other] = first === 'split' ? files : files.toReversed();
    expect([await counts(...one), await counts(...other)]).toEqual([
      [1, 0, 0],
      [0, 1, 0],
    ]);
    expect([await counts(...one), await counts(...other)]).toEqual([
      [0, 0, 1],
      [0, 0, 1],
    ]);

    expect(await spending()).toEqual({ Fees: -2000 });
    expect((await ledger.summary()).accounts).toMatchObject({ [HIS]: { total: -10000 }, [JOINT]: { total: 8000 } });
    expect(await ledger.problems()).toEqual([]);
  });

  it('files a row by the most particular rule, else like the last one, else so that no debt arises', async () => {
    const { ledger, counts, preview } = await importing(backend);
    const rule = (text, category, split) =>
      ledger.client.rules.save({
        text,
        categoryId: ledger.category(category).id,
        split: split && ledger.weights(split),
      });
    await ledger.record(paidFrom(JOINT).on('2025-01-01').called('Café Zed 11').item(-100, { Mother: 1 }, 'Allowance'));
    await rule('mart', 'Groceries');
    const { rule: toys } = await rule('Toy Märt', 'Toys', { Son: 1 });
    const file = csv(
      '2025-07-01,TOY MART 9,-10',
      '2025-07-02,MART,-4',
      '2025-07-03,CAFE ZED 12,-2',
      '2025-07-04,Unknown,-0.99',
    );
    expect((await preview(file, JOINT)).rows.map(({ filing }) => `${filing.source} ${filing.label}`)).toEqual([
      'rule Toys',
      'rule Groceries',
      'alike Allowance',
      'none Uncategorised spending',
    ]);
    await counts(file, JOINT);
    expect(await ledger.wash()).toEqual({ Father: 650, Mother: 350, Son: -1000 });

    await expect(rule('MART', 'Toys')).rejects.toThrow('already a rule');
    await ledger.client.rules.save({ ...toys, text: 'Toys R' });
    await expect(ledger.client.rules.delete(toys)).rejects.toMatchObject({ code: 'CONFLICT' });
  });

  it('remembers corrections and the closing balance for each account, and carries all in a document', async () => {
    const { ledger, counts, preview } = await importing(backend);
    expect(await preview(csv('01/04/2025,Rent,700'), HIS)).toMatchObject({ kind: 'question', asks: 'dateOrder' });
    await counts(csv('01/04/2025,Rent,700'), HIS, { corrections: { dateOrder: 'dmy', invert: true } });
    const may = csv('02/05/2025,Rent,700');
    expect((await preview(may, HIS)).rows).toMatchObject([{ date: '2025-05-02', amount: -70000 }]);
    const marked = csv('15/06/2025,Rent,700.00', '16/06/2025,Refund,20.00 CR');
    expect((await preview(marked, HIS)).rows).toMatchObject([{ amount: -70000 }, { amount: 2000 }]);
    expect((await preview(may, HERS)).kind).toBe('question');
    await counts(ofx(['20250701', -5, 'a']), JOINT);
    await ledger.client.rules.save({
      text: 'Rent',
      categoryId: ledger.category('Toys').id,
      split: ledger.weights(parents),
    });

    const document = await ledger.export();
    const copy = await importing(backend, openEmpty);
    await copy.ledger.import(document);
    await copy.ledger.import(document);
    expect(await copy.ledger.export()).toEqual(document);
    expect(await copy.counts(ofx(['20250701', -5, 'a']))).toEqual([0, 0, 1]);
    expect(await copy.ledger.client.imports.closing({ accountId: copy.ledger.account(JOINT).id })).toEqual({
      closing: { date: '2025-07-31', balance: -500 },
    });
  });

  it('swaps a card’s signs once, whether the user or the file says so', async () => {
    const { ledger, counts } = await importing(backend);
    const [plain, telling] = [
      csv('2025-06-01,Shop,9'),
      csv('2025-07-01,Shop,4', '2025-07-02,Bus,2', '2025-07-20,Payment - thank you,-1'),
    ];
    await counts(plain, HIS, { corrections: { invert: true } });
    await counts(telling, HIS);
    await counts(telling, HERS);
    await counts(plain, HERS);
    expect((await ledger.summary()).accounts).toMatchObject({ [HIS]: { total: -1400 }, [HERS]: { total: -1400 } });
  });

  it('changes nothing for another currency, a bad row, or a preview that is out of date', async () => {
    const { ledger, apply, preview } = await importing(backend);
    const file = csv('2025-07-01,Shop,-5');
    const { fingerprint } = await preview(file, JOINT);
    await ledger.record(paidFrom(JOINT).on('2025-07-01').item(-500, parents));
    const before = await ledger.export();
    await expect(apply(file, JOINT, { fingerprint })).rejects.toMatchObject({ code: 'CONFLICT' });
    await expect(apply(csv('2025-07-01,Shop,-5 €'), JOINT)).rejects.toThrow(/in EUR.*currency is USD/);
    await expect(apply(`${file}\n2025-07-02,Bus,two`, JOINT)).rejects.toThrow('line 3');
    await expect(apply(file)).rejects.toThrow('which account');
    expect(await ledger.export()).toEqual(before);
  });

  it('moves a Splitwise group in with its balances, and payments that are not spending', async () => {
    const { ledger, counts, preview, spending } = await importing(backend, openEmpty);
    const file = `Fecha,Descripción,Categoría,Coste,Moneda,Ana,Ben,Cy
2025-03-03,Cabin,Hotel,300.00,USD,200.00,-100.00,-100.00
2025-03-14,Two payers,General,90.01,USD,20.00,10.01,-30.01
2025-03-15,Refund,Hotel,-30.00,USD,-20.00,10.00,10.00
2025-03-28,Cy to Ana,Pago,100.00,USD,-100.00,0.00,100.00
2025-03-29,Ben to Ana,General,9.00,USD,-9.00,9.00,0.00
2025-04-01,Saldo total, , ,USD,91.00,-70.99,-20.01`;
    expect((await preview(file)).rows.map(({ isPayment }) => isPayment)).toEqual([false, false, false, true, false]);
    expect([await counts(file, undefined, { payments: [5, 6] }), await counts(file)]).toEqual([
      [5, 0, 0],
      [0, 0, 5],
    ]);
    expect(await ledger.wash()).toEqual({ Ana: 9100, Ben: -7099, Cy: -2001 });
    expect(await spending()).toEqual({ Hotel: -27000, General: -9001 });
    await expect(preview(file.replace(/.*Refund.*\n/, ''))).rejects.toThrow(
      'Ana closes at 91.00, but the rows come to 111.00',
    );
  });

  it('asks the database as often for 300 rows as for 3', async () => {
    const { ledger, apply } = await importing(backend);
    const rows = (count) => csv(...Array.from({ length: count }, (_, row) => `2025-07-01,Shop ${row},-${row + 1}`));
    await apply(rows(2), JOINT);
    let statements = 0;
    const watched = await ledger.reopen(backend.orm, () => (statements += 1));
    const cost = async (count) => {
      statements = 0;
      await watched.client.imports.preview({
        content: Buffer.from(rows(count)).toString('base64'),
        accounts: [ledger.account(JOINT).id],
      });
      return statements;
    };
    const few = await cost(3);
    expect(few).toBeGreaterThan(0);
    expect(await cost(300)).toBe(few);
  });
});
