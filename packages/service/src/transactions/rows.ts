import {
  entriesOf,
  fold,
  idOf,
  fingerprintOf,
  localDate,
  money,
  ORIGINS,
  partOf,
  proportionsKey,
  sizeOf,
  TICKS,
} from '@lek/domain';
import type { ByParticipant, Item, Movement, Transaction, Weights } from '@lek/domain';
import { oneOf } from '../books/stored-values.ts';
import { weightsFromRows } from '../books/family-rows.ts';
import type { TransactionRows, WideInteger } from '../store/index.ts';

// The ORMs disagree on how to escape these for LIKE, so they are stored and sought as characters that no text has.
const STAND_INS: Readonly<Record<string, string>> = { '%': '\u0001', _: '\u0002', '\\': '\u0003' };

export function searchable(text: string): string {
  return fold(text).replaceAll(/[%_\\]/g, (special) => STAND_INS[special] ?? special);
}

function partRows(weights: Weights, parts: ByParticipant): { participantId: number; weight: number; amount: number }[] {
  return entriesOf(weights).map(([participantId, weight]) => ({
    participantId,
    weight,
    amount: partOf(parts, participantId),
  }));
}

export function toRows(transactions: readonly Transaction[]): TransactionRows {
  const rows: TransactionRows = { transactions: [], movements: [], shares: [], items: [], allocations: [] };
  for (const transaction of transactions) {
    const { movements, items, ...head } = transaction;
    const texts = [head.description, ...items.map((item) => item.description)].filter((text) => text !== '');
    rows.transactions.push({
      ...head,
      occurrence: head.occurrence && JSON.stringify(head.occurrence),
      size: sizeOf(transaction),
      searchText: texts.map(searchable).join('\n'),
      likeness: fingerprintOf(head.description),
    });
    movements.forEach(({ id, accountId, amount, tick, weights, shares }, position) => {
      rows.movements.push({ id, transactionId: head.id, position, accountId, amount, tick });
      rows.shares.push(...partRows(weights, shares).map((row) => ({ movementId: id, ...row })));
    });
    items.forEach(({ id, description, categoryId, amount, split, allocations }, position) => {
      const splitKey = proportionsKey(split);
      rows.items.push({ id, transactionId: head.id, position, description, categoryId, amount, splitKey });
      rows.allocations.push(...partRows(split, allocations).map((row) => ({ itemId: id, ...row })));
    });
  }
  return rows;
}

function partsFromRows(rows: readonly { participantId: number; amount: WideInteger }[] = []): ByParticipant {
  return Object.fromEntries(rows.map(({ participantId, amount }) => [participantId, money(amount)]));
}

function byTransaction<Line extends { transactionId: number; position: number }>(lines: Line[]): Map<number, Line[]> {
  const inOrder = lines.toSorted((left, right) => left.position - right.position);
  return Map.groupBy(inOrder, (line) => line.transactionId);
}

export function fromRows(rows: TransactionRows<WideInteger>): Transaction[] {
  const shares = Map.groupBy(rows.shares, (row) => row.movementId);
  const allocations = Map.groupBy(rows.allocations, (row) => row.itemId);
  const movements = byTransaction(rows.movements);
  const items = byTransaction(rows.items);

  const toMovement = ({ id, accountId, amount, tick }: (typeof rows.movements)[number]): Movement => ({
    id: idOf(id),
    accountId: idOf(accountId),
    amount: money(amount),
    weights: weightsFromRows(shares.get(id)),
    shares: partsFromRows(shares.get(id)),
    tick: oneOf(TICKS, tick),
  });
  const toItem = ({ id, description, categoryId, amount }: (typeof rows.items)[number]): Item => ({
    id: idOf(id),
    description,
    categoryId: idOf(categoryId),
    amount: money(amount),
    split: weightsFromRows(allocations.get(id)),
    allocations: partsFromRows(allocations.get(id)),
  });
  return rows.transactions.map(({ id, version, key, date, description, byId, postId, origin, occurrence }) => ({
    id: idOf(id),
    version,
    key,
    date: localDate(date),
    description,
    byId: byId === null ? null : idOf(byId),
    postId: postId === null ? null : idOf(postId),
    origin: oneOf(ORIGINS, origin),
    occurrence: occurrence && JSON.parse(occurrence),
    movements: (movements.get(id) ?? []).map(toMovement),
    items: (items.get(id) ?? []).map(toItem),
  }));
}
