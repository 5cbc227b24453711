import type { Transaction } from '@lek/domain';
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
