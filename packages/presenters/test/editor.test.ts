import { kindOf } from '@lek/presenters';
import { FAMILY, paidFrom, parents, Receipt, transfer } from '@lek/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { openEditor } from './editing.ts';
import { soon, family } from './window.ts';

const groceries = { description: 'Supermarket', amount: '20', category: 'Groceries' };
const amountsOf = (lines) => lines.map((line) => line.amount);

describe('entering', () => {
  it('previews the sardines, saves them, and is ready for the next receipt', async () => {
    const ledger = await family();
    const { editor, fields, type, addItem, preview, form } = await openEditor(ledger);
    fields.set({ date: 'yesterday' });
    type(groceries);
    addItem({ description: 'Sardines', amount: '4' }, { Father: '1' });
    expect(preview()).toEqual({ Father: [-1000, -1200, -200], Mother: [-1000, -800, 200] });

    await editor.save();
    expect(await ledger.wash()).toEqual({ Father: -200, Mother: 200 });
    expect(await ledger.transactions()).toMatchObject([
      { date: '2026-01-09', items: [{ amount: -1600 }, { amount: -400 }] },
    ]);
    expect(form()).toMatchObject({ date: 'yesterday', description: '', detailed: false });
    expect(fields.isChanged()).toBe(false);
  });

  it('keeps the letters typed during a save for the next description', async () => {
    const { editor, type, form } = await openEditor(await family());
    type(groceries);
    const saving = editor.save();
    editor.typeAhead('B');
    await saving;
    expect(form().description).toBe('B');
  });

  it('splits 1.00 three ways without losing a cent, just as it previewed', async () => {
    const ledger = await family();
    const { editor, type, preview } = await openEditor(ledger);
    type({ ...groceries, amount: '1', split: { Father: 1, Mother: 1, Son: 1 } });
    const borne = Object.values(preview()).map(([, part]) => part);
    expect(borne.toSorted((left, right) => left - right)).toEqual([-34, -33, -33]);
    await editor.save();
    expect(Object.values((await ledger.transactions())[0].items[0].allocations)).toEqual(borne);
  });

  it('says by how much the items miss the amount paid, and keeps what was typed', async () => {
    const ledger = await family();
    const { editor, fields, type, addItem, form, state } = await openEditor(ledger);
    type(groceries);
    addItem({ amount: '4' });
    fields.setItem(0, { amount: '15' });
    await editor.save();
    expect(editor.read().problems).toEqual({ lines: '1.00 is left to assign' });
    expect([state().refusals, amountsOf(form().items)]).toEqual([1, ['15', '4']]);
    fields.setItem(0, { amount: '18.50' });
    expect(editor.read().problems).toEqual({ lines: 'The items are 2.50 too much' });
    expect(await ledger.transactions()).toEqual([]);
  });

  it('names each field at fault', async () => {
    const { editor, fields, type } = await openEditor(await family());
    fields.set({ date: '2/30' });
    type({ amount: '1.005' });
    expect(editor.read().problems).toMatchObject({
      date: 'That month has no day 30',
      'movements.0.amount': 'This takes at most 2 decimals',
      'items.0.categoryId': 'Choose a category',
    });
  });

  it('adds the items up when the total is left empty, less a discount, and drops an unused line', async () => {
    const ledger = await family();
    const { editor, fields, type, addItem } = await openEditor(ledger);
    type({ category: 'Groceries' });
    fields.setItem(0, { amount: '12.40+3*2' });
    addItem({ description: 'Voucher', amount: '-2' });
    addItem({});
    await editor.save();
    const [{ movements, items }] = await ledger.transactions();
    expect([amountsOf(movements), amountsOf(items)]).toEqual([[-1640], [-1840, 200]]);
  });

  it.each([
    ['percent', { Father: '62.5', Mother: '37.5%' }, [-1250, -750]],
    ['amounts', { Father: '13.01', Mother: '6.99' }, [-1301, -699]],
    ['weights', { Father: '3', Mother: '1', Son: '0' }, [-1500, -500]],
  ])('splits by %s, and reopens that way', async (mode, parts, allocations) => {
    const ledger = await family();
    const { editor, fields, type } = await openEditor(ledger);
    type(groceries);
    fields.setItem(0, { split: { mode, parts: ledger.weights(parts) } });
    await editor.save();
    const [saved] = await ledger.transactions();
    expect(Object.values(saved.items[0].allocations)).toEqual(allocations);
    expect((await openEditor(ledger, { edit: saved.id })).form().items[0].split.mode).toBe(mode);
  });

  it.each([
    ['percent', { Father: '60', Mother: '30' }, 'The parts come to 90.00%, not 100%'],
    ['amounts', { Father: '13', Mother: '6' }, 'The parts come to 19.00, not 20.00'],
    ['weights', { Father: '0' }, 'Give at least one person a part'],
    ['weights', { Father: '1.5' }, 'A share is a whole number, such as 1 or 2'],
    ['weights', { Father: '-1', Mother: '2' }, 'A weight cannot be negative, but one is -1'],
  ])('refuses a split by %s of %o', async (mode, parts, problem) => {
    const ledger = await family();
    const { editor, fields, type } = await openEditor(ledger);
    type(groceries);
    fields.setItem(0, { split: { mode, parts: ledger.weights(parts) } });
    expect(editor.read().problems).toEqual({ 'items.0.split': problem });
  });

  it('records paying back as a transfer, which is no spending', async () => {
    const ledger = await family();
    await ledger.record(paidFrom("Mother's checking").item(-10000, parents));
    const { editor, fields, type } = await openEditor(ledger);
    fields.setKind('transfer');
    type({ amount: '50', account: "Father's checking" });
    fields.setAccount(1, ledger.account("Father's checking").id);
    expect(editor.read().problems).toEqual({ 'movements.1.accountId': 'Choose a different account' });
    fields.setAccount(1, ledger.account("Mother's checking").id);
    await editor.save();
    const { categories, wash } = await ledger.summary();
    expect([categories.Groceries.total, wash]).toEqual([-10000, {}]);
  });

  it('turns to money in for an income category or a plus, but not against the user’s choice', async () => {
    const { fields, type, form, editor } = await openEditor(await family());
    type({ category: 'Salary' });
    expect(kindOf(form())).toBe('in');
    type({ amount: '-5' });
    expect(amountsOf(editor.read().draft.items)).toEqual([-500]);
    editor.clear();
    type({ amount: '+5', category: 'Toys' });
    expect(amountsOf(editor.read().draft.items)).toEqual([500]);
    expect(fields.isChanged()).toBe(true);
  });

  it('splits by the category’s default, or else as the account is owned', async () => {
    const categories = [...FAMILY.categories, { name: 'Comics', kind: 'expense', defaultSplit: { Son: 1 } }];
    const { type, preview } = await openEditor(await family({ categories }));
    type({ ...groceries, account: "Mother's checking" });
    expect(preview()).toEqual({ Mother: [-2000, -2000, 0] });
    type({ category: 'Comics' });
    expect(preview()).toEqual({ Mother: [-2000, 0, 2000], Son: [0, -2000, -2000] });
  });

  it('adds a category without leaving the form, even if Enter follows at once', async () => {
    const ledger = await family();
    const { editor, fields, type } = await openEditor(ledger);
    type({ amount: '7' });
    void fields.addCategory(0, '<b>Tom & Ann</b>');
    await editor.save();
    expect((await ledger.summary()).categories['<b>Tom & Ann</b>'].total).toBe(-700);
  });

  it.each([
    ['de-DE', 'EUR', '1.234,50 €', '3.7.25', -123450, '2025-07-03'],
    ['en-US', 'USD', '$1,234.50', '3/7', -123450, '2026-03-07'],
    ['ja-JP', 'JPY', '１，２００円', '昨日', -1200, '2026-01-09'],
    ['en-GB', 'KWD', 'KWD 1.250', '3/7', -1250, '2026-07-03'],
  ])('reads what is typed in %s with %s', async (locale, currency, amount, date, units, day) => {
    const { editor, fields, type } = await openEditor(await family({ currency }), {}, { locale });
    fields.set({ date });
    type({ ...groceries, amount });
    expect(editor.read().draft).toMatchObject({ date: day, items: [{ amount: units }] });
  });

  it('takes cents without the point once that is set', async () => {
    const { editor, session, type } = await openEditor(await family());
    session.preferences.setCentsWithoutPoint(true);
    type({ ...groceries, amount: '1240' });
    expect(editor.read().draft.items[0].amount).toBe(-1240);
  });

  it('dates an evening in Los Angeles by the day there', async () => {
    vi.stubEnv('TZ', 'America/Los_Angeles');
    onTestFinished(() => void vi.unstubAllEnvs());
    const ledger = await family();
    const { editor, session, type } = await openEditor(ledger, {}, { now: new Date('2025-07-04T00:31Z') });
    type(groceries);
    await editor.save();
    expect(session.format.date((await ledger.transactions())[0].date)).toBe('Jul 3, 2025');
  });
});

