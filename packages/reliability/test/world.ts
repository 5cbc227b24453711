import { join } from 'node:path';
import { openLedger } from '@lek/backend';
import { ORMS } from '@lek/contract/orms';
import { checkWhole } from '@lek/backend/backups';
import { refusalFrom } from '@lek/contract';
import { expect } from 'vitest';
import { isFairDivision, Model, summaryOf } from './model.ts';

/** One operation's random choices, as small numbers so that a failing case can be shrunk. */
export class Choices {
  constructor(numbers) {
    this.numbers = numbers;
    this.taken = 0;
  }

  below(limit) {
    const round = Math.floor(this.taken / this.numbers.length);
    return Math.floor(this.numbers[this.taken++ % this.numbers.length] / (1 + round * 7)) % limit;
  }

  oneIn(chances) {
    return this.below(chances) === chances - 1;
  }

  /** Often one of the last few, so that operations meet on the same records. */
  of(values) {
    return values.at(-1 - this.below(this.oneIn(2) ? values.length : Math.min(values.length, 3)));
  }

  date() {
    return new Date(Date.UTC(2025, 11, 20 + this.below(80))).toISOString().slice(0, 10);
  }
}

/** The real service and the model, side by side. */
export class World {
  model = new Model();
  names = 0;
  outcomes = {};

  constructor({ location, orm, folder }) {
    Object.assign(this, { location, orm, folder });
  }

  async open() {
    this.ledger = await openLedger({
      location: this.location,
      orm: this.orm,
      create: 'USD',
      backupRoot: () => join(this.folder, 'backups'),
    });
    this.client = this.ledger.client();
  }

  async reopenOnNextOrm() {
    await this.ledger.close();
    this.orm = ORMS[(ORMS.indexOf(this.orm) + 1) % ORMS.length];
    await this.open();
  }

  async setUp() {
    await this.open();
    const { family } = await this.client.family.setUp({
      participants: ['Ann', 'Bo', 'Cy'].map((name) => ({ name })),
      accounts: [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
        [1, 1, 0],
        [3, 2, 2],
      ].map((owners, index) => ({ name: `Account ${index}`, kind: 'asset', owners })),
      categories: [
        { name: 'Adjustments', kind: 'equity' },
        { name: 'Gifts of ownership', kind: 'equity' },
        { name: 'Food', kind: 'expense' },
      ],
    });
    this.people = family.participants.map(({ id }) => id);
    [this.adjustmentsId, this.giftsId, this.foodId] = family.categories.map(({ id }) => id);
    await this.client.rules.save({ text: 'from the bank', categoryId: this.foodId });
    for (const account of family.accounts) this.model.records.set(`account:${account.id}`, account);
    for (const category of family.categories) this.model.records.set(`category:${category.id}`, category);
  }

  /**
   * Makes a call, and holds its outcome against `predict`, which makes the same change to a copy of the model and
   * throws the code of a refusal. `predict` is given the reply, from which it may take ids that the service chose.
   */
  async expectSame(call, predict, { undoable = true } = {}) {
    const reply = await call.catch((error) => refusalFrom(error) ?? Promise.reject(error));
    const refusal = reply instanceof Error ? reply.code : undefined;
    const model = this.model.copy();
    let changes, predicted;
    try {
      changes = predict(model, refusal ? undefined : reply);
    } catch (error) {
      if (!/^[A-Z_ ]+$/.test(error.message)) throw error;
      predicted = expect.toBeOneOf(error.message.split(' '));
    }
    expect({ refusal, message: reply.message }).toMatchObject({ refusal: predicted });
    this.outcomes[refusal ?? 'done'] = (this.outcomes[refusal ?? 'done'] ?? 0) + 1;
    if (refusal) return;

    expect(reply.revision === null).toBe(changes.length === 0);
    this.model = model;
    await this.#learnOddCents(changes);
    if (undoable && changes.length > 0) model.writes.push({ revision: reply.revision, changes });
  }

  /** Once the model has seen how a transaction was divided, it holds the product to that. */
  async #learnOddCents(changes) {
    for (const [id, own] of Map.groupBy(
      changes.filter(({ kind }) => kind === 'transaction'),
      (change) => change.id,
    )) {
      const last = own.at(-1);
      if (!last.after) continue;
      const { postId, ...stored } = await this.client.transactions.get({ id });
      expect(stored).toMatchObject(last.after);
      expect(
        stored.movements.filter(({ amount, weights, shares }) => !isFairDivision(amount, weights, shares)),
      ).toEqual([]);
      expect(
        stored.items.filter(({ amount, split, allocations }) => !isFairDivision(amount, split, allocations)),
      ).toEqual([]);
      for (const change of own) {
        const inState = (state) =>
          state && {
            ...stored,
            version: state.version,
            movements: stored.movements.map((movement, index) => ({ ...movement, tick: state.movements[index].tick })),
          };
        if (change !== own[0]) change.before = inState(change.before);
        change.after = inState(change.after);
      }
      this.model.records.set(`transaction:${id}`, stored);
    }
  }

  async compareEverything() {
    const { client, model } = this;
    const stored = [];
    for (let after; after !== null;) {
      const page = await client.transactions.list({ after, limit: 60 });
      stored.push(...page.transactions);
      after = page.next;
    }
    expect(stored).toEqual(model.transactions());
    expect(await client.reports.summary({})).toEqual(summaryOf(stored));
    expect(await client.family.get()).toMatchObject({
      accounts: model.all('account'),
      categories: model.all('category'),
    });
    expect((await client.posts.list({ limit: 500 })).posts.toReversed()).toEqual(model.all('post'));
    const receipts = await client.receipts.list({ transactionIds: stored.slice(0, 500).map(({ id }) => id) });
    expect(receipts.toSorted((left, right) => left.id - right.id)).toMatchObject(model.all('receipt'));
    const budgets = await client.budgets.report({ from: '2025-12', to: '2026-03' });
    expect(budgets.flatMap((line) => line.budgets).toSorted((left, right) => left.id - right.id)).toMatchObject(
      model.all('budget'),
    );
  }

  async problems() {
    return (await checkWhole(this.ledger.ledger.store, this.location)).problems;
  }
}
