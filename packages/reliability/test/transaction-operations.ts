import { refusalFrom } from '@lek/contract';
import { expect } from 'vitest';
import { sum, summaryOf } from './model.ts';

export const WORDS = ['Market', 'Bäckerei', '100% juice', 'rent_due', ''];

export function anyWeights({ people }, choices) {
  const weights = people.map((id) => [id, choices.below(4)]).filter(([, weight]) => weight > 0);
  return Object.fromEntries(weights.length > 0 ? weights : [[people[0], 1]]);
}

export function anyDraft(world, choices) {
  const amount = () => choices.below(4001) - 2500;
  const some = (count, make) => Array.from({ length: count }, make);
  const items = some(choices.below(4), () => ({
    description: choices.of(WORDS),
    categoryId: choices.of(world.model.all('category')).id,
    amount: amount(),
    split: anyWeights(world, choices),
  }));
  const movements = some(1 + choices.below(2), () => ({
    accountId: choices.of(world.model.all('account')).id,
    amount: amount(),
  }));
  movements[0].amount += sum(items.map((item) => item.amount)) - sum(movements.map((movement) => movement.amount));
  return { date: choices.date(), description: choices.of(WORDS), byId: null, movements, items };
}

/** Adds a transaction to the model, whose movements take their accounts' owners. */
export function add(model, draft, key) {
  const id = model.lastNumber + 1;
  const movements = draft.movements.map((movement) => ({
    weights: model.get('account', movement.accountId).owners,
    tick: 'open',
    ...movement,
  }));
  return model.put('transaction', id, { ...draft, id, ...(key && { key }), movements });
}

/** A version that is sometimes stale. */
function quoted(record, choices) {
  return { id: record.id, version: choices.oneIn(6) ? Math.max(record.version - 1, 1) : record.version };
}

function current(model, { id, version }) {
  const record = model.get('transaction', id);
  if (record.version !== version) throw new Error('CONFLICT');
  return record;
}

const undivided = (items) => items.map(({ allocations, ...item }) => item);

function withTicks(model, transaction, tick, isChosen) {
  const movements = transaction.movements.map((movement) => (isChosen(movement) ? { ...movement, tick } : movement));
  const isSame = movements.every((movement, index) => movement.tick === transaction.movements[index].tick);
  return isSame ? [] : model.put('transaction', transaction.id, { ...transaction, movements });
}

