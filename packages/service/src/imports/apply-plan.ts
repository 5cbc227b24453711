import { randomUUID } from 'node:crypto';
import type { RowDecision } from '@lek/contract';
import { accountIn, categoryIn, findNamed, invalid, nameKey } from '@lek/domain';
import type { AccountId, CategoryId, Family, MovementId, Transaction, TransactionDraft } from '@lek/domain';
import { withTick } from '../accounts/reconcile.ts';
import { added, edited } from '../books/keeper.ts';
import type { Writing } from '../books/writing.ts';
import type { ImportCounts } from '../document/section.ts';
import { ownCategory } from '../family/own-categories.ts';
import { claimOn } from '../recurring/bank-twins.ts';
import { inBatches } from '../store/index.ts';
import { loadTransactions } from '../transactions/find.ts';
import { newTransaction, revisedTransaction } from '../transactions/record.ts';
import { filedUnder, type Filing } from './filing.ts';
import type { BankRow } from './keepers.ts';
import { IMPORTED_KEY, type PlannedRow } from './plan.ts';

type Action = NonNullable<RowDecision['action']>;

/** A row that becomes a transaction, with the rows of other accounts that are its other sides. */
interface Addition {
  readonly row: PlannedRow;
  filing: Filing;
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
  if (decided.has(undefined))
    throw invalid(`a decision names a row that is not among the file's ${rows.length}`, ['decisions']);
  const additions = new Map<PlannedRow, Addition>();
  const add = (row: PlannedRow): void => {
    const categoryId = decided.get(row)?.categoryId;
    const item =
      categoryId && filedUnder(categoryIn(family, categoryId), row.amount, accountIn(family, row.accountId).owners);
    additions.set(row, {
      row,
      filing: item ? { source: 'rule', items: [item], transfers: [] } : row.filing,
      sides: [],
    });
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
      const { items, transfers: named } = partner.row.filing;
      partner.filing = items.length + named.length > 1 ? partner.row.filing : { source: 'file', items: [], transfers };
    }
  }
  const skipped = acting.get('skip')?.length ?? 0;
  return {
    // Numbers follow the dates, whichever way round the bank lists them.
    additions: [...additions.values()].toSorted(
      ({ row: left }, { row: right }) => Number(left.date > right.date) - Number(left.date < right.date),
    ),
    joins,
    counts: { added: additions.size, matched: rows.length - additions.size - skipped, skipped },
  };
}

/** Makes the categories and accounts that the file needs, and gives the id for each name. */
async function makeMissing(
  writing: Writing,
  additions: readonly Addition[],
): Promise<{ categories: Map<string, CategoryId>; accounts: Map<string, AccountId> }> {
  const [categories, accounts] = [new Map<string, CategoryId>(), new Map<string, AccountId>()];
  const byKey = new Map<string, CategoryId>();
  for (const { row, filing } of additions) {
    for (const { id, name, kind } of filing.items.map(({ category }) => category)) {
      if (id || categories.has(name)) continue;
      const made = byKey.get(nameKey(name)) ?? (await ownCategory(writing, name, kind));
      byKey.set(nameKey(name), made);
      categories.set(name, made);
    }
    for (const { id, name } of filing.transfers.map(({ account }) => account)) {
      if (id || accounts.has(name)) continue;
      const family = await writing.family();
      const existing = findNamed(family.accounts, name);
      const kind = /loan|mortgage|card|visa|credit/i.test(name) ? 'liability' : 'asset';
      const account = existing ?? {
        id: writing.newId<'account'>(),
        version: 1,
        name,
        archived: false,
        kind,
        owners: accountIn(family, row.accountId).owners,
      };
      if (!existing) await writing.apply('account', [added(account)]);
      accounts.set(name, account.id);
    }
  }
  return { categories, accounts };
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
  const { categories, accounts } = await makeMissing(writing, additions);
  const family = await writing.family();
  const idIn = <Id>(made: ReadonlyMap<string, Id>, { id, name }: { id?: Id; name: string }): Id => {
    const found = id ?? made.get(name);
    if (found === undefined) throw new Error(`"${name}" was not made for the import`);
    return found;
  };
  const draftOf = ({ row: { date, description, accountId, amount }, filing }: Addition): TransactionDraft => ({
    date,
    description,
    byId: null,
    movements: [
      { accountId, amount },
      ...filing.transfers.map((leg) => ({ accountId: idIn(accounts, leg.account), amount: leg.amount })),
    ],
    items: filing.items.map((item) => ({
      description: item.description,
      categoryId: idIn(categories, item.category),
      amount: item.amount,
      split: item.split,
    })),
  });
  for (const batch of inBatches(additions)) {
    const reported: BankRow[] = [];
    const transactions = batch.map((addition) =>
      confirmed(
        writing,
        newTransaction(writing, family, draftOf(addition), IMPORTED_KEY + randomUUID()),
        [addition.row, ...addition.sides],
        reported,
      ),
    );
    await writing.apply('transaction', transactions.map(added));
    await writing.apply('bankRow', reported.map(added));
    const declined = transactions.filter((_, index) => batch[index]?.row.offer.kind === 'due');
    await writing.apply(
      'spentKey',
      declined.map(({ key }) => added({ id: writing.newId(), version: 1, key: claimOn(key) })),
    );
  }
}

async function makeTransfers(writing: Writing, rows: readonly PlannedRow[]): Promise<void> {
  const family = await writing.family();
  const reported: BankRow[] = [];
  const changes = rows.flatMap((row) => {
    if (row.offer.kind !== 'transfer') return [];
    const stored = row.offer.transaction;
    const draft = {
      ...stored,
      items: [],
      movements: [...stored.movements, { accountId: row.accountId, amount: row.amount }],
    };
    return [
      edited(stored, confirmed(writing, revisedTransaction(writing, family, stored, draft).after, [row], reported)),
    ];
  });
  await writing.apply('transaction', changes);
  await writing.apply('bankRow', reported.map(added));
}

async function tickMatches(writing: Writing, rows: readonly PlannedRow[]): Promise<void> {
  const matches = rows.flatMap((row) => (row.offer.kind === 'match' ? [{ row, ...row.offer }] : []));
  for (const batch of inBatches(matches)) {
    const movementIds = new Set(batch.map(({ movementId }) => movementId));
    // An earlier batch may have ticked another side of the same transaction.
    const current = await loadTransactions(
      writing,
      batch.map(({ transaction }) => transaction.id),
    );
    await writing.apply(
      'transaction',
      withTick(current, 'ticked', ({ id, tick }) => tick === 'open' && movementIds.has(id)),
    );
    await writing.apply(
      'bankRow',
      batch.map(({ row, transaction, movementId }) => added(bankRowFor(writing, row, transaction, movementId))),
    );
  }
}

export async function applySteps(writing: Writing, { additions, joins }: Steps): Promise<void> {
  await makeTransfers(writing, joins);
  await tickMatches(writing, joins);
  await addRows(writing, additions);
}
