import { createHash } from 'node:crypto';
import { addDays, categoryIn, idOf, isUncategorised, localDate, MATCH_DAYS, money, nameKey } from '@lek/domain';
import type { AccountId, LocalDate } from '@lek/domain';
import type { StatementAccount } from '@lek/formats/statements';
import type { Books } from '../books/books.ts';
import { inBatches, type Bounds } from '../store/index.ts';
import { transactionsOf } from '../transactions/find.ts';
import { offerOccurrences } from './due-matches.ts';
import { categoriser, isSplit } from './categorise.ts';
import { bankRowRepository, type BankRow } from './repositories.ts';
import { knownRows } from './known-rows.ts';
import { pairByDate, type Dated } from './pairing.ts';
import type { Offer, PlannedRow } from './planned-row.ts';

export interface MappedAccount {
  readonly account: StatementAccount;
  readonly accountId: AccountId;
}

const NEW: Offer = { kind: 'new' };
const KNOWN: Offer = { kind: 'known' };

function stillNew(rows: readonly PlannedRow[]): PlannedRow[] {
  return rows.filter(({ offer }) => offer === NEW);
}

function reachOf(rows: readonly Dated[]): Bounds<LocalDate> {
  const dates = [...new Set(rows.map(({ date }) => date))].toSorted();
  const [first, last] = [dates[0], dates.at(-1)];
  return { gte: first && addDays(first, -MATCH_DAYS), lte: last && addDays(last, MATCH_DAYS) };
}

async function offerMatches(
  books: Books,
  accountId: AccountId,
  rows: PlannedRow[],
  reported: readonly BankRow[],
): Promise<void> {
  if (rows.length === 0) return;
  const amounts = new Set(rows.map(({ amount }) => amount));
  const spoken = new Set<number | null>(reported.map(({ movementId }) => movementId));
  const lines = (await books.store.findMovements({ accountId, dates: reachOf(rows) }))
    .filter(({ movementId, amount }) => amounts.has(money(amount)) && !spoken.has(movementId))
    .toSorted((left, right) => left.movementId - right.movementId);
  // A transaction may have been moved far from the row that matched it.
  for (const ids of inBatches(lines.map(({ movementId }) => movementId))) {
    for (const { movementId } of await bankRowRepository.find(books, { where: { accountId, movementId: { in: ids } } }))
      spoken.add(movementId);
  }
  const free = lines.filter(({ movementId }) => !spoken.has(movementId));
  const transactions = new Map((await transactionsOf(books, free)).map((found) => [Number(found.id), found]));
  const candidates = free.flatMap(({ transactionId, movementId, date, amount }) => {
    const transaction = transactions.get(transactionId);
    if (!transaction) return [];
    return {
      transaction,
      movementId,
      date: localDate(date),
      amount: money(amount),
      description: transaction.description,
    };
  });
  for (const [row, { transaction, movementId }] of pairByDate(rows, candidates)) {
    row.offer = { kind: 'match', transaction, movementId: idOf(movementId) };
  }
}

/** A row can be one side of a transfer if it is all one piece, and the file does not send it somewhere else. */
function mayTransferWith({ categorisation: { items, transfers }, amount }: PlannedRow, accountId: AccountId): boolean {
  return (
    amount !== 0 && items.length + transfers.length === 1 && transfers.every(({ account }) => account.id === accountId)
  );
}

function isUnexplained({ categorisation }: PlannedRow): boolean {
  return categorisation.source === 'none' || categorisation.transfers.length > 0;
}

const opposite = ({ amount }: Dated): number => 0 - amount;

/** What another account's own row would show, if it were a side of this one. */
function sideIn(accountId: AccountId, row: PlannedRow): number | undefined {
  if (isSplit(row.categorisation))
    return row.categorisation.transfers.find(({ account }) => account.id === accountId)?.amount;
  return mayTransferWith(row, accountId) ? opposite(row) : undefined;
}

