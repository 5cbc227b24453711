import { accountIn, amountOf, atPlace, descriptionOf, keyOf, localDate, nameOf, type Transaction } from '@lek/domain';
import { bankRowRecord, statementRecord } from '@lek/formats/document';
import { added } from '../books/repository.ts';
import { Names } from '../document/names.ts';
import type { Section } from '../books/section.ts';
import { loadTransactions, transactionsOf } from '../transactions/find.ts';
import { keysInUse } from '../transactions/spent-keys.ts';
import { bankRowRepository, statementImportRepository, type BankRow, type StatementImport } from './repositories.ts';

/** What the ledger already has, counted so that twins stay twins. */
class Tally {
  readonly #counts = new Map<string, number>();

  add(key: string): void {
    this.#counts.set(key, (this.#counts.get(key) ?? 0) + 1);
  }

  take(key: string): boolean {
    const count = this.#counts.get(key) ?? 0;
    if (count > 0) this.#counts.set(key, count - 1);
    return count > 0;
  }
}

function rowKey({ accountId, date, amount, bankId, description }: BankRow): string {
  return JSON.stringify([accountId, date, amount, bankId, description]);
}

export const bankRowsSection: Section = {
  name: 'bankRows',

  async *export(books) {
    const family = await books.family();
    for await (const rows of bankRowRepository.batches(books)) {
      const transactions = await transactionsOf(books, rows);
      const places = new Map<number | null, object>(
        transactions.flatMap(({ key, movements }) =>
          movements.map(({ id }, movement) => [id, { transaction: key, movement }] as const),
        ),
      );
      yield rows.map(({ accountId, date, amount, description, bankId, movementId }) => ({
        account: accountIn(family, accountId).name,
        date,
        amount,
        description,
        ...(bankId !== null && { bankId }),
        ...places.get(movementId),
      }));
    }
  },

  async import({ writing, document }) {
    if (document.count('bankRows') === 0) return;
    const names = new Names(await writing.family());
    const present = new Tally();
    for await (const rows of bankRowRepository.batches(writing)) for (const row of rows) present.add(rowKey(row));

    for await (const batch of document.batches('bankRows', bankRowRecord)) {
      const keys = batch.flatMap(({ record, place }) =>
        record.transaction ? [atPlace(place, () => keyOf(record.transaction ?? ''))] : [],
      );
      const ids = [...(await keysInUse(writing, keys)).values()].filter((id) => id !== null);
      const byKey = new Map<string | undefined, Transaction>(
        (await loadTransactions(writing, ids)).map((found) => [found.key, found]),
      );
      const rows = batch.map(({ record, place }) =>
        atPlace(place, (): BankRow => {
          const transaction = byKey.get(record.transaction);
          return {
            id: writing.newId(),
            version: 1,
            accountId: names.account(record.account).id,
            date: localDate(record.date),
            amount: amountOf(record.amount),
            description: descriptionOf(record.description),
            bankId: record.bankId === undefined ? null : keyOf(record.bankId),
            transactionId: transaction?.id ?? null,
            movementId: transaction?.movements[record.movement ?? 0]?.id ?? null,
          };
        }),
      );
      await writing.apply('bankRow', rows.filter((row) => !present.take(rowKey(row))).map(added));
    }
  },
};

function statementKey({ accountId, bankAccount, shape, corrections, closing }: StatementImport): string {
  return JSON.stringify([accountId, bankAccount, shape, Object.entries(corrections).map(String).toSorted(), closing]);
}

export const statementsSection: Section = {
  name: 'statements',

  async *export(books) {
    const family = await books.family();
    yield (await statementImportRepository.find(books)).map(
      ({ accountId, bankAccount, shape, corrections, closing }) => ({
        account: accountIn(family, accountId).name,
        ...(bankAccount !== null && { bankAccount }),
        shape,
        corrections: statementRecord.shape.corrections.parse(corrections),
        ...(closing && { closing }),
      }),
    );
  },

  async import({ writing, document }) {
    if (document.count('statements') === 0) return;
    const names = new Names(await writing.family());
    const present = new Tally();
    for (const statement of await statementImportRepository.find(writing)) present.add(statementKey(statement));
    for await (const batch of document.batches('statements', statementRecord)) {
      const statements = batch.map(({ record: { account, bankAccount, shape, corrections, closing }, place }) =>
        atPlace(place, (): StatementImport => ({
          id: writing.newId(),
          version: 1,
          accountId: names.account(account).id,
          bankAccount: bankAccount === undefined ? null : nameOf(bankAccount),
          shape: keyOf(shape),
          corrections,
          closing: closing ? { date: localDate(closing.date), balance: amountOf(closing.balance) } : null,
        })),
      );
      const fresh = statements.filter((statement) => !present.take(statementKey(statement)));
      await writing.apply('statementImport', fresh.map(added));
    }
  },
};
