import type { Branded } from './brand.ts';
import { refusal } from './refusal.ts';

export type Id<Kind extends string> = Branded<number, `${Kind} id`>;

export type ParticipantId = Id<'participant'>;
export type AccountId = Id<'account'>;
export type CategoryId = Id<'category'>;
export type MovementId = Id<'movement'>;
export type ItemId = Id<'item'>;
/** Transactions and posts are counted from 1, so their ids are also the numbers that people quote. */
export type TransactionId = Id<'transaction'>;
export type PostId = Id<'post'>;

/** Ids are stored as 32-bit integers. */
export const MAX_ID = 2 ** 31 - 1;

export function isId<Kind extends string>(value: number): value is Id<Kind> {
  return Number.isInteger(value) && value >= 1 && value <= MAX_ID;
}

export function idOf<Kind extends string>(value: number): Id<Kind> {
  if (!isId<Kind>(value)) throw refusal('notARecordNumber', { value });
  return value;
}

/** What every editable record has. A write must quote the version that it read. */
export interface Versioned<RecordId extends number = number> {
  readonly id: RecordId;
  readonly version: number;
}
