import {
  addressFrom,
  accountGroups,
  CANCELLED,
  createFormat,
  createQuery,
  createTyping,
  criteriaFrom,
  hashOf,
  links,
  steppedPeriod,
} from '@lek/presenters';
import { paidFrom, parents } from '@lek/testing';
import { describe, expect, it } from 'vitest';
import { soon, family, loaded, openWindow, withCall } from './window.ts';

const shopping = paidFrom('Joint wallet').item(-2000, parents);
const wallet = (session) => accountGroups(session.state.getState())[0].accounts[0].balance;

describe('a session', () => {
  it('shows another process’s write, as the family’s or as one person’s share', async () => {
    const ledger = await family();
    const { session } = await openWindow(ledger.client);
    await (await ledger.reopen('typeorm')).record(shopping);
    await expect.poll(() => wallet(session), soon).toBe(-2000);
    session.showPerson(ledger.participant('Father').id);
    expect(wallet(session)).toBe(-1000);
  });

  it('catches up with what it missed while the line was down', async () => {
    const ledger = await family();
    const cut = Promise.withResolvers();
    let calls = 0;
    async function* firstEventOnly(events) {
      yield (await events.next()).value;
      await cut.promise;
      throw new TypeError('Failed to fetch');
    }
    const client = withCall(ledger.client, 'history', 'watch', async (input, options) => {
      const events = await ledger.client.history.watch(input, options);
      return ++calls === 1 ? firstEventOnly(events) : events;
    });
    const { session } = await openWindow(client);
    cut.resolve();
    await expect.poll(() => session.state.getState().link, soon).toBe('lost');
    await ledger.record(shopping);
    await expect.poll(() => [session.state.getState().link, wallet(session)], soon).toEqual(['live', -2000]);
  });

  it('undoes and redoes several steps on one transaction', async () => {
    const ledger = await family();
    const { session, notice } = await openWindow(ledger.client);
    const { transactions } = ledger.client;
    const draft = ledger.draft(shopping);
    const { transaction } = await session.write('Added', transactions.create({ ...draft, key: 'one' }));
    await session.write(
      'Renamed',
      transactions.update({ ...draft, id: transaction.id, version: 1, description: 'Shop' }),
    );
    const descriptions = async () => (await ledger.transactions()).map(({ description }) => description);

    await Promise.all([session.undo.undo(), session.undo.undo()]);
    expect([await descriptions(), notice()]).toEqual([[], 'Undone: Added']);
    await session.undo.redo();
    expect(await descriptions()).toEqual(['Supermarket']);
    await session.undo.redo();
    expect(await descriptions()).toEqual(['Shop']);
  });

  it('says why an undo was refused', async () => {
    const ledger = await family();
    const { session, notice } = await openWindow(ledger.client);
    await session.write('Added', ledger.client.transactions.create({ ...ledger.draft(shopping), key: 'one' }));
    await ledger.client.posts.create({ through: '2026-01-10' });
    await session.undo.undo();
    expect(notice()).toContain('is in post 1');
  });
});

