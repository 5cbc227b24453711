import { isDeepStrictEqual } from 'node:util';
import {
  accountIn,
  categoryIn,
  checkRules,
  participantIn,
  participantsIn,
  Refusal,
  transactionLabel,
} from '@lek/domain';
import type { Family, Transaction } from '@lek/domain';

function locked(transaction: Transaction, reason: string): Refusal {
  const record = { kind: 'transaction', id: transaction.id };
  return new Refusal('LOCKED', `${transactionLabel(transaction)} ${reason}`, { record });
}

/** All but the ticks and the occurrence, which may still change after a post because statements arrive late. */
function whatItRecords({ version, occurrence, movements, ...rest }: Transaction): unknown {
  return { ...rest, movements: movements.map(({ tick, ...movement }) => movement) };
}

/** A post locks what its transactions record, and reconciling locks a movement's account, amount and date. */
export function checkUnlocked(before: Transaction, after: Transaction | null, family: Family): void {
  if (before.postId !== null && !(after && isDeepStrictEqual(whatItRecords(before), whatItRecords(after)))) {
    throw locked(before, `is in post ${before.postId}, and cannot be changed unless that post is reopened`);
  }
  for (const { id, accountId, amount } of before.movements.filter(({ tick }) => tick === 'reconciled')) {
    const kept = after?.movements.find((movement) => movement.id === id);
    if (kept?.accountId !== accountId || kept.amount !== amount || after?.date !== before.date) {
      throw locked(before, `is reconciled in "${accountIn(family, accountId).name}". Untick it there first`);
    }
  }
}

export function checkTransaction(transaction: Transaction, family: Family): void {
  const { byId, movements, items } = transaction;
  const weights = [...movements.map((movement) => movement.weights), ...items.map((item) => item.split)];
  for (const id of [...(byId ? [byId] : []), ...weights.flatMap(participantsIn)]) participantIn(family, id);
  for (const { accountId } of movements) accountIn(family, accountId);
  for (const { categoryId } of items) categoryIn(family, categoryId);
  checkRules(transaction, family.currency);
}
