import type { Cursor } from '@lek/contract';
import type { Criteria, Transaction, TransactionId } from '@lek/domain';
import { createStore } from 'zustand/vanilla';
import { createPager, type Pager } from '../loading/pager.ts';
import { stopAll, type Presenter, type Readable } from '../presenter.ts';
import type { Session } from '../session/session.ts';
import { deleteTransaction } from './actions.ts';
import type { Query } from '../loading/query.ts';
import { createPaperclips } from './paperclips.ts';

export interface TransactionList extends Presenter {
  readonly state: Readable<{ readonly openId: TransactionId | null }>;
  readonly pager: Pager<Transaction>;
  readonly paperclips: Query<ReadonlySet<TransactionId>>;
  criteria(): Criteria;
  /** Opens a row to its details, or closes it. */
  toggle(id: TransactionId): void;
  remove(transaction: Transaction): Promise<boolean>;
}

export function createTransactionList(
  session: Session,
  criteria: () => Criteria,
  follows: Readable<unknown>[] = [],
): TransactionList {
  const state = createStore<{ openId: TransactionId | null }>(() => ({ openId: null }));
  const pager = createPager<Criteria, Transaction, Cursor>(session, {
    kinds: ['transaction', 'post'],
    input: criteria,
    follows,
    async load(wanted, page, options) {
      const { transactions, next } = await session.ledger.transactions.list({ criteria: wanted, ...page }, options);
      return { rows: transactions, next };
    },
  });
  const paperclips = createPaperclips(session, pager);
  return {
    state,
    pager,
    paperclips,
    criteria,
    start: () => stopAll(pager.start(), paperclips.start()),
    toggle: (id) => state.setState(({ openId }) => ({ openId: openId === id ? null : id })),
    remove: (transaction) => deleteTransaction(session, transaction),
  };
}
