import { currencyOf } from '@lek/domain';
import { noTransactions } from '@lek/service/store';
import { scratchLocation } from '@lek/testing';
import { onTestFinished } from 'vitest';
import { openStore } from '../src/open-store.ts';

export const USD = currencyOf('USD');
export const [FATHER, MOTHER, SON, WALLET, CARD, FOOD, BOOKS] = [1, 2, 3, 4, 5, 6, 7];

export const named = (id, name) => ({ id, version: 1, name, nameKey: name.toLowerCase(), archived: false });
export const person = (id, name) => ({ ...named(id, name), colour: 0 });

export async function openAt(location, orm, options = {}) {
  const opened = await openStore({ location, orm, ...options });
  onTestFinished(() => opened.store.close());
  return opened;
}

export async function emptyStore(backend, options = {}) {
  const location = await scratchLocation(backend);
  return { location, ...(await openAt(location, backend.orm, { create: USD, ...options })) };
}

/** Three people, two accounts and two categories, with these transactions. */
export async function familyStore(backend, purchases = [], options = {}) {
  const opened = await emptyStore(backend, options);
  await opened.store.write(async (writer) => {
    await writer.raiseRevision();
    await writer.insert('participants', [person(FATHER, 'Father'), person(MOTHER, 'Mother'), person(SON, 'Son')]);
    await writer.insert('accounts', [
      { ...named(WALLET, 'Wallet'), kind: 'asset' },
      { ...named(CARD, 'Card'), kind: 'liability' },
    ]);
    await writer.insert('categories', [
      { ...named(FOOD, 'Food'), kind: 'expense' },
      { ...named(BOOKS, 'Books'), kind: 'expense' },
    ]);
    await writer.insert(
      'posts',
      [20, 21].map((id) => ({
        id,
        version: 1,
        key: `post ${id}`,
        through: '2026-01-31',
        lastTransactionId: 9,
        postedAtMs: 1_800_000_000_000,
      })),
    );
    await writer.insertTransactions(rowsOf(purchases));
  });
  return opened;
}

/** The rows of purchases with one movement and one item, each paid by one person and borne by one. */
export function rowsOf(purchases) {
  const rows = noTransactions();
  for (const {
    id,
    amount = -100,
    accountId = WALLET,
    categoryId = FOOD,
    payer = FATHER,
    bearer = FATHER,
    tick = 'open',
    ...rest
  } of purchases) {
    rows.transactions.push({
      id,
      version: 1,
      key: `key ${id}`,
      date: '2026-01-03',
      description: 'Shop',
      byId: null,
      postId: null,
      origin: 'entered',
      occurrence: null,
      size: Math.abs(amount),
      searchText: 'shop',
      likeness: 'shop',
      ...rest,
    });
    rows.movements.push({ id: 1000 + id, transactionId: id, position: 0, accountId, amount, tick });
    rows.shares.push({ movementId: 1000 + id, participantId: payer, weight: 1, amount });
    rows.items.push({
      id: 2000 + id,
      transactionId: id,
      position: 0,
      description: '',
      categoryId,
      amount,
      splitKey: `${bearer}:1`,
    });
    rows.allocations.push({ itemId: 2000 + id, participantId: bearer, weight: 1, amount });
  }
  return rows;
}

const WIDE = new Set(['amount', 'weight', 'size', 'atMs', 'expiresAtMs', 'postedAtMs']);

/** With 64-bit columns as numbers, whatever the ORM gave. */
export function narrowed(value) {
  if (Array.isArray(value)) return value.map(narrowed);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, each]) => [key, WIDE.has(key) ? Number(each) : narrowed(each)]),
  );
}
