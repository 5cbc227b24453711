import { refusalFrom } from '@lek/contract';
import type { Transaction, TransactionId } from '@lek/domain';
import type { Session } from '../session/session.ts';

export function quoted({ description }: { readonly description: string }): string {
  return description === '' ? 'the transaction' : `“${description}”`;
}

/** Deletes without asking, since the notice offers to undo it. Gives whether it was done. */
export async function deleteTransaction(session: Session, transaction: Transaction): Promise<boolean> {
  const { id, version } = transaction;
  try {
    await session.write(`Deleted ${quoted(transaction)}`, session.ledger.transactions.delete({ id, version }));
    return true;
  } catch (error) {
    session.notices.complain(error);
    return false;
  }
}

/** The transaction as it is now, or null if it has been deleted. */
export function latestTransaction({ ledger }: Session, id: TransactionId): Promise<Transaction | null> {
  return ledger.transactions.get({ id }).catch((error: unknown) => {
    if (refusalFrom(error)?.code === 'NOT_FOUND') return null;
    throw error;
  });
}
