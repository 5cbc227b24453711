import { addDays, type LocalDate, type Range } from './dates.ts';
import type { AccountId, CategoryId, ParticipantId } from './ids.ts';
import type { Money } from './money.ts';
import { fold } from './text.ts';

export type PostCriterion =
  | { readonly kind: 'unposted' }
  /** With no ends, every posted transaction. One post is a range from it to itself. */
  | ({ readonly kind: 'posted' } & Range<number>)
  /** From one post on, together with the unposted. */
  | { readonly kind: 'since'; readonly from: number };

/** Selects transactions for every list and report. Its parts combine, and ranges include both ends. */
export interface Criteria {
  readonly dates?: Range<LocalDate>;
  readonly before?: LocalDate;
  readonly numbers?: Range<number>;
  readonly posts?: PostCriterion;
  /** Brought it about, or has a share or an allocation in it. */
  readonly participantId?: ParticipantId;
  readonly accountId?: AccountId;
  readonly categoryId?: CategoryId;
  /** The transaction's size, which has no sign. */
  readonly amounts?: Range<Money>;
  /** Anywhere in the descriptions of the transaction and its items, ignoring case and accents. */
  readonly text?: string;
}

/** The dates that `dates` and `before` allow together. */
export function datesOf({ dates = {}, before }: Criteria): Range<LocalDate> {
  if (before === undefined || (dates.to !== undefined && dates.to < before)) return dates;
  return { from: dates.from, to: addDays(before, -1) };
}

export function isOpen(range: Range<unknown> | undefined): boolean {
  return range?.from === undefined && range?.to === undefined;
}

/** Such criteria can be answered from the kept monthly totals. */
export function selectsByDateAlone(criteria: Criteria): boolean {
  const { numbers, amounts, posts, participantId, accountId, categoryId, text = '' } = criteria;
  return isOpen(numbers) && isOpen(amounts) && !posts && !participantId && !accountId && !categoryId && !fold(text);
}
