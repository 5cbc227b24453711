import { subtract, sumByParticipant, type ByParticipant } from './by-participant.ts';
import type { LocalDate } from './dates.ts';
import { divideTogether, type Occasion } from './divide.ts';
import { accountIn, categoryIn } from './family.ts';
import type {
  AccountId,
  CategoryId,
  ItemId,
  MovementId,
  ParticipantId,
  PostId,
  TransactionId,
  Versioned,
} from './ids.ts';
import { msg } from './message.ts';
import { money, totalOf, type Money } from './money.ts';
import type { Message } from './translator.ts';
import type { Weights } from './weights.ts';

/** Movements, and likewise items, in one transaction. */
export const MAX_LINES = 1000;

/** How far a movement has got towards being agreed with the bank. */
export const TICKS = ['open', 'ticked', 'reconciled'] as const;
export type Tick = (typeof TICKS)[number];

export interface WeightedMovement {
  readonly accountId: AccountId;
  readonly amount: Money;
  readonly weights: Weights;
}

export interface DividedMovement extends WeightedMovement {
  readonly shares: ByParticipant;
}

/** A change in one account. */
export interface Movement extends DividedMovement {
  readonly id: MovementId;
  readonly tick: Tick;
}

export interface ItemDraft {
  /** The stored item that this one edits. */
  readonly id?: ItemId;
  readonly description: string;
  readonly categoryId: CategoryId;
  readonly amount: Money;
  readonly split: Weights;
}

export interface DividedItem extends Omit<ItemDraft, 'id'> {
  readonly allocations: ByParticipant;
}

/** A part of a transaction that changes net worth. Its id survives an edit. */
export interface Item extends DividedItem {
  readonly id: ItemId;
}

export interface DividedTransaction {
  readonly movements: readonly DividedMovement[];
  readonly items: readonly DividedItem[];
}

/** What is said about a transaction, beside its date and its lines. A draft, a template and a document have the same. */
export interface TransactionDetails {
  readonly description: string;
  readonly byId: ParticipantId | null;
}

const BLANK_DETAILS: TransactionDetails = { description: '', byId: null };

/** The details alone. One that the source leaves out, as a caller does that is older than it, stays as it was. */
export function detailsOf(source: Partial<TransactionDetails>, earlier = BLANK_DETAILS): TransactionDetails {
  const details = { ...BLANK_DETAILS };
  for (const name of Object.keys(details)) {
    const given: unknown = Reflect.get(source, name);
    Reflect.set(details, name, given === undefined ? Reflect.get(earlier, name) : given);
  }
  return details;
}

/** What made a transaction: a person or a program, a bank's statement, or a recurring series. */
export const ORIGINS = ['entered', 'bank', 'recurring'] as const;
export type Origin = (typeof ORIGINS)[number];

/** One occurrence of a series, by the date that its schedule gave it. The series may since have been deleted. */
export interface OccurrenceName {
  readonly seriesKey: string;
  readonly scheduled: LocalDate;
}

export interface Transaction extends Versioned<TransactionId>, TransactionDetails {
  /** Made by the sender, so that a retry stores nothing twice. */
  readonly key: string;
  readonly date: LocalDate;
  readonly postId: PostId | null;
  readonly origin: Origin;
  /** The occurrence that it stands for, or `none` if the user has said that it is not one. */
  readonly occurrence: OccurrenceName | 'none' | null;
  readonly movements: readonly Movement[];
  readonly items: readonly Item[];
}

export interface MovementDraft {
  /** The stored movement that this one edits. */
  readonly id?: MovementId;
  readonly accountId: AccountId;
  readonly amount: Money;
  /** By default, those already recorded for the account in this transaction, or else its owners. */
  readonly weights?: Weights;
}

/** A transaction as someone enters it. */
export interface TransactionDraft extends Partial<TransactionDetails> {
  readonly date: LocalDate;
  readonly description: string;
  readonly movements: readonly MovementDraft[];
  readonly items: readonly ItemDraft[];
}

/** A point at which the books were agreed. */
export interface Post extends Versioned<PostId> {
  /** Tells one post from another when ledgers merge. */
  readonly key: string;
  readonly through: LocalDate;
  /** Later transactions are late receipts, and wait for the next post whatever their date. */
  readonly lastTransactionId: number;
  readonly postedAtMs: number;
}

export function divideMovements<Line extends WeightedMovement>(
  movements: readonly Line[],
  occasion: Occasion,
): (Line & DividedMovement)[] {
  return divideTogether(
    movements,
    occasion,
    ({ accountId, amount, weights }) => ({ amount, weights, label: accountIn(occasion.family, accountId).name }),
    (movement, shares) => ({ ...movement, shares }),
  );
}

export function divideItems(items: readonly ItemDraft[], occasion: Occasion): DividedItem[] {
  return divideTogether(
    items,
    occasion,
    ({ amount, split, categoryId, description }) => ({
      amount,
      weights: split,
      label: `${categoryIn(occasion.family, categoryId).name}\n${description}`,
    }),
    ({ description, categoryId, amount, split }, allocations) => ({
      description,
      categoryId,
      amount,
      split,
      allocations,
    }),
  );
}

/** Each participant's part of what the accounts gained. */
export function sharesOf({ movements }: DividedTransaction): ByParticipant {
  return sumByParticipant(movements.map((movement) => movement.shares));
}

/** Each participant's change in net worth. */
export function allocationsOf({ items }: DividedTransaction): ByParticipant {
  return sumByParticipant(items.map((item) => item.allocations));
}

/** Shares + wash = allocations. Positive: the family owes them. */
export function washOf(transaction: DividedTransaction): ByParticipant {
  return subtract(allocationsOf(transaction), sharesOf(transaction));
}

/** The amount that people would say a transaction was for: the larger of what came in and what went out. */
export function sizeOf({ movements, items }: DividedTransaction): Money {
  const lines: readonly { amount: Money }[] = movements.length > 0 ? movements : items;
  const moneyIn = totalOf(lines.filter((line) => line.amount > 0));
  return money(Math.max(moneyIn, moneyIn - totalOf(lines)));
}

/** How messages name a transaction. */
export function transactionLabel({ id, date, description }: Transaction): Message {
  return msg('theTransaction', { id, date, description });
}
