import { isDeepStrictEqual } from 'node:util';
import {
  accountIn,
  categoryIn,
  checkRules,
  participantIn,
  participantsIn,
  refusal,
  transactionLabel,
} from '@lek/domain';
import type { Family, Transaction } from '@lek/domain';

/** All but the ticks and the occurrence, which may still change after a post because statements arrive late. */
function whatItRecords({ version, occurrence, movements, ...rest }: Transaction): unknown {
  return { ...rest, movements: movements.map(({ tick, ...movement }) => movement) };
}

/** A post locks what its transactions record, and reconciling locks a movement's account, amount and date. */
export function checkUnlocked(before: Transaction, after: Transaction | null, family: Family): void {
  const transaction = transactionLabel(before);
  if (before.postId !== null && !(after && isDeepStrictEqual(whatItRecords(before), whatItRecords(after)))) {
    throw refusal('lockedByPost', { transaction, post: before.postId }).about({ kind: 'transaction', id: before.id });
  }
  for (const { id, accountId, amount } of before.movements.filter(({ tick }) => tick === 'reconciled')) {
    const kept = after?.movements.find((movement) => movement.id === id);
    if (kept?.accountId !== accountId || kept.amount !== amount || after?.date !== before.date) {
      const account = accountIn(family, accountId).name;
      throw refusal('lockedByReconciling', { transaction, account }).about({ kind: 'transaction', id: before.id });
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
