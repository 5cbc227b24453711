import { entriesOf, idOf, money, monthOf, summarise } from '@lek/domain';
import type { ByParticipant, Id, Subtotal, Transaction } from '@lek/domain';
import type { Change } from './repository.ts';
import { insertAll } from './simple-records.ts';
import { inBatches, type Side, type StoreWriter, type SumRow } from '../store/index.ts';

/** One participant's total in one account or category in one month. */
export interface MonthlyTotal {
  readonly month: string;
  readonly id: number;
  readonly participantId: number;
  amount: bigint;
}

/** Below this in every month, no ledger is long enough for a total to leave the safe-integer range. */
const HARMLESS_TOTAL = 10n ** 10n;
/** Months and ids share one statement's variables. */
const KEYS_AT_ONCE = 250;

export function subtotalsOf<Kind extends string>(rows: readonly SumRow[]): Subtotal<Id<Kind>>[] {
  return rows.map(({ id, participantId, amount }) => ({
    id: idOf(id),
    participantId: idOf(participantId),
    amount: money(amount),
  }));
}

/** What some changes to transactions add to the monthly totals. */
export class TotalChanges {
  readonly #sides = { accounts: new Map<string, MonthlyTotal>(), categories: new Map<string, MonthlyTotal>() };

  add({ before, after }: Change<Transaction>): void {
    if (before) this.#addTransaction(before, -1n);
    if (after) this.#addTransaction(after, 1n);
  }

  addTotal(side: Side, { month, id, participantId, amount }: MonthlyTotal): void {
    const key = `${month} ${id} ${participantId}`;
    const total = this.#sides[side].get(key);
    if (total) total.amount += amount;
    else this.#sides[side].set(key, { month, id, participantId, amount });
  }

  of(side: Side): MonthlyTotal[] {
    return [...this.#sides[side].values()].filter(({ amount }) => amount !== 0n);
  }

  /** Adds them to the stored totals, and starts afresh. */
  async store(store: StoreWriter): Promise<void> {
    let large = false;
    for (const side of ['accounts', 'categories'] as const) {
      const changes = this.of(side);
      this.#sides[side].clear();
      for (const months of inBatches([...new Set(changes.map(({ month }) => month))], KEYS_AT_ONCE)) {
        for (const ids of inBatches([...new Set(changes.map(({ id }) => id))], KEYS_AT_ONCE)) {
          const totals = await rewrite(store, side, { months, ids }, changes);
          large ||= totals.some(({ amount }) => amount > HARMLESS_TOTAL || amount < -HARMLESS_TOTAL);
        }
      }
    }
    if (large) await refuseOverflow(store);
  }

  #addTransaction({ date, movements, items }: Transaction, sign: bigint): void {
    const month = monthOf(date);
    const addParts = (side: Side, id: number, parts: ByParticipant): void => {
      for (const [participantId, amount] of entriesOf(parts)) {
        this.addTotal(side, { month, id, participantId, amount: sign * BigInt(amount) });
      }
    };
    for (const { accountId, shares } of movements) addParts('accounts', accountId, shares);
    for (const { categoryId, allocations } of items) addParts('categories', categoryId, allocations);
  }
}

/** Writers go one at a time, so reading, adding and replacing is safe, and takes three statements for any number. */
async function rewrite(
  store: StoreWriter,
  side: Side,
  { months, ids }: { months: string[]; ids: number[] },
  changes: readonly MonthlyTotal[],
): Promise<MonthlyTotal[]> {
  const table = side === 'accounts' ? 'accountTotals' : 'categoryTotals';
  const where = { month: { in: months }, [side === 'accounts' ? 'accountId' : 'categoryId']: { in: ids } };
  const sums = new TotalChanges();
  for (const row of await store.rows(table, { where })) {
    const id = 'accountId' in row ? row.accountId : row.categoryId;
    sums.addTotal(side, { ...row, id, amount: BigInt(row.amount) });
  }
  const [monthSet, idSet] = [new Set(months), new Set(ids)];
  for (const change of changes) if (monthSet.has(change.month) && idSet.has(change.id)) sums.addTotal(side, change);

  const totals = sums.of(side);
  await store.remove(table, where);
  const rows = totals.map(({ month, id, participantId, amount }) => ({
    month,
    participantId,
    amount: money(amount),
    ...(side === 'accounts' ? { accountId: id } : { categoryId: id }),
  }));
  await insertAll(store, table, rows);
  return totals;
}

/** A summary refuses a total that it cannot keep exactly. Making one now refuses the write instead of every later read. */
async function refuseOverflow(store: StoreWriter): Promise<void> {
  const shares = await store.sumTotals('accounts', {}, false);
  const allocations = await store.sumTotals('categories', {}, false);
  summarise(subtotalsOf(shares), subtotalsOf(allocations));
}