describe('filling in from last time', () => {
  async function afterToyShop() {
    const ledger = await family();
    await ledger.record(
      paidFrom("Father's checking").called('Toy shop').item(-900, { Son: 1 }, 'Toys').item(-100, parents),
    );
    return { ledger, ...(await openEditor(ledger)) };
  }

  it('offers one line like the largest item, and all the items on request', async () => {
    const { ledger, editor, fields, preview } = await afterToyShop();
    editor.suggestions.type('TOY');
    await expect.poll(() => editor.suggestions.state.getState().completes, soon).toBe(true);
    editor.suggestions.take(editor.suggestions.state.getState().found[0]);
    expect(preview()).toEqual({ Father: [-1000, 0, 1000], Son: [0, -1000, -1000] });
    expect(editor.read().draft).toMatchObject({
      date: '2026-01-10',
      description: 'Toy shop',
      items: [{ categoryId: ledger.category('Toys').id }],
    });
    fields.copyModel();
    expect(amountsOf(editor.read().draft.items)).toEqual([-900, -100]);
  });

  it('keeps up with someone who types faster than the ledger answers, and leaves their choices alone', async () => {
    const { ledger, editor, type } = await afterToyShop();
    editor.suggestions.type('toy shop');
    type({ amount: '5', account: 'Joint wallet' });
    await editor.save();
    expect((await ledger.transactions())[0]).toMatchObject({
      description: 'Toy shop',
      movements: [{ accountId: ledger.account('Joint wallet').id, amount: -500 }],
      items: [{ categoryId: ledger.category('Toys').id, split: ledger.weights({ Son: 1 }) }],
    });
  });
});

