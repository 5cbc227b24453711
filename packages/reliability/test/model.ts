import { isDeepStrictEqual } from 'node:util';

// What the ledger should hold, in plain objects. It imports nothing of the product's, so it shares none of its arithmetic.

const withoutVersion = (record) => record && { ...record, version: 0 };
const withoutTicks = (record) =>
  withoutVersion({ ...record, movements: record.movements.map((movement) => ({ ...movement, tick: '' })) });

export const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

function addInto(totals, parts, sign = 1) {
  for (const [id, amount] of Object.entries(parts)) {
    totals[id] = (totals[id] ?? 0) + sign * amount;
    if (totals[id] === 0) delete totals[id];
  }
  return totals;
}

/** The model does not say who gets an odd cent, only that the parts are whole, add up and are close to exact. */
export function isFairDivision(amount, weights, parts) {
  const whole = sum(Object.values(weights));
  const isClose = (id) => Number.isInteger(parts[id]) && Math.abs(parts[id] * whole - amount * weights[id]) < 2 * whole;
  return (
    isDeepStrictEqual(Object.keys(parts), Object.keys(weights)) &&
    Object.keys(parts).every(isClose) &&
    sum(Object.values(parts)) === amount
  );
}

export function summaryOf(transactions) {
  const linesOf = (lines, subject, parts) =>
    [...Map.groupBy(lines, (line) => line[subject])]
      .map(([id, group]) => ({
        id,
        total: sum(group.map(({ amount }) => amount)),
        by: group.reduce((by, line) => addInto(by, line[parts]), {}),
      }))
      .filter(({ by }) => Object.keys(by).length > 0)
      .toSorted((left, right) => left.id - right.id);
  const movements = transactions.flatMap((transaction) => transaction.movements);
  const items = transactions.flatMap((transaction) => transaction.items);
  const netWorth = items.reduce((totals, item) => addInto(totals, item.allocations), {});
  return {
    accounts: linesOf(movements, 'accountId', 'shares'),
    categories: linesOf(items, 'categoryId', 'allocations'),
    wash: movements.reduce((totals, movement) => addInto(totals, movement.shares, -1), { ...netWorth }),
    netWorth,
  };
}

export class Model {
  /** By `kind:id`. Records are never changed in place. */
  records = new Map();
  /** Each posted transaction's post, which is outside its version. */
  postOf = new Map();
  lastNumber = 0;
  restoredVersion = 0;
  /** The writes that can be undone, each with its revision and its changes. */
  writes = [];

  copy() {
    return Object.assign(new Model(), {
      records: new Map(this.records),
      postOf: new Map(this.postOf),
      lastNumber: this.lastNumber,
      restoredVersion: this.restoredVersion,
      writes: [...this.writes],
    });
  }

  /** This state, as a restore over `replaced` leaves it. */
  restoredOver(replaced, version) {
    const records = new Map([...this.records].map(([key, record]) => [key, { ...record, version }]));
    return Object.assign(this.copy(), { records, lastNumber: replaced.lastNumber, restoredVersion: version });
  }

  get(kind, id) {
    return this.records.get(`${kind}:${id}`);
  }

  all(kind) {
    return [...this.records]
      .filter(([key]) => key.startsWith(`${kind}:`))
      .map(([, record]) => record)
      .toSorted((left, right) => left.id - right.id);
  }

  transactions() {
    return this.all('transaction')
      .map((record) => ({ ...record, postId: this.postOf.get(record.id) ?? null }))
      .toSorted((left, right) => right.date.localeCompare(left.date) || right.id - left.id);
  }

  isKeyUsed(key) {
    return this.get('spent', key) !== undefined || this.all('transaction').some((record) => record.key === key);
  }

  /** Sets or removes a record, or throws the code of the refusal that the product should give. Returns the changes made. */
  put(kind, id, record) {
    const before = this.get(kind, id);
    const lastVersion = before?.version ?? (record?.version ? Math.max(record.version, this.restoredVersion) : 0);
    const after = record && { ...record, version: lastVersion + 1 };
    const first = this[`check_${kind}`]?.(before, after) ?? [];
    if (after) this.records.set(`${kind}:${id}`, after);
    else this.records.delete(`${kind}:${id}`);
    return [...first, { kind, id, before, after }];
  }

  /** When several things stand in the way, the product may name any one of them. */
  undo({ changes }) {
    const obstacles = new Set();
    const made = changes.toReversed().flatMap(({ kind, id, before, after }) => {
      try {
        if (!isDeepStrictEqual(withoutVersion(this.get(kind, id)), withoutVersion(after))) throw new Error('CONFLICT');
        return this.put(kind, id, before);
      } catch (error) {
        obstacles.add(error.message);
        return [];
      }
    });
    if (obstacles.size > 0) throw new Error([...obstacles].join(' '));
    return made;
  }

  check_transaction(before, after) {
    if (
      before &&
      this.postOf.has(before.id) &&
      !(after && isDeepStrictEqual(withoutTicks(before), withoutTicks(after)))
    )
      throw new Error('LOCKED');
    for (const { id, accountId, amount } of before?.movements.filter(({ tick }) => tick === 'reconciled') ?? []) {
      const isKept =
        after?.date === before.date &&
        after.movements.some((kept) => kept.id === id && kept.accountId === accountId && kept.amount === amount);
      if (!isKept) throw new Error('LOCKED');
    }
    if (after?.items.some(({ categoryId }) => !this.get('category', categoryId))) throw new Error('NOT_FOUND');
    if (!before && after.key && this.isKeyUsed(after.key)) throw new Error('CONFLICT');
    if (!before) this.lastNumber = Math.max(this.lastNumber, after.id);
    const orphans = after ? [] : this.all('receipt').filter(({ transactionId }) => transactionId === before.id);
    return orphans.flatMap(({ id }) => this.put('receipt', id, undefined));
  }

  check_spent(before, after) {
    if (after && this.isKeyUsed(after.key)) throw new Error('CONFLICT');
  }

  check_category(before, after) {
    const users = [
      ...this.all('transaction').flatMap(({ items }) => items),
      ...this.all('budget'),
      ...this.all('series'),
    ];
    if (!after && users.some(({ categoryId }) => categoryId === before.id)) throw new Error('IN_USE');
  }

  check_budget(before, after) {
    if (after && !this.get('category', after.categoryId)) throw new Error('NOT_FOUND');
    if (
      !before &&
      this.all('budget').some(({ categoryId, from }) => categoryId === after.categoryId && from === after.from)
    )
      throw new Error('CONFLICT');
  }

  check_receipt(before, after) {
    if (after && !this.get('transaction', after.transactionId)) throw new Error('NOT_FOUND');
    if (
      after &&
      this.all('receipt').some(
        ({ transactionId, name }) => transactionId === after.transactionId && name === after.name,
      )
    )
      throw new Error('CONFLICT');
  }

  check_post(before, after) {
    if ((before?.id ?? after.id - 1) !== this.all('post').length) throw new Error('CONFLICT');
    for (const { id, date } of this.all('transaction')) {
      if (before && this.postOf.get(id) === before.id) this.postOf.delete(id);
      if (after && !this.postOf.has(id) && date <= after.through && id <= after.lastTransactionId)
        this.postOf.set(id, after.id);
    }
  }
}
