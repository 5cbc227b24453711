import { LedgerDocument } from '@lek/formats/document';
import { importDocument } from '@lek/service/document';
import { expect } from 'vitest';
import { isFairDivision, sum, summaryOf } from './model.ts';
import { add, anyDraft, anyWeights } from './transaction-operations.ts';

const heldIn = (model, accountId) =>
  summaryOf(model.transactions()).accounts.find(({ id }) => id === accountId) ?? { total: 0, by: {} };

export const ledgerOperations = {
  undo(world, choices) {
    if (world.model.writes.length === 0) return undefined;
    const write = choices.of(world.model.writes);
    return world.expectSame(world.client.history.revert(write), (model) => model.undo(write));
  },

  post(world, choices) {
    const through = choices.date();
    return world.expectSame(world.client.posts.create({ through }), (model, reply) => {
      const count = model.transactions().filter(({ date, postId }) => date <= through && !postId).length;
      expect(reply.count).toBe(count);
      const id = model.all('post').length + 1;
      return count === 0
        ? []
        : model.put('post', id, { ...reply.post, id, version: 0, through, lastTransactionId: model.lastNumber });
    });
  },

  reopenPost(world, choices) {
    const posts = world.model.all('post');
    if (posts.length === 0) return undefined;
    const post = choices.oneIn(4) ? choices.of(posts) : posts.at(-1);
    return world.expectSame(world.client.posts.reopen(post), (model) => model.put('post', post.id, undefined));
  },

  addCategory(world) {
    const name = `Category ${++world.names}`;
    return world.expectSame(
      world.client.family.save({ categories: [{ name, kind: 'expense' }] }),
      (model, { family }) => {
        const { id } = family.categories.at(-1);
        return model.put('category', id, { id, name, kind: 'expense', archived: false, defaultSplit: null });
      },
    );
  },

  changeCategory(world, choices) {
    const categories = world.model.all('category').slice(3);
    if (categories.length === 0) return undefined;
    const [stored, removing, isStale] = [choices.of(categories), choices.oneIn(2), choices.oneIn(6)];
    const row = { ...stored, name: `Category ${++world.names}`, version: stored.version + Number(isStale) };
    return world.expectSame(
      world.client.family.save(removing ? { remove: { categories: [row] } } : { categories: [row] }),
      (model) => {
        if (isStale) throw new Error('CONFLICT');
        return model.put('category', stored.id, removing ? undefined : row);
      },
    );
  },

  /** The first three accounts stay personal, so that there is always a way to settle. */
  async newOwners(world, choices) {
    const stored = choices.of(world.model.all('account').slice(3));
    const owners = { ...anyWeights(world, choices), [world.people[0]]: 4 + ++world.names, [world.people[1]]: 1 };
    const [date, difference] = [choices.date(), choices.of(['owed', 'given'])];
    const held = heldIn(world.model, stored.id);
    const call = world.client.family.save({ accounts: [{ ...stored, owners, redivide: { date, difference } }] });
    await call;
    const now = (await world.client.reports.summary({})).accounts.find(({ id }) => id === stored.id)?.by ?? {};
    expect(
      isFairDivision(held.total, owners, { ...Object.fromEntries(Object.keys(owners).map((id) => [id, 0])), ...now }),
    ).toBe(true);

    await world.expectSame(call, (model) => {
      const movements = world.people
        .map((id) => ({ accountId: stored.id, amount: (now[id] ?? 0) - (held.by[id] ?? 0), weights: { [id]: 1 } }))
        .filter(({ amount }) => amount !== 0);
      const items =
        difference === 'given'
          ? movements.map(({ amount, weights }) => ({ categoryId: world.giftsId, amount, split: weights }))
          : [];
      return [
        ...model.put('account', stored.id, { ...stored, owners }),
        ...(movements.length > 0 ? add(model, { date, movements, items }) : []),
      ];
    });
  },

  async settle(world, choices) {
    const date = choices.date();
    const payments = await world.client.settle.plan({ date });
    const washOf = (id) => summaryOf(world.model.transactions()).wash[id] ?? 0;
    const paidBy = (id) =>
      sum(payments.map(({ fromId, toId, amount }) => amount * (Number(fromId === id) - Number(toId === id))));
    expect(world.people.map((id) => washOf(id) + paidBy(id))).toEqual([0, 0, 0]);
    if (payments.length === 0) return;

    const { routes, ...payment } = choices.of(payments);
    const { fromAccountId, toAccountId, amountMoved } = choices.of(routes);
    const expected = world.people.map(
      (id) => washOf(id) + payment.amount * (Number(payment.fromId === id) - Number(payment.toId === id)),
    );
    const key = `payment ${++world.names}`;
    const movements = [
      { accountId: fromAccountId, amount: -amountMoved },
      { accountId: toAccountId, amount: amountMoved },
    ];
    await world.expectSame(world.client.settle.record({ ...payment, fromAccountId, toAccountId, date, key }), (model) =>
      add(model, { date, movements, items: [] }, key),
    );
    expect(world.people.map(washOf)).toEqual(expected);
  },

  async setBudget(world, choices) {
    const budget = {
      categoryId: choices.of(world.model.all('category').slice(2)).id,
      from: choices.date().slice(0, 7),
      amount: -++world.names,
    };
    const replaces = world.model
      .all('budget')
      .find(({ categoryId, from }) => categoryId === budget.categoryId && from === budget.from);
    const call = world.client.budgets.set({ budgets: [{ ...budget, replaces }] });
    await call;
    const line = (await world.client.budgets.report({ from: budget.from, to: budget.from })).find(
      ({ categoryId }) => categoryId === budget.categoryId,
    );
    const items = world.model
      .transactions()
      .filter(({ date }) => date.startsWith(budget.from))
      .flatMap((transaction) => transaction.items);
    const actual = sum(items.filter(({ categoryId }) => categoryId === budget.categoryId).map(({ amount }) => amount));
    expect(line.months).toMatchObject([{ planned: budget.amount, actual }]);
    const { id } = line.budgets.find(({ from }) => from === budget.from);
    await world.expectSame(call, (model) => model.put('budget', id, { ...budget, id }));
  },

  /** Makes a weekly series if there is none, and has two callers record what is due at once. */
  async recordDue(world, choices) {
    if (world.model.all('series').length === 0) {
      const { date: start, ...template } = anyDraft(world, choices);
      template.items = template.items.map((item) => ({ ...item, categoryId: world.foodId }));
      const { series } = await world.client.recurring.create({
        key: `series ${++world.names}`,
        start,
        every: 1,
        unit: 'week',
        template,
      });
      world.model.put('series', series.id, { id: series.id, next: start, template });
    }
    const through = choices.date();
    const both = Promise.all([1, 2].map(() => world.client.recurring.recordDue({ through })));
    const call = both.then((replies) => replies.find(({ revision }) => revision !== null) ?? replies[0]);
    const predict = (model) => {
      const [series] = model.all('series');
      const changes = [];
      let date = series.next;
      for (; date <= through; date = new Date(Date.parse(date) + 7 * 86_400_000).toISOString().slice(0, 10))
        changes.push(...add(model, { ...series.template, date }));
      model.put('series', series.id, { ...series, next: date });
      return changes;
    };
    await world.expectSame(call, predict, { undoable: false });
  },

  /** Some of the document's keys may be in use, and its last transaction may be wrong. */
  async importDocument(world, choices) {
    const [account, category] = [choices.of(world.model.all('account')), choices.of(world.model.all('category'))];
    const keys = [...new Set([1, 2, 3].map(() => `key ${choices.below(150)}`))];
    const [date, isWrong] = [choices.date(), choices.oneIn(4)];
    const transactions = keys.map((key) => ({
      key,
      date,
      description: 'Imported',
      movements: [{ account: account.name, amount: isWrong && key === keys.at(-1) ? -1 : -101 }],
      items: [{ category: category.name, amount: -101, split: { Ann: 1, Bo: 1 } }],
    }));
    const split = { [world.people[0]]: 1, [world.people[1]]: 1 };
    const draft = {
      date,
      movements: [{ accountId: account.id, amount: -101 }],
      items: [{ categoryId: category.id, amount: -101, split }],
    };
    await world.expectSame(
      importDocument(world.ledger.ledger, await LedgerDocument.of({ lek: 1, currency: 'USD', transactions })),
      (model) => {
        if (isWrong) throw new Error('INVALID');
        return keys.filter((key) => !model.isKeyUsed(key)).flatMap((key) => add(model, draft, key));
      },
    );
  },

  /**
   * Statements overlap, and no typed amount is like theirs, so each row is added once, even if its transaction has
   * since been deleted. The descriptions are those of the rule that the world sets up.
   */
  importStatement(world, choices) {
    const [account] = world.model.all('account');
    const first = choices.below(25);
    const rows = Array.from({ length: 1 + choices.below(3) }, (_, index) => first + index).map((row) => ({
      row,
      date: `2026-01-${String(row + 1).padStart(2, '0')}`,
      amount: -100 * (1_000_000 + row),
    }));
    const content = btoa(
      `Date,Description,Amount\n${rows.map(({ date, amount }) => `${date},From the bank,${amount / 100}.00\n`).join('')}`,
    );
    return world.expectSame(
      world.client.imports.apply({ content, accounts: [account.id] }),
      (model) =>
        rows
          .filter(({ row }) => !model.get('bankRow', row))
          .flatMap(({ row, date, amount }) => [
            ...add(model, {
              date,
              movements: [{ accountId: account.id, amount, tick: 'ticked' }],
              items: [{ categoryId: world.foodId, amount, split: account.owners }],
            }),
            ...model.put('bankRow', row, { id: row }),
          ]),
      { undoable: false },
    );
  },

  async ask(world, choices) {
    const account = choices.of(world.model.all('account'));
    const [from, to] = [choices.date(), choices.date()].toSorted((left, right) => left.localeCompare(right));
    const [criteria, fits] = choices.of([
      [{ dates: { from, to } }, ({ date }) => date >= from && date <= to],
      [{ before: to }, ({ date }) => date < to],
      [{ posts: { kind: 'unposted' } }, ({ postId }) => postId === null],
      [
        { text: 'BACK', dates: { to } },
        (found) => found.date <= to && [found, ...found.items].some(({ description }) => description.includes('Bäck')),
      ],
      [{ accountId: account.id }, ({ movements }) => movements.some(({ accountId }) => accountId === account.id)],
    ]);
    const all = world.model.transactions();
    expect(await world.client.reports.summary({ criteria })).toEqual(summaryOf(all.filter(fits)));

    let balance = 0;
    const register = all
      .toReversed()
      .flatMap((transaction) =>
        transaction.movements
          .filter(({ accountId }) => accountId === account.id)
          .map(({ id, amount }) => ({ transaction, movementId: id, balance: (balance += amount) })),
      );
    const { rows } = await world.client.accounts.register({ accountId: account.id, criteria, limit: 500 });
    expect(rows).toMatchObject(register.filter(({ transaction }) => fits(transaction)).toReversed());
  },

  /** Makes a backup, or goes back to the last one. */
  async backUpOrRestore(world) {
    if (!world.backup) {
      world.backup = { ...(await world.client.backups.create()).backups[0], model: world.model.copy() };
      return;
    }
    await world.client.backups.restore({ name: world.backup.name });
    const [{ version }] = (await world.client.family.get()).accounts;
    const given = ['transaction', 'account', 'category'].flatMap((kind) => world.model.all(kind));
    expect(version).toBeGreaterThan(Math.max(...given.map((record) => record.version)));
    world.model = world.backup.model.restoredOver(world.model, version);
    world.backup = undefined;
    await world.compareEverything();
  },

  reopen: (world) => world.reopenOnNextOrm(),
};
