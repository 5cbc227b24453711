import { registry } from '@lek/service/ledger';
import { backends, FAMILY, openEmpty, openFamily, paidFrom, parents, runSql } from '@lek/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Ledger } from '../src/books/ledger.ts';
import { WriteSignal } from '../src/books/write-signal.ts';
import { keepRecording } from '../src/recurring/keep-recording.ts';

const bill = (description, amount, category = 'Groceries') => ({
  description,
  movements: [{ account: 'Joint wallet', amount }],
  items: [{ category, amount, split: { Father: 3, Mother: 1 } }],
});
const RENT = { start: '2025-01-31', every: 1, unit: 'month', transaction: bill('Rent', -1000) };

const recorded = async (ledger) =>
  (await ledger.transactions()).map(({ date, movements }) => `${date} ${movements[0].amount}`).toReversed();
const due = async (ledger, through) => (await ledger.client.recurring.due({ through })).map(({ draft }) => draft.date);
const firstSeries = async (ledger) => (await ledger.client.recurring.list({ today: '2025-01-01' }))[0].series;

describe.each(backends)('recurring transactions with $orm on $database', (backend) => {
  it('records each occurrence once with its split, however many try, and not again after a deletion', async () => {
    const ledger = await openFamily(backend, { recurring: [RENT] });
    const all = [ledger, ledger, await ledger.reopen(backend.orm)];
    const outcomes = await Promise.all(all.map(({ client }) => client.recurring.recordDue({ through: '2025-04-30' })));
    expect(outcomes.flatMap((outcome) => outcome.recorded)).toHaveLength(4);
    expect(await recorded(ledger)).toEqual([
      '2025-01-31 -1000',
      '2025-02-28 -1000',
      '2025-03-31 -1000',
      '2025-04-30 -1000',
    ]);
    expect(await ledger.wash()).toEqual({ Father: -1000, Mother: 1000 });

    await ledger.client.transactions.delete((await ledger.transactions())[0]);
    await ledger.import({ ...FAMILY, recurring: [RENT] });
    expect(await due(ledger, '2025-05-31')).toEqual(['2025-05-31']);
    expect(await ledger.problems()).toEqual([]);
  });

  it('skips one, changes one, leaves the past alone, and is rebuilt from its document', async () => {
    const ledger = await openFamily(backend, { recurring: [RENT] });
    const { recurring, history } = ledger.client;
    const change = async (scheduled, to) =>
      recurring.changeOccurrence({ ...(await firstSeries(ledger)), scheduled, to });
    await change('2025-02-28', 'skipped');
    await change('2025-04-30', ledger.draft(paidFrom('Joint wallet').on('2025-03-20').item(-1200, parents)));
    await recurring.recordOne({ id: (await firstSeries(ledger)).id, scheduled: '2025-06-30' });
    expect(await due(ledger, '2025-03-25')).toEqual(['2025-01-31', '2025-03-20']);

    const copy = await openEmpty(backend);
    await copy.import(await ledger.export());
    await copy.import(await ledger.export());
    expect(await copy.export()).toEqual(await ledger.export());

    const { revision } = await recurring.recordDue({ through: '2025-03-31' });
    await history.revert({ revision });
    expect(await due(ledger, '2025-07-31')).toEqual([
      '2025-01-31',
      '2025-03-20',
      '2025-03-31',
      '2025-05-31',
      '2025-07-31',
    ]);
    await recurring.recordDue({ through: '2025-06-30' });
    const template = ledger.draft(paidFrom('Joint wallet').item(-1100, parents));
    await recurring.update({ ...(await firstSeries(ledger)), start: '2025-01-15', template });
    await recurring.recordDue({ through: '2025-07-31' });
    expect(await recorded(ledger)).toEqual([
      '2025-01-31 -1000',
      '2025-03-20 -1200',
      '2025-03-31 -1000',
      '2025-05-31 -1000',
      '2025-06-30 -1000',
      '2025-07-15 -1100',
    ]);
  });

  it('refuses what cannot repeat, and says where', async () => {
    const ledger = await openFamily(backend, {
      categories: [...FAMILY.categories, { name: 'Old', kind: 'expense', archived: true }],
    });
    const importing = (fields) => ledger.import({ ...FAMILY, recurring: [{ ...RENT, ...fields }] });
    await expect(importing({ every: 0 })).rejects.toThrow(
      'recurring[0] ("Rent"): the interval must be a whole number from 1',
    );
    await expect(importing({ end: '2025-01-30' })).rejects.toThrow(
      'it ends on 2025-01-30, before it starts on 2025-01-31',
    );
    await expect(importing({ transaction: { ...RENT.transaction, items: [] } })).rejects.toThrow(
      'movements total -10.00 but items total 0.00',
    );
    await expect(importing({ transaction: bill('Rent', -1, 'Old') })).rejects.toThrow('the category "Old" is archived');
    const template = ledger.draft(paidFrom('Joint wallet').item(-1, parents, 'Old'));
    await expect(ledger.client.recurring.create({ ...RENT, key: 'k', template })).rejects.toThrow('"Old" is archived');
    expect(await due(ledger, '2030-01-01')).toEqual([]);
  });

  it('goes on past a series that cannot be recorded, and shows it', async () => {
    const ledger = await openFamily(backend, { recurring: [{ ...RENT, transaction: bill('Club', -5, 'Toys') }, RENT] });
    const { family, recurring } = ledger.client;
    await expect(family.save({ remove: { categories: [ledger.category('Toys')] } })).rejects.toThrow(
      'the recurring "Club" refers to it',
    );
    await family.save({ categories: [{ ...ledger.category('Toys'), archived: true }] });
    const reason = 'the category "Toys" is archived';
    expect(await recurring.recordDue({ through: '2025-01-31' })).toMatchObject({
      recorded: [{ description: 'Rent' }],
      failed: [{ description: 'Club', reason }],
    });
    expect(await recurring.list({ today: '2025-01-31' })).toMatchObject([
      { dueCount: 1, obstacle: reason },
      { dueCount: 0, obstacle: null },
    ]);
  });

  it('asks before catching up on very many', async () => {
    const ledger = await openFamily(backend, { recurring: [{ ...RENT, start: '2022-01-01', unit: 'day' }] });
    const { recurring } = ledger.client;
    expect(await recurring.recordDue({ through: '2024-09-27' })).toMatchObject({ toConfirm: 1001, revision: null });
    await expect(recurring.recordDue({ through: '9999-12-31', confirmed: true })).rejects.toThrow(
      'choose an earlier day',
    );
    expect((await recurring.recordDue({ through: '2024-09-27', confirmed: true })).recorded).toHaveLength(1001);
    await recurring.skipThrough({ ...(await firstSeries(ledger)), through: '2025-12-30' });
    expect(await due(ledger, '2025-12-31')).toEqual(['2025-12-31']);
  });

  it('does not double what a statement has brought in, nor take one row for two occurrences', async () => {
    const fromBank = {
      ...bill('LANDLORD', -1000),
      date: '2025-02-02',
      movements: [{ account: 'Joint wallet', amount: -1000, tick: 'ticked' }],
    };
    const ledger = await openFamily(backend, {
      transactions: [fromBank],
      recurring: [{ ...RENT, every: 3, unit: 'day' }],
    });
    expect(await ledger.client.recurring.recordDue({ through: '2025-01-31' })).toMatchObject({
      matched: 1,
      recorded: [],
    });
    expect(await ledger.client.recurring.recordDue({ through: '2025-02-03' })).toMatchObject({ matched: 0 });
    expect(await recorded(ledger)).toEqual(['2025-02-02 -1000', '2025-02-03 -1000']);
  });

  it('is matched by a bank row whether it has been recorded or still waits', async () => {
    const ledger = await openFamily(backend, { recurring: [RENT] });
    const { imports, recurring, history } = ledger.client;
    await recurring.recordDue({ through: '2025-01-31' });
    const rows =
      'Date,Description,Amount\n2025-02-02,LANDLORD,-10.00\n2025-02-26,LANDLORD,-10.00\n2025-03-15,OTHER,-10.00\n';
    const file = { content: btoa(rows), accounts: [ledger.account('Joint wallet').id] };
    const { rows: shown, fingerprint } = await imports.preview(file);
    expect(shown.map(({ status, other }) => `${status} ${other?.date}`)).toEqual([
      'match 2025-01-31',
      'match 2025-02-28',
      'new undefined',
    ]);

    await history.revert(await imports.apply({ ...file, fingerprint }));
    expect(await due(ledger, '2025-03-31')).toEqual(['2025-02-28', '2025-03-31']);
    expect(await imports.apply(file)).toMatchObject({ added: 1, matched: 2 });
    expect(await imports.apply(file)).toMatchObject({ added: 0, skipped: 3 });
    expect(await due(ledger, '2025-03-31')).toEqual(['2025-03-31']);
    expect(await ledger.wash()).toEqual({ Father: -500, Mother: 500 });
  });

  it('is still recorded when the user has said that a bank row like it is something else', async () => {
    const ledger = await openFamily(backend, { recurring: [RENT] });
    await ledger.client.imports.apply({
      content: btoa('Date,Description,Amount\n2025-01-30,FLORIST,-10.00\n'),
      accounts: [ledger.account('Joint wallet').id],
      decisions: [{ row: 0, action: 'add' }],
    });
    expect(await ledger.client.recurring.recordDue({ through: '2025-01-31' })).toMatchObject({
      recorded: [{ date: '2025-01-31' }],
      matched: 0,
    });
  });

  it('projects balances from what is overdue, what recurs and what is dated ahead', async () => {
    const transactions = [
      { ...bill('Gift', 2500), date: '2025-01-01' },
      { ...bill('Ahead', -100), date: '2025-03-01' },
    ];
    const ledger = await openFamily(backend, { transactions, recurring: [RENT] });
    const [{ balances }] = await ledger.client.recurring.forecast({ today: '2025-02-27' });
    expect([0, 1, 2, 31, 32, 90].map((day) => balances[day])).toEqual([1500, 500, 400, 400, -600, -1600]);
    const [own] = await ledger.client.recurring.forecast({
      today: '2025-02-27',
      participantId: ledger.participant('Father').id,
    });
    expect(own.balances.at(-1)).toBe(-800);
  });

  it('records automatic series by itself, at the start and on a new day, but leaves a long backlog', async () => {
    const automatic = { ...RENT, automatic: true };
    const backlog = { ...automatic, start: '2015-01-01', unit: 'day' };
    const ledger = await openFamily(backend, {
      recurring: [automatic, backlog, { ...RENT, transaction: bill('By hand', -7) }],
    });
    let now = '2025-02-27T12:00';
    const { store, writes } = ledger.open.ledger;
    const errors = [];
    onTestFinished(
      keepRecording(new Ledger({ store, registry, writes, actor: null, nowMs: () => Date.parse(now) }), (error) =>
        errors.push(error),
      ),
    );
    await vi.waitFor(async () => expect(await recorded(ledger)).toEqual(['2025-01-31 -1000']), 10_000);
    now = '2025-02-28T00:01';
    writes.announce();
    await vi.waitFor(
      async () => expect(await recorded(ledger)).toEqual(['2025-01-31 -1000', '2025-02-28 -1000']),
      10_000,
    );
    expect(errors).toEqual([]);
  });

  describe('after an undo', () => {
    /** It looks at History only when told to, so that it sees several writes at once. */
    async function recording() {
      const ledger = await openFamily(backend, { recurring: [{ ...RENT, automatic: true }] });
      const writes = new WriteSignal(() => () => {});
      const { store, registry } = ledger.open.ledger;
      const own = new Ledger({ store, registry, writes, actor: null, nowMs: () => Date.parse('2025-02-27T12:00') });
      const errors = [];
      const stop = keepRecording(own, (error) => errors.push(error));
      await vi.waitFor(async () => expect(await recorded(ledger)).toEqual(['2025-01-31 -1000']), 10_000);
      async function recordedAfterLooking() {
        writes.announce();
        await stop();
        expect(errors).toEqual([]);
        return recorded(ledger);
      }
      return { ledger, recordedAfterLooking };
    }

    it.each([
      ['as data', () => {}],
      ['by its label alone', (ledger) => runSql(ledger.location, 'update history_entries set event = null')],
    ])('does not record again a recording that History has %s', async (_name, age) => {
      const { ledger, recordedAfterLooking } = await recording();
      await age(ledger);
      const [{ revision }] = (await ledger.client.history.list({})).entries;
      await ledger.client.history.revert({ revision });
      expect(await recordedAfterLooking()).toEqual([]);
    });

    it('is not held back by an undone payment', async () => {
      const { ledger, recordedAfterLooking } = await recording();
      const [father, mother] = ['Father', 'Mother'].map((name) => ledger.participant(name).id);

      const payment = { key: 'paid', date: '2025-02-01', fromId: father, toId: mother, amount: 100 };
      const { revision } = await ledger.client.settle.record({
        ...payment,
        fromAccountId: ledger.account("Father's checking").id,
        toAccountId: ledger.account("Mother's checking").id,
      });
      expect((await ledger.client.history.revert({ revision })).label).toBe('Undid: Recorded a payment');
      const { template } = await firstSeries(ledger);
      await ledger.client.recurring.create({
        key: 'second',
        start: '2025-02-10',
        every: 1,
        unit: 'year',
        automatic: true,
        template,
      });
      expect(await recordedAfterLooking()).toEqual(['2025-01-31 -1000', '2025-02-10 -1000']);
    });
  });
});
