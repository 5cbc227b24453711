import { participantsIn } from './by-participant.ts';
import type { LocalDate } from './dates.ts';
import { divideDraft } from './drafts.ts';
import { accountIn, categoryIn, participantIn, type Family, type Named } from './family.ts';
import type { AccountId, CategoryId, Id, ParticipantId, Versioned } from './ids.ts';
import { msg } from './message.ts';
import { refusalOf } from './refusal.ts';
import { checkRules } from './rules.ts';
import { isScheduled, type Schedule } from './schedule.ts';
import { detailsOf } from './transaction.ts';
import type { ItemDraft, MovementDraft, OccurrenceName, TransactionDetails, TransactionDraft } from './transaction.ts';
import type { Message } from './translator.ts';
import { proportionsKey } from './weights.ts';
import { totalOf, type Money } from './money.ts';

export type SeriesId = Id<'series'>;

export const MAX_SERIES = 1000;
/** Occurrences of one series that are skipped or changed and still lie ahead. */
export const MAX_EXCEPTIONS = 200;
/** Recording more occurrences than this at once is probably a mistyped date, so it has to be confirmed. */
export const MAX_UNASKED_OCCURRENCES = 1000;
/** Occurrences that one call lists or records. */
export const MAX_OCCURRENCES = 100_000;

/** A transaction without a date. A movement with no weights takes its account's owners on the day it is recorded. */
export interface Template extends TransactionDetails {
  readonly movements: readonly Omit<MovementDraft, 'id'>[];
  readonly items: readonly Omit<ItemDraft, 'id'>[];
}

export interface DatedTemplate extends Template {
  readonly date: LocalDate;
}

/** One occurrence that departs from its series. */
export interface Exception {
  readonly scheduled: LocalDate;
  /** What is recorded in its place, or null if it is skipped. */
  readonly instead: DatedTemplate | null;
}

/** A transaction that recurs. */
export interface Series extends Versioned<SeriesId>, Schedule {
  readonly key: string;
  /** Recorded when it falls due, without a click. */
  readonly automatic: boolean;
  readonly template: Template;
  /** Every occurrence scheduled up to this day has been recorded or skipped, so none is looked at again. */
  readonly doneThrough: LocalDate | null;
  readonly exceptions: readonly Exception[];
}

/** An occurrence that has not been recorded. It is known by the date that its schedule gave it, even if it was moved. */
export interface Occurrence extends OccurrenceName {
  readonly seriesId: SeriesId;
  readonly state: 'planned' | 'changed' | 'skipped';
  readonly draft: DatedTemplate;
}

/** The key of the transaction that records an occurrence. It is the same whoever tries, so only one succeeds. */
export function occurrenceKey({ seriesKey, scheduled }: OccurrenceName): string {
  return `recurring:${seriesKey}:${scheduled}`;
}

export function occurrenceOf(series: Series, scheduled: LocalDate): Occurrence {
  const exception = series.exceptions.find((candidate) => candidate.scheduled === scheduled);
  const draft = exception?.instead ?? { ...series.template, date: scheduled };
  const state = !exception ? 'planned' : exception.instead ? 'changed' : 'skipped';
  return { seriesId: series.id, seriesKey: series.key, scheduled, state, draft };
}

export function liesAhead(series: Series, scheduled: LocalDate): boolean {
  return (series.doneThrough === null || scheduled > series.doneThrough) && isScheduled(series, scheduled);
}

export function seriesLabel({ template }: { template: Pick<Template, 'description'> }): Message {
  const { description } = template;
  return description === '' ? msg('aSeries') : msg('theSeries', { description });
}

/** The template of a transaction. Weights that only repeat an account's owners are left to follow them. */
export function templateOf(draft: Omit<TransactionDraft, 'date'>, family: Family, earlier?: Template): Template {
  const { movements, items } = draft;
  return {
    ...detailsOf(draft, earlier),
    movements: movements.map(({ accountId, amount, weights }) => ({
      accountId,
      amount,
      ...(weights && proportionsKey(weights) !== proportionsKey(accountIn(family, accountId).owners) && { weights }),
    })),
    items: items.map((item) => ({
      description: item.description,
      categoryId: item.categoryId,
      amount: item.amount,
      split: item.split,
    })),
  };
}

/** What it adds to the family's worth or, where money only changes place, how much moves. */
export function netOf({ movements, items }: Template): Money {
  const net = totalOf(items);
  return net === 0 ? totalOf([...movements, ...items].filter(({ amount }) => amount > 0)) : net;
}

export interface NamedInTemplate {
  readonly participant: ParticipantId[];
  readonly account: AccountId[];
  readonly category: CategoryId[];
}

export function namedIn({ byId, movements, items }: Template): NamedInTemplate {
  const weights = [...movements.map((movement) => movement.weights ?? {}), ...items.map((item) => item.split)];
  return {
    participant: [...(byId ? [byId] : []), ...weights.flatMap(participantsIn)],
    account: movements.map(({ accountId }) => accountId),
    category: items.map(({ categoryId }) => categoryId),
  };
}

function recordsIn(template: Template, family: Family): [kind: string, record: Named][] {
  const { participant, account, category } = namedIn(template);
  return [
    ...account.map((id): [string, Named] => ['account', accountIn(family, id)]),
    ...category.map((id): [string, Named] => ['category', categoryIn(family, id)]),
    ...participant.map((id): [string, Named] => ['participant', participantIn(family, id)]),
  ];
}

/** It names only records that exist, and it balances. */
export function checkTemplate(draft: DatedTemplate, family: Family): void {
  recordsIn(draft, family);
  checkRules(divideDraft(draft, family), family.currency);
}

/** Why nothing more can be recorded from this template, if that is so. */
export function obstacleTo(template: Template, family: Family): Message<'recordArchived'> | null {
  const [kind, archived] = recordsIn(template, family).find(([, record]) => record.archived) ?? [];
  return kind && archived ? msg('recordArchived', { kind, name: archived.name }) : null;
}

export function refuseArchived(template: Template, family: Family): void {
  const obstacle = obstacleTo(template, family);
  if (obstacle) throw refusalOf(obstacle);
}
