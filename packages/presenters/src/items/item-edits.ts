import type { ItemRow } from '@lek/contract';
import { proportionsKey, type CategoryId, type Transaction, type Weights } from '@lek/domain';

export interface ItemFields {
  readonly categoryId: CategoryId;
  readonly split: Weights;
}

/** A change that is not saved yet, with the row as it was read. */
export interface ItemEdit extends Partial<ItemFields> {
  readonly row: ItemRow;
}

export function itemKey({ transactionId, position }: ItemRow): string {
  return `${transactionId}/${position}`;
}

export function editedItem(row: ItemRow, edit: ItemEdit | undefined): ItemFields {
  return { categoryId: edit?.categoryId ?? row.categoryId, split: edit?.split ?? row.split };
}

/** Nothing, if the fields are as the row has them. */
export function editOf(row: ItemRow, { categoryId, split }: Partial<ItemFields>): ItemEdit | undefined {
  const edit = {
    row,
    categoryId: categoryId === row.categoryId ? undefined : categoryId,
    split: split && proportionsKey(split) !== proportionsKey(row.split) ? split : undefined,
  };
  return (edit.categoryId ?? edit.split) ? edit : undefined;
}

/** The same item in a later version of its transaction, where it may have moved. Never a different one in its place. */
export function sameItemIn(transaction: Transaction | null, row: ItemRow): ItemRow | undefined {
  const namesakes = (transaction?.items ?? [])
    .map((item, position) => ({ ...item, position }))
    .filter(({ description }) => description === row.description);
  const alike = namesakes.length === 1 ? namesakes : namesakes.filter(({ amount }) => amount === row.amount);
  const item = alike.find(({ position }) => position === row.position) ?? alike[0];
  return item && transaction
    ? { ...row, ...item, version: transaction.version, postId: transaction.postId }
    : undefined;
}