describe('reopening', () => {
  it.each([
    ['a 2:1:1 split', paidFrom('Joint wallet').item(-50000, { Father: 2, Mother: 1, Son: 1 })],
    ['weights not in lowest terms', paidFrom('Joint wallet').item(-999, { Father: 6000, Mother: 4000 })],
    ['pay', paidFrom("Mother's checking").by('Mother').item(300000, parents, 'Salary')],
    ['a transfer', transfer('Joint wallet', "Son's wallet", 501)],
    ['a transfer that names the receiver first', transfer('Joint wallet', "Son's wallet", -501)],
    ['an allowance', new Receipt().item(-1000, parents, 'Allowance').item(1000, { Daughter: 1 }, 'Allowance')],
    ['lines of zero', paidFrom('Joint wallet').item(-5, parents).item(0, parents)],
  ])('and saving %s changes only what was changed', async (_, receipt) => {
    const ledger = await family();
    const before = await ledger.record(receipt);
    const { editor, fields, state } = await openEditor(ledger, { edit: before.id });
    fields.set({ description: 'Renamed' });
    await editor.save();
    expect(await ledger.transactions()).toEqual([{ ...before, version: 2, description: 'Renamed' }]);
    expect(state().phase).toBe('closed');
  });

  it('keeps the odd weights of an account that is touched twice, in an edit and in a duplicate', async () => {
    const ledger = await family();
    const accountId = ledger.account('Joint wallet').id;
    const movements = [
      { accountId, amount: 1000, weights: ledger.weights({ Father: 1 }) },
      { accountId, amount: -1000, weights: ledger.weights({ Mother: 1 }) },
    ];
    const { transaction } = await ledger.client.transactions.create({
      key: 'owners',
      date: '2026-01-03',
      description: '',
      movements,
    });
    const editing = await openEditor(ledger, { edit: transaction.id });
    editing.type({ description: 'New owners' });
    await editing.editor.save();
    await (await openEditor(ledger, { copy: transaction.id })).editor.save();

    const [copy, edited] = await ledger.transactions();
    expect(edited.movements).toEqual(transaction.movements);
    expect(copy).toMatchObject({ date: '2026-01-10', description: 'New owners', movements });
  });
});
