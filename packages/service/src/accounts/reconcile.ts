import type { Outputs, Requests } from '@lek/contract';
import { accountIn, add, decimalsOf, formatDecimal, minus, money, msg, refusal } from '@lek/domain';
import type { Money, Movement, Tick, Transaction } from '@lek/domain';
import type { Books } from '../books/books.ts';
import { edited, type Change } from '../books/repository.ts';
import { correctBalance } from '../family/account-balances.ts';
import type { Ledger } from '../books/ledger.ts';
import { transactionBatches, transactionsOf } from '../transactions/find.ts';

type Request = Requests['accounts'];
type Output = Outputs['accounts'];

/** Gives the chosen movements a tick, and leaves out the transactions in which that changes nothing. */
export function withTick(
  transactions: readonly Transaction[],
  tick: Tick,
  isChosen: (movement: Movement) => boolean,
): Change<Transaction>[] {
  const changes = (movement: Movement): boolean => movement.tick !== tick && isChosen(movement);
  return transactions
    .filter(({ movements }) => movements.some(changes))
    .map((stored) =>
      edited(stored, {
        movements: stored.movements.map((movement) => (changes(movement) ? { ...movement, tick } : movement)),
      }),
    );
}

export function tickMovements(ledger: Ledger, { movements, ticked }: Request['tick']): Promise<Output['tick']> {
  const event = msg(ticked ? 'rowsTicked' : 'rowsUnticked', { count: movements.length });
  return ledger.write({ event }, async (writing) => {
    const transactions = await transactionsOf(writing, movements);
    const stored = new Set(transactions.flatMap((transaction) => transaction.movements.map(({ id }) => id)));
    const missing = movements.find(({ id }) => !stored.has(id));
    if (missing) {
      const record = { kind: 'transaction', id: missing.transactionId };
      throw refusal('movementGone', { id: record.id }).about(record);
    }
    const ids = new Set(movements.map(({ id }) => id));
    const isChosen = ({ id, tick }: Movement): boolean => ids.has(id) && !(ticked && tick === 'reconciled');
    await writing.apply('transaction', withTick(transactions, ticked ? 'ticked' : 'open', isChosen));
    return {};
  });
}

export async function clearedBalance(books: Books, { accountId, through }: Request['cleared']): Promise<Money> {
  const reconciled = await books.store.sumMovements(accountId, 'reconciled');
  return add(money(reconciled), money(await books.store.sumMovements(accountId, 'ticked', through)));
}

export function reconcileAccount(ledger: Ledger, request: Request['reconcile']): Promise<Output['reconcile']> {
  const { accountId, through, balance, adjustment } = request;
  return ledger.write({ event: null }, async (writing) => {
    const family = await writing.family();
    const account = accountIn(family, accountId);
    writing.event = msg('accountReconciled', { account: account.name, through });

    const cleared = await clearedBalance(writing, request);
    if (minus(balance, cleared) !== adjustment) {
      const show = (amount: Money): string => formatDecimal(amount, decimalsOf(family.currency));
      throw refusal('reconcilingDiffers', { ticked: show(cleared), stated: show(balance) }).at('balance');
    }

    let reconciled = 0;
    const isTicked = (movement: Movement): boolean => movement.accountId === accountId && movement.tick === 'ticked';
    const filter = { account: { id: accountId, ticks: ['ticked'] }, dates: { lte: through } };
    for await (const batch of transactionBatches(writing, filter)) {
      reconciled += batch.flatMap(({ movements }) => movements.filter(isTicked)).length;
      await writing.apply('transaction', withTick(batch, 'reconciled', isTicked));
    }
    if (adjustment !== 0) {
      const description = `Adjustment to the statement of ${account.name}`;
      const correction = await correctBalance(writing, account, {
        date: through,
        amount: adjustment,
        description,
        role: 'adjustments',
      });
      // As a change of its own, so that undo takes the protection off before it removes the transaction.
      const protection = withTick([correction], 'reconciled', () => true);
      await writing.apply('transaction', protection);
    }
    return { reconciled };
  });
}
