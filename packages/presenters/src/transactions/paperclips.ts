import { MAX_PAGE } from '@lek/contract';
import type { Transaction, TransactionId } from '@lek/domain';
import type { Pager } from '../loading/pager.ts';
import { createQuery, type Query } from '../loading/query.ts';
import type { Session } from '../session/session.ts';

/** Which of the transactions near the view have a receipt. It takes one query, and no content. */
export function createPaperclips(session: Session, pager: Pager<Transaction>): Query<ReadonlySet<TransactionId>> {
  return createQuery(session, {
    kinds: ['receipt'],
    input: () => [...pager.state.getState().rows.values().take(MAX_PAGE)].map(({ id }) => id),
    follows: [pager.state],
    async load(transactionIds, options) {
      const receipts = transactionIds.length > 0 ? await session.ledger.receipts.list({ transactionIds }, options) : [];
      return new Set(receipts.map(({ transactionId }) => transactionId));
    },
  });
}
