import { hash } from 'node:crypto';
import {
  accountIn,
  amountOf,
  atPlace,
  byName,
  categoryIn,
  checkRules,
  compareText,
  descriptionOf,
  divideDraft,
  localDate,
} from '@lek/domain';
import { keyOf, nameKey, participantIn, participantsIn, ZERO } from '@lek/domain';
import type {
  AccountId,
  ByName,
  ByParticipant,
  DividedTransaction,
  Family,
  Transaction,
  TransactionDetails,
  TransactionDraft,
  Weights,
} from '@lek/domain';
import type { DetailsRecord, TransactionRecord } from '@lek/formats/document';
import { earlierSource, type EarlierClaims } from '../transactions/earlier-formats.ts';
import type { Source } from '../transactions/record.ts';
import type { Names } from './names.ts';

/** Every detail is named, so that a new one does not compile until it is written. A blank one is undefined. */
export function detailsRecord({ description, byId }: TransactionDetails, family: Family): DetailsRecord {
  const by = byId ? participantIn(family, byId).name : undefined;
  return { description, by } satisfies Record<keyof DetailsRecord, unknown>;
}

function detailsIn(record: DetailsRecord, names: Names): TransactionDetails {
  return { description: descriptionOf(record.description), byId: record.by ? names.participant(record.by).id : null };
}

/** A document from an earlier format says neither, and has only the key to go by. */
export function sourceIn({ origin, occurrence }: TransactionRecord, key: string, claims: EarlierClaims): Source {
  if (origin === undefined && occurrence === undefined) return earlierSource(key, claims);
  const named =
    occurrence && occurrence !== 'none'
      ? { seriesKey: keyOf(occurrence.series), scheduled: localDate(occurrence.scheduled.trim()) }
      : occurrence;
  return { key, origin: origin ?? 'entered', occurrence: named ?? null };
}

export function toRecord(transaction: Transaction, family: Family): TransactionRecord {
  const { id, key, date, postId, origin, occurrence } = transaction;
  return {
    number: id,
    key,
    date,
    ...detailsRecord(transaction, family),
    ...(postId && { post: postId }),
    ...((origin !== 'entered' || earlierSource(key).origin !== origin) && { origin }),
    ...(occurrence && {
      occurrence:
        occurrence === 'none' ? occurrence : { series: occurrence.seriesKey, scheduled: occurrence.scheduled },
    }),
    movements: transaction.movements.map(({ accountId, amount, weights, shares, tick }) => ({
      account: accountIn(family, accountId).name,
      amount,
      weights: byName(weights, family),
      shares: byName(shares, family),
      ...(tick !== 'open' && { tick }),
    })),
    items: transaction.items.map((item) => ({
      ...(item.description !== '' && { description: item.description }),
      category: categoryIn(family, item.categoryId).name,
      amount: item.amount,
      split: byName(item.split, family),
      allocations: byName(item.allocations, family),
    })),
  };
}

function eachAt<Line, Result>(list: string, lines: readonly Line[], read: (line: Line) => Result): Result[] {
  return lines.map((line, index) => atPlace(`${list}[${index}]`, () => read(line)));
}

/** A movement with no weights takes the account's owners: as the document lists them, or else as the ledger does. */
export function draftOf(
  record: TransactionRecord,
  names: Names,
  owners: ReadonlyMap<AccountId, Weights>,
): TransactionDraft & TransactionDetails {
  return {
    date: localDate(record.date.trim()),
    ...detailsIn(record, names),
    movements: eachAt('movements', record.movements, ({ account, amount, weights }) => {
      const accountId = names.account(account).id;
      return { accountId, amount: amountOf(amount), weights: weights ? names.weights(weights) : owners.get(accountId) };
    }),
    items: eachAt('items', record.items, (item) => ({
      description: descriptionOf(item.description ?? ''),
      categoryId: names.category(item.category).id,
      amount: amountOf(item.amount),
      split: names.weights(item.split),
    })),
  };
}

/** Divides a record's draft, but keeps the shares and allocations that the record gives, if the rules allow them. */
export function divisionOf(record: TransactionRecord, draft: TransactionDraft, names: Names): DividedTransaction {
  const recorded = (given: ByName<number> | undefined, computed: ByParticipant): ByParticipant =>
    given ? { ...zeroed(computed), ...names.perParticipant(given, amountOf) } : computed;
  const { movements, items } = divideDraft(draft, names.family);
  const divided = {
    movements: movements.map(({ accountId, amount, weights, shares }, index) => ({
      accountId,
      amount,
      weights,
      shares: recorded(record.movements[index]?.shares, shares),
    })),
    items: items.map((item, index) => ({
      ...item,
      allocations: recorded(record.items[index]?.allocations, item.allocations),
    })),
  };
  checkRules(divided, names.family.currency);
  return divided;
}

function zeroed(parts: ByParticipant): ByParticipant {
  return Object.fromEntries(participantsIn(parts).map((id) => [id, ZERO]));
}

/** Gives a transaction that has no key one from its content and its place among identical ones. */
export class ContentKeys {
  readonly #seen = new Map<string, number>();

  next(record: TransactionRecord, draft: TransactionDraft): string {
    const canonical = (weights: ByName<number> = {}): unknown =>
      Object.entries(weights)
        .filter(([, weight]) => weight !== 0)
        .map(([name, weight]) => `${nameKey(name)}\n${weight}`)
        .toSorted(compareText);
    const content = JSON.stringify([
      draft.date,
      draft.description.normalize(),
      nameKey(record.by ?? ''),
      record.movements.map(({ account, amount, weights }) => [nameKey(account), amount, canonical(weights)]),
      record.items.map(({ description, category, amount, split }) => [
        (description ?? '').trim().normalize(),
        nameKey(category),
        amount,
        canonical(split),
      ]),
    ]);
    const digest = hash('sha256', content, 'buffer').toString('base64url', 0, 18);
    const place = (this.#seen.get(digest) ?? 0) + 1;
    this.#seen.set(digest, place);
    return `${digest}.${place}`;
  }
}
