import type { Written } from '@lek/contract';
import { decimalsOf, formatDecimal, money, msg, type Named } from '@lek/domain';
import type { Books } from '../books/books.ts';
import type { Ledger } from '../books/ledger.ts';
import type { TotalChanges } from '../books/kept-totals.ts';
import type { Side } from '../store/index.ts';
import { transactionBatches } from '../transactions/find.ts';

/** `recomputed` holds the totals of the transactions themselves. What is left after taking off the kept ones is wrong. */
export async function wrongTotals(books: Books, side: Side, recomputed: TotalChanges): Promise<string[]> {
  const family = await books.family();
  const nameIn = (records: readonly Named[], id: number): string =>
    records.find((record) => record.id === id)?.name ?? `record ${id}`;
  for (const { month = '', id, participantId, amount } of await books.keptTotals(side, {}, true)) {
    recomputed.addTotal(side, { month, id, participantId, amount: -BigInt(amount) });
  }
  return recomputed.of(side).map(({ month, id, participantId, amount }) => {
    const error = formatDecimal(money(-amount), decimalsOf(family.currency));
    return `the kept total of "${nameIn(family[side], id)}" for ${nameIn(family.participants, participantId)} in ${month} is off by ${error}`;
  });
}

export function rebuildTotals(ledger: Ledger): Promise<Written> {
  return ledger.write({ event: msg('totalsRebuilt') }, async (writing) => {
    await writing.store.remove('accountTotals', {});
    await writing.store.remove('categoryTotals', {});
    for await (const batch of transactionBatches(writing)) {
      for (const after of batch) writing.totals.add({ before: null, after });
    }
    writing.touch('transaction');
    return {};
  });
}
