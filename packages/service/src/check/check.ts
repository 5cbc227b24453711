import {
  accountIn,
  categoryIn,
  decimalsOf,
  formatDecimal,
  idOf,
  participantIn,
  Refusal,
  transactionLabel,
  money,
} from '@lek/domain';
import type { Family, Transaction } from '@lek/domain';
import type { Books } from '../books/books.ts';
import { TotalChanges } from '../reports/kept-totals.ts';
import type { Side } from '../store/index.ts';
import { transactionBatches } from '../transactions/find.ts';
import { checkTransaction } from '../transactions/guards.ts';

export interface CheckReport {
  readonly transactions: number;
  readonly problems: readonly string[];
}

function brokenRules(transaction: Transaction, family: Family): string[] {
  try {
    checkTransaction(transaction, family);
    return [];
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return [`${transactionLabel(transaction)}: ${error.message}`];
  }
}

/** `recomputed` holds the totals of the transactions themselves. What is left after taking off the kept ones is wrong. */
async function wrongTotals(books: Books, side: Side, recomputed: TotalChanges): Promise<string[]> {
  const family = await books.family();
  for (const { month = '', id, participantId, amount } of await books.keptTotals(side, {}, true)) {
    recomputed.addTotal(side, { month, id, participantId, amount: -BigInt(amount) });
  }
  return recomputed.of(side).map(({ month, id, participantId, amount }) => {
    const { name } = side === 'accounts' ? accountIn(family, idOf(id)) : categoryIn(family, idOf(id));
    const error = formatDecimal(money(-amount), decimalsOf(family.currency));
    return `the kept total of "${name}" for ${participantIn(family, idOf(participantId)).name} in ${month} is off by ${error}`;
  });
}

/** Checks every transaction against the rules, and every kept total against the transactions. */
export async function checkLedger(books: Books): Promise<CheckReport> {
  const family = await books.family();
  const recomputed = new TotalChanges();
  const problems: string[] = [];
  let transactions = 0;
  for await (const batch of transactionBatches(books)) {
    transactions += batch.length;
    for (const transaction of batch) {
      problems.push(...brokenRules(transaction, family));
      recomputed.add({ before: null, after: transaction });
    }
  }
  const totals = [await wrongTotals(books, 'accounts', recomputed), await wrongTotals(books, 'categories', recomputed)];
  return { transactions, problems: [problems, ...totals].flat() };
}
