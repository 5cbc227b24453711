import { subtract, sumByParticipant, type ByParticipant } from './by-participant.ts';
import type { LocalDate } from './dates.ts';
import { divideTogether, type Occasion } from './divide.ts';
import { accountIn, categoryIn } from './family.ts';
import type { AccountId, CategoryId, MovementId, ParticipantId, PostId, TransactionId, Versioned } from './ids.ts';
import { money, totalOf, type Money } from './money.ts';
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
  readonly description: string;
  readonly categoryId: CategoryId;
  readonly amount: Money;
  readonly split: Weights;
}

/** A part of a transaction that changes net worth. */
export interface Item extends ItemDraft {
  readonly allocations: ByParticipant;
}

export interface DividedTransaction {
  readonly movements: readonly DividedMovement[];
  readonly items: readonly Item[];
}

export interface Transaction extends Versioned<TransactionId>, DividedTransaction {
  /** Made by the sender, so that a retry stores nothing twice. */
  readonly key: string;
  readonly date: LocalDate;
  readonly description: string;
  readonly byId: ParticipantId | null;
  readonly postId: PostId | null;
  readonly movements: readonly Movement[];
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
export interface TransactionDraft {
  readonly date: LocalDate;
  readonly description: string;
  readonly byId: ParticipantId | null;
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

export function divideItems(items: readonly ItemDraft[], occasion: Occasion): Item[] {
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
export function transactionLabel({ id, date, description }: Transaction): string {
  return `transaction ${id} (${date}, "${description}")`;
}
