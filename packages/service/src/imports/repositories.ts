import type { RecordKind, Records } from '@lek/contract';
import {
  accountIn,
  idOf,
  fingerprintOf,
  localDate,
  money,
  type AccountId,
  type Corrections,
  type Versioned,
} from '@lek/domain';
import type { Books } from '../books/books.ts';
import { additions, conflict, edits, outcomes, removals, type Change, type Repository } from '../books/repository.ts';
import { idAndVersion, storeSimply, type SimpleTable } from '../books/simple-records.ts';
import type { Writing } from '../books/writing.ts';
import type { RowQuery } from '../store/index.ts';

export type BankRow = Records['bankRow'];
export type StatementImport = Records['statementImport'];

export async function findBankRows(books: Books, query: RowQuery<'bankRows'>): Promise<BankRow[]> {
  return (await books.store.rows('bankRows', query)).map((row) => ({
    id: row.id,
    version: row.version,
    accountId: idOf(row.accountId),
    date: localDate(row.date),
    amount: money(row.amount),
    description: row.description,
    bankId: row.bankId,
    transactionId: row.transactionId === null ? null : idOf(row.transactionId),
    movementId: row.movementId === null ? null : idOf(row.movementId),
  }));
}

/** Oldest first. */
export async function findStatementImports(
  books: Books,
  where?: RowQuery<'statementImports'>['where'],
): Promise<StatementImport[]> {
  return (await books.store.rows('statementImports', { where, orderBy: [{ id: 'asc' }] })).map((row) => {
    const { id, version, bankAccount, shape, closingDate, closingBalance } = row;
    const corrections: Corrections = JSON.parse(row.corrections);
    const closing = closingDate === null ? null : { date: localDate(closingDate), balance: money(closingBalance ?? 0) };
    return { id, version, accountId: idOf(row.accountId), bankAccount, shape, corrections, closing };
  });
}

async function checkAccounts(
  writing: Writing,
  changes: readonly Change<Versioned & { accountId: AccountId }>[],
): Promise<void> {
  const family = await writing.family();
  for (const { accountId } of outcomes(changes)) accountIn(family, accountId);
}

function accountUseIn(table: 'bankRows' | 'statementImports'): Repository<Versioned>['findUse'] {
  return async (books: Books, kind: RecordKind, ids: number[]) => {
    if (kind !== 'account') return undefined;
    const [row] = await books.store.rows(table, { where: { accountId: { in: ids } }, limit: 1 });
    return row && { id: row.accountId, reason: 'statements have been imported into it' };
  };
}

const bankRows: SimpleTable<BankRow, 'bankRows'> = {
  kind: 'bankRow',
  label: ({ date, description }) => `the bank's row (${date}, "${description}")`,
  table: 'bankRows',
  toRow: (row) => ({ ...row, likeness: fingerprintOf(row.description) }),
  match: idAndVersion,
};

export const bankRowRepository: Repository<BankRow> = {
  kind: bankRows.kind,
  label: bankRows.label,
  load: (books, ids) => findBankRows(books, { where: { id: { in: ids } } }),
  async store(writing, changes) {
    await checkAccounts(writing, changes);
    // Undoing an import removes thousands, so they go a batch at a time.
    for (const [version, group] of Map.groupBy(removals(changes), (row) => row.version)) {
      const matched = await writing.store.remove('bankRows', { id: { in: group.map(({ id }) => id) }, version });
      if (group[0] && matched !== group.length) throw conflict(bankRows, group[0]);
    }
    const fresh = additions(changes);
    // A row that comes back by redo may have been imported again since, and would then be there twice.
    const redone = fresh.filter(({ version }) => version > 1);
    const dates = [...new Set(redone.map(({ date }) => date))];
    const since =
      dates.length > 0
        ? await findBankRows(writing, {
            where: { date: { in: dates }, version: 1, id: { gte: Math.max(...redone.map(({ id }) => id)) } },
          })
        : [];
    const taken = new Set(since.map(({ accountId, date, amount }) => `${accountId} ${date} ${amount}`));
    const repeated = redone.find(({ accountId, date, amount }) => taken.has(`${accountId} ${date} ${amount}`));
    if (repeated) throw conflict(bankRows, repeated);
    await storeSimply(writing.store, bankRows, [...edits(changes), ...fresh.map((after) => ({ before: null, after }))]);
  },
  findUse: accountUseIn('bankRows'),
};

const statementImports: SimpleTable<StatementImport, 'statementImports'> = {
  kind: 'statementImport',
  label: () => 'an imported statement',
  table: 'statementImports',
  toRow: ({ corrections, closing, ...rest }) => ({
    ...rest,
    corrections: JSON.stringify(corrections),
    closingDate: closing?.date ?? null,
    closingBalance: closing?.balance ?? null,
  }),
  match: idAndVersion,
};

/** Each import adds one and edits none, so that undoing an import never collides with a later one. */
export const statementImportRepository: Repository<StatementImport> = {
  kind: statementImports.kind,
  label: statementImports.label,
  load: (books, ids) => findStatementImports(books, { id: { in: ids } }),
  async store(writing, changes) {
    await checkAccounts(writing, changes);
    await storeSimply(writing.store, statementImports, changes);
  },
  findUse: accountUseIn('statementImports'),
};

export async function latestClosing(
  books: Books,
  { accountId }: { accountId: AccountId },
): Promise<Pick<StatementImport, 'closing'>> {
  const closings = (await findStatementImports(books, { accountId })).flatMap(({ closing }) => closing ?? []);
  return {
    closing: closings.reduce<StatementImport['closing']>(
      (latest, closing) => (latest && latest.date > closing.date ? latest : closing),
      null,
    ),
  };
}