function offerPairs(rows: readonly PlannedRow[]): void {
  const partners = new Set<PlannedRow>();
  const free = (some: readonly PlannedRow[]): PlannedRow[] => stillNew(some).filter((row) => !partners.has(row));
  const byAccount = [...Map.groupBy(stillNew(rows), ({ accountId }) => accountId)];
  if (byAccount.length < 2) return;

  // A split row's transfers go first, since the other account's row is only a piece of it.
  const legs = stillNew(rows)
    .filter(({ categorisation }) => isSplit(categorisation))
    .flatMap((partner) => partner.categorisation.transfers.map((leg) => ({ ...partner, ...leg, partner })));
  const whole = stillNew(rows).filter(
    ({ categorisation }) => categorisation.items.length + categorisation.transfers.length === 1,
  );
  const pieces = pairByDate(
    whole,
    legs,
    (row) => `${row.accountId} ${row.amount}`,
    (leg) => `${leg.account.id} ${leg.amount}`,
  );
  for (const [row, { partner }] of pieces) row.offer = { kind: 'pair', partner, likely: true };

  for (const [place, [accountId, own]] of byAccount.entries()) {
    for (const [otherId, others] of byAccount.slice(0, place)) {
      const ours = free(own).filter((row) => mayTransferWith(row, otherId));
      const theirs = free(others).filter((row) => mayTransferWith(row, accountId));
      for (const [row, partner] of pairByDate(ours, theirs, undefined, opposite)) {
        const isNamed = row.categorisation.transfers.length + partner.categorisation.transfers.length > 0;
        row.offer = { kind: 'pair', partner, likely: isNamed || (isUnexplained(row) && isUnexplained(partner)) };
        partners.add(partner);
      }
    }
  }
}

async function offerTransfers(books: Books, rows: readonly PlannedRow[], reported: readonly BankRow[]): Promise<void> {
  const family = await books.family();
  const partners = new Set(rows.map(({ offer }) => offer.kind === 'pair' && offer.partner));
  const taken = new Set<number>();
  const unpaired = stillNew(rows).filter((row) => !partners.has(row));
  for (const [accountId, own] of Map.groupBy(unpaired, (row) => row.accountId)) {
    const amounts = new Set(
      own.flatMap((row) => [opposite(row), ...row.categorisation.transfers.map((leg) => leg.amount)]),
    );
    const near = reported.filter((row) => row.accountId !== accountId && amounts.has(row.amount));
    const candidates = (await transactionsOf(books, near)).flatMap((transaction) => {
      const { id, origin, postId, movements, items } = transaction;
      const [movement, second] = movements;
      // Only what an import made, and nobody has since split up or posted, may be turned into a transfer.
      const isPlain = origin === 'bank' && postId === null && !second && items.length === 1 && !taken.has(id);
      return movement && isPlain && movement.accountId !== accountId
        ? [{ ...transaction, ...movement, transaction }]
        : [];
    });
    for (const [otherId, others] of Map.groupBy(candidates, (candidate) => candidate.accountId)) {
      const ours = stillNew(own).filter((row) => sideIn(otherId, row) !== undefined);
      for (const [row, { transaction }] of pairByDate(ours, others, (each) => sideIn(otherId, each))) {
        const isOpen = transaction.items.every(({ categoryId }) => isUncategorised(categoryIn(family, categoryId)));
        const likely = row.categorisation.transfers.length > 0 || (isOpen && isUnexplained(row));
        row.offer = { kind: 'transfer', transaction, likely };
        taken.add(transaction.id);
      }
    }
  }
}

/** Decides what each row is. Its queries go by the batch, never by the row. */
export async function planImport(books: Books, mapped: readonly MappedAccount[]): Promise<PlannedRow[]> {
  const statementRows = mapped.flatMap(({ account }) => account.rows);
  if (statementRows.length === 0) return [];
  const names = new Map(mapped.map(({ account, accountId }) => [nameKey(account.id ?? ''), accountId]));
  const categorise = await categoriser(books, statementRows, names);
  const rows = mapped.flatMap(({ account, accountId }) =>
    account.rows.map((row): PlannedRow => ({
      ...row,
      accountId,
      categorisation: categorise(row, accountId),
      offer: NEW,
    })),
  );

  const reported = await bankRowRepository.find(books, { where: { date: reachOf(rows) } });
  for (const [accountId, own] of Map.groupBy(rows, (row) => row.accountId)) {
    const earlier = reported.filter((row) => row.accountId === accountId);
    for (const row of knownRows(own, earlier)) row.offer = KNOWN;
    await offerMatches(books, accountId, stillNew(own), earlier);
  }
  const { gte: from, lte: to } = reachOf(stillNew(rows));
  if (from && to) await offerOccurrences(books, stillNew(rows), { from, to });
  offerPairs(rows);
  await offerTransfers(books, rows, reported);
  return rows;
}

/** Changes if any row's offer does. */
export function fingerprintOf(rows: readonly PlannedRow[]): string {
  const digest = createHash('sha256');
  for (const { accountId, date, amount, offer } of rows) {
    digest.update(
      `${accountId} ${date} ${amount} ${offer.kind} ${'transaction' in offer && offer.transaction.id} ${'likely' in offer && offer.likely}\n`,
    );
  }
  return digest.digest('base64url');
}
