import { randomUUID } from 'node:crypto';
import type { RowDecision } from '@lek/contract';
import { accountIn, categoryIn, refusal, compareText } from '@lek/domain';
import type { Family, MovementId, Transaction } from '@lek/domain';
import { withTick } from '../accounts/reconcile.ts';
import { added, edited } from '../books/repository.ts';
import type { Writing } from '../books/writing.ts';
import type { ImportCounts } from '../books/section.ts';
import { inBatches } from '../store/index.ts';
import { loadTransactions } from '../transactions/find.ts';
import { newTransaction, revisedTransaction, type Source } from '../transactions/record.ts';
import { drafterFor, type CategorisedRow } from './drafts.ts';
import { categorisedAs, isSplit, type Categorisation } from './categorise.ts';
import type { BankRow } from './repositories.ts';
import type { PlannedRow } from './planned-row.ts';

type Action = NonNullable<RowDecision['action']>;

/** A row that becomes a transaction, with the rows of other accounts that are its other sides. */
interface Addition extends CategorisedRow {
  categorisation: Categorisation;
  readonly sides: PlannedRow[];
}

export interface Steps {
  readonly additions: readonly Addition[];
  /** Rows that join a stored transaction, as a match or as a transfer. */
  readonly joins: readonly PlannedRow[];
  readonly counts: ImportCounts;
}

function actionFor({ offer }: PlannedRow, decided: Action | undefined): Action {
  if (decided === 'add' || decided === 'skip') return decided;
  if (offer.kind === 'known') return 'skip';
  if (offer.kind === 'new') return 'add';
  return decided ?? ('likely' in offer && !offer.likely ? 'add' : 'accept');
}

/** Lays the user's decisions over the plan. */
export function stepsOf(rows: readonly PlannedRow[], decisions: readonly RowDecision[], family: Family): Steps {
  const decided = new Map(decisions.map((decision) => [rows[decision.row], decision]));
  if (decided.has(undefined)) throw refusal('decisionForUnknownRow', { rows: rows.length }).at('decisions');
  const additions = new Map<PlannedRow, Addition>();
  const add = (row: PlannedRow): void => {
    const categoryId = decided.get(row)?.categoryId;
    const item =
      categoryId && categorisedAs(categoryIn(family, categoryId), row.amount, accountIn(family, row.accountId).owners);
    const categorisation: Categorisation = item ? { source: 'rule', items: [item], transfers: [] } : row.categorisation;
    additions.set(row, { row, categorisation, sides: [] });
  };
  const acting = Map.groupBy(rows, (row) => actionFor(row, decided.get(row)?.action));
  for (const row of acting.get('add') ?? []) add(row);

  const joins: PlannedRow[] = [];
  for (const row of acting.get('accept') ?? []) {
    const partner = row.offer.kind === 'pair' ? additions.get(row.offer.partner) : undefined;
    if (row.offer.kind !== 'pair') joins.push(row);
    else if (!partner) add(row);
    else {
      partner.sides.push(row);
      const transfers = [{ amount: row.amount, account: accountIn(family, row.accountId) }];
      partner.categorisation = isSplit(partner.row.categorisation)
        ? partner.row.categorisation
        : { source: 'file', items: [], transfers };
    }
  }
  const skipped = acting.get('skip')?.length ?? 0;
  return {
    // Numbers follow the dates, whichever way round the bank lists them.
    additions: [...additions.values()].toSorted((left, right) => compareText(left.row.date, right.row.date)),
    joins,
    counts: { added: additions.size, matched: rows.length - additions.size - skipped, skipped },
  };
}

function bankRowFor(
  writing: Writing,
  row: PlannedRow,
  transaction: Transaction,
  movementId: MovementId | undefined,
): BankRow {
  const { accountId, date, amount, description, bankId } = row;
  return {
    id: writing.newId(),
    version: 1,
    accountId,
    date,
    amount,
    description,
    bankId,
    transactionId: transaction.id,
    movementId: movementId ?? null,
  };
}

/** Ticks the movement that each row reports, since the bank has confirmed it. */
function confirmed(
  writing: Writing,
  transaction: Transaction,
  rows: readonly PlannedRow[],
  reported: BankRow[],
): Transaction {
  const waiting = new Set(rows);
  const movements = transaction.movements.map((movement) => {
    const row = waiting
      .values()
      .find(({ accountId, amount }) => accountId === movement.accountId && amount === movement.amount);
    if (!row) return movement;
    waiting.delete(row);
    reported.push(bankRowFor(writing, row, transaction, movement.id));
    return { ...movement, tick: 'ticked' as const };
  });
  return { ...transaction, movements };
}

async function addRows(writing: Writing, additions: readonly Addition[]): Promise<void> {
  const draftOf = await drafterFor(writing, additions);
  const family = await writing.family();
  for (const batch of inBatches(additions)) {
    const reported: BankRow[] = [];
    const transactions = batch.map((addition) => {
      // It was offered as an occurrence and added instead, so it must not be taken for one later.
      const occurrence = addition.row.offer.kind === 'due' ? 'none' : null;
      const source: Source = { key: `bank:${randomUUID()}`, origin: 'bank', occurrence };
      const transaction = newTransaction(writing, family, draftOf(addition), source);
      return confirmed(writing, transaction, [addition.row, ...addition.sides], reported);
    });
    await writing.apply('transaction', transactions.map(added));
    await writing.apply('bankRow', reported.map(added));
  }
}

async function makeTransfers(writing: Writing, rows: readonly PlannedRow[]): Promise<void> {
  const splits = rows.filter(({ offer, categorisation }) => offer.kind === 'transfer' && isSplit(categorisation));
  const draftOf = await drafterFor(
    writing,
    splits.map((row) => ({ row, categorisation: row.categorisation })),
  );
  const family = await writing.family();
  const reported: BankRow[] = [];
  const changes = rows.flatMap((row) => {
    if (row.offer.kind !== 'transfer') return [];
    const stored = row.offer.transaction;
    const { accountId, amount, categorisation } = row;
    // The stored movement is one of a split row's pieces, and carries on as that piece.
    const draft = isSplit(categorisation)
      ? { ...draftOf({ row, categorisation }), date: stored.date }
      : { ...stored, items: [], movements: [...stored.movements, { accountId, amount }] };
    const { after } = revisedTransaction(writing, family, stored, draft);
    return [edited(stored, confirmed(writing, after, [row], reported))];
  });
  await writing.apply('transaction', changes);
  await writing.apply('bankRow', reported.map(added));
}

async function tickMatches(writing: Writing, rows: readonly PlannedRow[]): Promise<void> {
  const matches = rows.flatMap((row) => (row.offer.kind === 'match' ? [{ row, ...row.offer }] : []));
  for (const batch of inBatches(matches)) {
    const movementIds = new Set(batch.map(({ movementId }) => movementId));
    // An earlier batch may have ticked another side of the same transaction.
    const ids = batch.map(({ transaction }) => transaction.id);
    const current = await loadTransactions(writing, ids);
    const ticked = withTick(current, 'ticked', ({ id, tick }) => tick === 'open' && movementIds.has(id));
    await writing.apply('transaction', ticked);
    const reported = batch.map(({ row, transaction, movementId }) => bankRowFor(writing, row, transaction, movementId));
    await writing.apply('bankRow', reported.map(added));
  }
}

export async function applySteps(writing: Writing, { additions, joins }: Steps): Promise<void> {
  await makeTransfers(writing, joins);
  await tickMatches(writing, joins);
  await addRows(writing, additions);
}
