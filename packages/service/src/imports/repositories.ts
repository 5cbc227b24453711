import type { Records } from '@lek/contract';
import { fingerprintOf, idOf, localDate, money, msg, type AccountId, type Message, compareText } from '@lek/domain';
import type { Books } from '../books/books.ts';
import { additions, conflict } from '../books/repository.ts';
import { simpleRepository, type SimpleRepository } from '../books/simple-records.ts';

export type BankRow = Records['bankRow'];
export type StatementImport = Records['statementImport'];

const usedBecause = (): Message => msg('usedByStatements');

export const bankRowRepository: SimpleRepository<BankRow, 'bankRows'> = simpleRepository<BankRow, 'bankRows'>({
  kind: 'bankRow',
  table: 'bankRows',
  fields: {
    accountId: { type: 'account' },
    date: { type: 'date' },
    amount: { type: 'amount' },
    description: { type: 'text' },
    bankId: { type: 'text' },
    transactionId: { read: ({ transactionId }) => (transactionId === null ? null : idOf(transactionId)) },
    movementId: { read: ({ movementId }) => (movementId === null ? null : idOf(movementId)) },
  },
  lookups: ({ description }) => ({ likeness: fingerprintOf(description) }),
  label: ({ date, description }) => msg('theBankRow', { date, description }),
  usedBecause,

  /** A row that comes back by redo may have been imported again since, and would then be there twice. */
  async check(writing, changes) {
    const redone = additions(changes).filter(({ version }) => version > 1);
    if (redone.length === 0) return;
    const [dates, lastId] = [[...new Set(redone.map(({ date }) => date))], Math.max(...redone.map(({ id }) => id))];
    const since = await bankRowRepository.find(writing, {
      where: { date: { in: dates }, version: 1, id: { gte: lastId } },
    });
    const keyOf = ({ accountId, date, amount }: BankRow): string => `${accountId} ${date} ${amount}`;
    const taken = new Set(since.map(keyOf));
    const repeated = redone.find((row) => taken.has(keyOf(row)));
    if (repeated) throw conflict(bankRowRepository, repeated);
  },
});

/** Each import adds one and edits none, so that undoing an import never collides with a later one. */
export const statementImportRepository = simpleRepository<StatementImport, 'statementImports'>({
  kind: 'statementImport',
  table: 'statementImports',
  fields: {
    accountId: { type: 'account' },
    bankAccount: { type: 'text' },
    shape: { type: 'text' },
    corrections: {
      read: (row) => JSON.parse(row.corrections),
      write: (corrections) => ({ corrections: JSON.stringify(corrections) }),
    },
    closing: {
      read: ({ closingDate, closingBalance }) =>
        closingDate === null ? null : { date: localDate(closingDate), balance: money(closingBalance ?? 0) },
      write: (closing) => ({ closingDate: closing?.date ?? null, closingBalance: closing?.balance ?? null }),
    },
  },
  label: () => msg('aStatement'),
  usedBecause,
});

export async function latestClosing(
  books: Books,
  { accountId }: { accountId: AccountId },
): Promise<Pick<StatementImport, 'closing'>> {
  const statements = await statementImportRepository.find(books, { where: { accountId } });
  const closings = statements.flatMap(({ closing }) => closing ?? []);
  return { closing: closings.toSorted((left, right) => compareText(left.date, right.date)).at(-1) ?? null };
}
