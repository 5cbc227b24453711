import { accountIn, allocationsOf, BYTE_ORDER_MARK, categoryIn, csvLine, decimalsOf, formatDecimal } from '@lek/domain';
import { partOf, sizeOf, totalOf, washOf } from '@lek/domain';
import type { ByParticipant, CsvCell, Family, Item, Money, Transaction } from '@lek/domain';

export type Batches = AsyncIterable<readonly Transaction[]>;

function figure(amount: Money, { currency }: Family): CsvCell {
  return { figure: formatDecimal(amount, decimalsOf(currency)) };
}

function perPerson(amounts: ByParticipant, family: Family): CsvCell[] {
  return family.participants.map(({ id }) => figure(partOf(amounts, id), family));
}

const OPENING_HEADINGS = ['Number', 'Date', 'Description', 'Accounts', 'Post'];

function openingCells({ id, date, description, movements, postId }: Transaction, family: Family): CsvCell[] {
  const accounts = new Set(movements.map(({ accountId }) => accountIn(family, accountId).name));
  return [`${id}`, date, description, [...accounts].join(', '), `${postId ?? ''}`];
}

/** A row for each item, with a column for each person's part. */
export async function* itemsCsv(
  family: Family,
  batches: Batches,
  isWanted: (item: Item) => boolean,
): AsyncGenerator<string> {
  const people = family.participants.map(({ name }) => name);
  yield BYTE_ORDER_MARK + csvLine([...OPENING_HEADINGS, 'Item', 'Category', 'Kind', 'Amount', ...people]);
  const linesOf = (transaction: Transaction): string[] =>
    transaction.items.filter(isWanted).map(({ description, categoryId, amount, allocations }) => {
      const { name, kind } = categoryIn(family, categoryId);
      const figures = [figure(amount, family), ...perPerson(allocations, family)];
      return csvLine([...openingCells(transaction, family), description, name, kind, ...figures]);
    });
  for await (const batch of batches) yield batch.flatMap(linesOf).join('');
}

/** A row for each transaction, transfers included, with what each person bears and is owed. */
export async function* transactionsCsv(family: Family, batches: Batches): AsyncGenerator<string> {
  const people = (what: string): string[] => family.participants.map(({ name }) => `${name}: ${what}`);
  const headings = [...OPENING_HEADINGS, 'Categories', 'Size', 'Net', ...people('part'), ...people('is owed')];
  yield BYTE_ORDER_MARK + csvLine(headings);
  const lineOf = (transaction: Transaction): string =>
    csvLine([
      ...openingCells(transaction, family),
      [...new Set(transaction.items.map(({ categoryId }) => categoryIn(family, categoryId).name))].join(', '),
      figure(sizeOf(transaction), family),
      figure(totalOf(transaction.items), family),
      ...perPerson(allocationsOf(transaction), family),
      ...perPerson(washOf(transaction), family),
    ]);
  for await (const batch of batches) yield batch.map(lineOf).join('');
}