describe('a query', () => {
  it('follows the address, Back included, and drops an answer that comes late', async () => {
    const { session, show, bar } = await openWindow((await family()).client, { at: '#/list?text=slow' });
    const slow = Promise.withResolvers();
    const load = (text) => (text === 'slow' ? slow.promise : Promise.resolve(text));
    const query = show(createQuery(session, { kinds: [], input: () => session.navigation.criteria().text, load }));
    bar.followLink('#/list?text=quick');
    await loaded(query);
    slow.resolve('slow');
    await slow.promise;
    expect(query.state.getState().data).toBe('quick');
    bar.back();
    expect((await loaded(query)).data).toBe('slow');
  });

  /** Each load waits for the test to answer it. */
  async function answeredByHand() {
    const { session, show, bar } = await openWindow((await family()).client, { at: '#/list?text=May' });
    const loads = [];
    function load(_text, { signal }) {
      loads.push({ ...Promise.withResolvers(), signal });
      return loads.at(-1).promise;
    }
    const query = createQuery(session, { kinds: [], input: () => session.navigation.criteria().text, load });
    // The first event of a session reloads every query.
    await new Promise((resolve) => session.onChange([], resolve));
    return { query: show(query), loads, bar };
  }

  it('keeps what it shows when refreshing that fails or is cancelled, but not under another heading', async () => {
    const { query, loads, bar } = await answeredByHand();
    loads[0].resolve('May’s figures');
    await loaded(query);

    void query.reload();
    loads[1].reject(new Error('the line is down'));
    expect(await loaded(query)).toMatchObject({ data: 'May’s figures', problem: { code: 'UNEXPECTED' } });

    void query.reload();
    query.cancel();
    expect(await loaded(query)).toEqual({ data: 'May’s figures', busy: false, problem: CANCELLED });
    expect(loads[2].signal.aborted).toBe(true);

    bar.followLink('#/list?text=June');
    expect(query.state.getState()).toEqual({ data: 'May’s figures', busy: true, problem: null });
    loads[3].reject(new Error('the line is down'));
    expect(await loaded(query)).toMatchObject({ data: undefined, problem: { code: 'UNEXPECTED' } });
  });

  it('asks again after a write during its first load, and ends a reload only with the latest answer', async () => {
    const { query, loads, bar } = await answeredByHand();
    const reloaded = query.reload().then(() => query.state.getState().data);
    expect(loads.map(({ signal }) => signal.aborted)).toEqual([true, false]);

    bar.followLink('#/list?text=June');
    setTimeout(() => loads[2].resolve('June’s figures'), 10);
    expect(await reloaded).toBe('June’s figures');
  });
});

describe('an address', () => {
  it.each([
    { dates: { from: '2026-01-01', to: '2026-01-31' }, before: '2026-01-20', text: '50% & <b>#1?' },
    { numbers: { from: 3, to: 3 }, amounts: { from: 0 }, participantId: 1, accountId: 2, categoryId: 3 },
    { posts: { kind: 'unposted' } },
    { posts: { kind: 'posted' } },
    { posts: { kind: 'posted', to: 4 } },
    { posts: { kind: 'since', from: 2 } },
    {},
  ])('carries %j', (criteria) => {
    expect(criteriaFrom(addressFrom(hashOf(links.transactions(criteria))).params)).toEqual(criteria);
  });

  it('leaves out what makes no sense', () => {
    expect(criteriaFrom(addressFrom('#/transactions?from=2026-02-30&account=x&amounts=1.5..&posts=%').params)).toEqual(
      {},
    );
  });

  it('steps a period by its own length', () => {
    expect(steppedPeriod({ from: '2024-03-01', to: '2024-03-31' }, -1)).toEqual({
      from: '2024-02-01',
      to: '2024-02-29',
    });
    expect(steppedPeriod({ from: '2024-03-04', to: '2024-03-10' }, 1)).toEqual({
      from: '2024-03-11',
      to: '2024-03-17',
    });
  });
});

describe('figures and dates', () => {
  it('are exact up to the largest total', () => {
    expect(createFormat('en-US', 'USD').amount(Number.MAX_SAFE_INTEGER)).toBe('90,071,992,547,409.91');
    expect(createFormat('de-DE', 'KWD').amount(-1234567)).toBe('-1.234,567');
    expect(createFormat('ja-JP', 'JPY').currency(1200)).toBe('￥1,200');
  });

  it.each([
    'en-US',
    'en-IN',
    'de-DE',
    'de-CH',
    'fr-FR',
    'sv-SE',
    'ja-JP',
    'ko-KR',
    'ar-KW',
    'fa-IR',
    'th-TH',
    'hu-HU',
    'bg-BG',
  ])('read back as they are shown in %s', (locale) => {
    for (const currency of ['EUR', 'JPY', 'KWD']) {
      const typing = createTyping({ locale, currency, today: () => '2026-01-10', centsWithoutPoint: () => false });
      for (const units of [1250, -123456789]) {
        expect(typing.amount(typing.amountText(units))).toEqual({ value: units });
        expect(typing.amount(createFormat(locale, currency).amount(units))).toEqual({ value: units });
      }
      expect(typing.date(typing.dateText('2025-07-03'))).toEqual({ value: '2025-07-03' });
    }
  });
});