export const transactionOperations = {
  /** Keys are few enough that some are sent again, some after their transaction was deleted. */
  create(world, choices) {
    const [draft, key] = [anyDraft(world, choices), `key ${choices.below(150)}`];
    return world.expectSame(world.client.transactions.create({ ...draft, key }), (model) =>
      model.isKeyUsed(key) ? [] : add(model, draft, key),
    );
  },

  createInvalid(world, choices) {
    const draft = anyDraft(world, choices);
    const [first, ...others] = draft.movements;
    const fault = choices.of([
      { date: '2026-02-30' },
      { movements: [{ ...first, amount: first.amount + 1 }, ...others] },
      { movements: [{ ...first, amount: 0.5 }] },
      { movements: [{ ...first, weights: { [world.people[0]]: -1 } }, ...others] },
      { movements: [], items: [] },
    ]);
    return world.expectSame(world.client.transactions.create({ ...draft, ...fault, key: 'never' }), () => {
      throw new Error('INVALID');
    });
  },

  edit(world, choices, stored) {
    const fresh = anyDraft(world, choices);
    const [first, ...others] = stored.movements;
    const amount = sum(fresh.items.map((item) => item.amount)) - sum(others.map((movement) => movement.amount));
    const bare = ({ shares, ...movement }) => movement;
    const edit = choices.of([
      { description: `${fresh.description} edited` },
      {
        date: fresh.date === stored.date ? '2026-04-01' : fresh.date,
        movements: stored.movements.map(bare),
        items: undivided(stored.items),
      },
      {
        description: `${stored.description.slice(0, 20)} ${stored.version}`.trim(),
        items: fresh.items,
        movements: [{ ...first, amount }, ...others].map(bare),
      },
    ]);
    if (edit.description !== undefined) edit.description = `${edit.description} ${++world.names}`.trim();
    const target = quoted(stored, choices);
    // Weights are left out, so that the service has to remember them.
    const movements = (edit.movements ?? stored.movements).map(({ id, accountId, amount }) => ({
      id,
      accountId,
      amount,
    }));
    return world.expectSame(world.client.transactions.update({ ...stored, ...edit, ...target, movements }), (model) =>
      model.put('transaction', stored.id, { ...current(model, target), ...edit }),
    );
  },

  /** Several callers save one version at once, while another reads. */
  async overlap(world, choices, stored) {
    const name = ++world.names;
    const callers = Array.from({ length: 2 + choices.below(3) }, (_, caller) =>
      world.client.transactions.update({ ...stored, description: `Caller ${name}.${caller}` }),
    );
    const [summary, ...saves] = await Promise.allSettled([world.client.reports.summary({}), ...callers]);
    expect(summary.value).toEqual(summaryOf(world.model.transactions()));
    const winner = Math.max(
      saves.findIndex(({ status }) => status === 'fulfilled'),
      0,
    );
    const losers = saves.filter((_, caller) => caller !== winner).map(({ reason }) => refusalFrom(reason)?.code);
    expect(losers).toEqual(losers.map(() => (world.model.postOf.has(stored.id) ? 'LOCKED' : 'CONFLICT')));
    await world.expectSame(callers[winner], (model) =>
      model.put('transaction', stored.id, { ...stored, description: `Caller ${name}.${winner}` }),
    );
  },

  delete(world, choices, stored) {
    const target = quoted(stored, choices);
    return world.expectSame(world.client.transactions.delete(target), (model) => [
      ...model.put('transaction', current(model, target).id, undefined),
      ...model.put('spent', stored.key, { key: stored.key, deletion: ++world.names }),
    ]);
  },

  resplit(world, choices) {
    const candidates = world.model.all('transaction').filter(({ items }) => items.length > 0);
    const chosen = candidates.length > 0 ? [...new Set([choices.of(candidates), choices.of(candidates)])] : [];
    const targets = chosen.map((stored) => quoted(stored, choices));
    // A weight that no item has had, so that this is always a change.
    const split = { ...anyWeights(world, choices), [world.people[2]]: 4 + ++world.names };
    const changes = targets.map(({ id, version }) => ({ transactionId: id, version, position: 0, split }));
    return world.expectSame(world.client.items.change({ changes }), (model) =>
      targets
        .map((target) => current(model, target))
        .flatMap((stored) => {
          const [first, ...others] = undivided(stored.items);
          return model.put('transaction', stored.id, {
            ...stored,
            items: [{ ...first, split }, ...others],
            movements: stored.movements.map(({ shares, ...movement }) => movement),
          });
        }),
    );
  },

  tick(world, choices, stored) {
    const [{ id }, ticked] = [choices.of(stored.movements), !choices.oneIn(3)];
    return world.expectSame(
      world.client.accounts.tick({ movements: [{ transactionId: stored.id, id }], ticked }),
      (model) =>
        withTicks(
          model,
          stored,
          ticked ? 'ticked' : 'open',
          (movement) => movement.id === id && !(ticked && movement.tick === 'reconciled'),
        ),
    );
  },

  reconcile(world, choices) {
    const [account, through] = [choices.of(world.model.all('account')), choices.date()];
    const isTicked = ({ accountId, tick }) => accountId === account.id && tick === 'ticked';
    const counted = world.model
      .all('transaction')
      .flatMap(({ date, movements }) =>
        movements.filter(
          (movement) =>
            (isTicked(movement) && date <= through) ||
            (movement.accountId === account.id && movement.tick === 'reconciled'),
        ),
      );
    const [adjustment, isWrong] = [choices.oneIn(4) ? 33 : 0, choices.oneIn(6)];
    const balance = sum(counted.map(({ amount }) => amount)) + adjustment + Number(isWrong);
    return world.expectSame(
      world.client.accounts.reconcile({ accountId: account.id, through, balance, adjustment }),
      (model) => {
        if (isWrong) throw new Error('CONFLICT');
        const changes = model
          .all('transaction')
          .filter(({ date }) => date <= through)
          .flatMap((stored) => withTicks(model, stored, 'reconciled', isTicked));
        if (adjustment === 0) return changes;
        const items = [{ categoryId: world.adjustmentsId, amount: adjustment, split: account.owners }];
        const [made] = add(model, { date: through, movements: [{ accountId: account.id, amount: adjustment }], items });
        return [...changes, made, ...withTicks(model, made.after, 'reconciled', () => true)];
      },
    );
  },

  attach(world, choices, stored) {
    const name = `${choices.below(3)}.pdf`;
    return world.expectSame(
      world.client.receipts.attach({ transactionId: stored.id, name, base64: btoa(`%PDF-1.4 ${name}`) }),
      (model, reply) => {
        const isAttached = model
          .all('receipt')
          .some((receipt) => receipt.transactionId === stored.id && receipt.name === name);
        return isAttached
          ? []
          : model.put('receipt', reply.receipt.id, { id: reply.receipt.id, transactionId: stored.id, name });
      },
    );
  },
};
