import type { Outputs, SeriesStatus } from '@lek/contract';
import {
  addDays,
  allocationsOf,
  compareText,
  dayNumber,
  divideDraft,
  english,
  LAST_DATE,
  MAX_UNASKED_OCCURRENCES,
  namedIn,
  netOf,
  obstacleTo,
  partOf,
  sharesOf,
  totalOf,
} from '@lek/domain';
import type { DatedTemplate, Family, LocalDate, Money, Occurrence, ParticipantId, Series } from '@lek/domain';
import { createStore } from 'zustand/vanilla';
import { sentence } from '../forms/problems.ts';
import { createQuery, type Query } from '../loading/query.ts';
import type { Presenter, Readable } from '../presenter.ts';
import { FAMILY_KINDS, type Session } from '../session/session.ts';
import { nameIn } from '../session/shares.ts';
import { quoted } from '../transactions/actions.ts';

const DAYS_AHEAD = 14;
const MOST_LISTED = 50;

export interface OccurrenceRow extends Occurrence {
  readonly series: Series;
  readonly isDue: boolean;
  /** "3 days late", "Today", "In 5 days". */
  readonly when: string;
  readonly obstacle: string | null;
}

export interface SeriesRow extends Omit<SeriesStatus, 'next'> {
  readonly next: readonly OccurrenceRow[];
  /** Null once it has ended. */
  readonly nextDate: LocalDate | null;
  /** So far behind that nothing is recorded until someone says so. */
  readonly farBehind: boolean;
}

export interface Agenda {
  readonly series: readonly SeriesRow[];
  /** What is due, and what falls in the next two weeks. */
  readonly soon: readonly OccurrenceRow[];
  readonly dueCount: number;
}

export interface RecurringPresenter extends Presenter {
  readonly agenda: Query<Agenda>;
  /** How many occurrences wait for the user to confirm that they are all wanted, and in which series. */
  readonly state: Readable<{ readonly asking: { readonly count: number; readonly series?: Series } | null }>;
  record(occurrence: OccurrenceRow): Promise<void>;
  recordDue(series?: Series): Promise<void>;
  answer(yes: boolean): Promise<void>;
  skip(occurrence: OccurrenceRow): Promise<void>;
  putBack(occurrence: OccurrenceRow): Promise<void>;
  skipOverdue(series: Series): Promise<void>;
  remove(series: Series): Promise<void>;
}

export interface TemplateWords {
  readonly amount: Money;
  /** False where money only changes place. */
  readonly isFlow: boolean;
  readonly where: string;
}

/** With a person chosen, the amount is what they bear or, of a transfer, what it does to their money. */
export function templateWords(
  template: DatedTemplate,
  family: Family,
  personId: ParticipantId | null = null,
): TemplateWords {
  const { accounts, categories } = family;
  const { movements, items } = template;
  const names = (list: readonly string[], separator: string): string => [...new Set(list)].join(separator);
  const outFirst = movements.toSorted((left, right) => left.amount - right.amount);
  const where = [
    names(
      items.map(({ categoryId }) => nameIn(categories, categoryId)),
      ', ',
    ),
    names(
      outFirst.map(({ accountId }) => nameIn(accounts, accountId)),
      items.length === 0 ? ' to ' : ', ',
    ),
  ];
  const whole = { amount: netOf(template), isFlow: totalOf(items) !== 0, where: where.filter(Boolean).join(' · ') };
  // The family may have lost one of the template's records a moment before the list does.
  const named = namedIn(template);
  const known =
    named.account.every((id) => nameIn(accounts, id)) && named.category.every((id) => nameIn(categories, id));
  if (!personId || !known) return whole;
  const divided = divideDraft(template, family);
  return {
    ...whole,
    isFlow: true,
    amount: partOf(items.length > 0 ? allocationsOf(divided) : sharesOf(divided), personId),
  };
}

async function loadAgenda(session: Session, today: LocalDate, options: { signal: AbortSignal }): Promise<Agenda> {
  const { ledger, format } = session;
  const [statuses, soon] = await Promise.all([
    ledger.recurring.list({ today }, options),
    ledger.recurring.due({ through: addDays(today, DAYS_AHEAD), limit: MOST_LISTED }, options),
  ]);
  const { family } = session.state.getState();
  function rowOf(occurrence: Occurrence, series: Series): OccurrenceRow {
    const days = dayNumber(occurrence.draft.date) - dayNumber(today);
    const distance = days < 0 ? `${format.count(-days, 'day')} late` : `In ${format.count(days, 'day')}`;
    const when = ['Today', 'Tomorrow'][days] ?? distance;
    const obstacle = obstacleTo(occurrence.draft, family);
    return { ...occurrence, series, when, isDue: days <= 0, obstacle: obstacle && english(obstacle) };
  }
  const series = statuses.map((status): SeriesRow => ({
    ...status,
    next: status.next.map((occurrence) => rowOf(occurrence, status.series)),
    nextDate: status.next.find(({ state }) => state !== 'skipped')?.draft.date ?? null,
    farBehind: status.dueCount > MAX_UNASKED_OCCURRENCES,
  }));
  return {
    series: series.toSorted((left, right) => compareText(left.nextDate ?? LAST_DATE, right.nextDate ?? LAST_DATE)),
    soon: soon.flatMap((occurrence) =>
      statuses
        .filter((status) => status.series.id === occurrence.seriesId)
        .map((status) => rowOf(occurrence, status.series)),
    ),
    dueCount: statuses.reduce((total, { dueCount }) => total + dueCount, 0),
  };
}

export function createRecurringPresenter(session: Session): RecurringPresenter {
  const { recurring } = session.ledger;
  const { format, notices } = session;
  const state = createStore<ReturnType<RecurringPresenter['state']['getState']>>(() => ({ asking: null }));
  const agenda = createQuery(session, {
    kinds: ['series', 'transaction', ...FAMILY_KINDS],
    input: session.today,
    load: (today, options) => loadAgenda(session, today, options),
  });

  // Reloading at once gives the next click the series' new version, ahead of the change event.
  const act = (work: Promise<unknown>): Promise<void> => work.catch(notices.complain).then(agenda.reload);

  async function report(call: Promise<Outputs['recurring']['recordDue']>, series?: Series): Promise<void> {
    const label = ({ recorded, matched, failed }: Awaited<typeof call>): string => {
      const [only] = recorded;
      const parts = [
        only && `Recorded ${recorded.length === 1 ? quoted(only) : format.count(recorded.length, 'transaction')}`,
        matched > 0 && `${format.count(matched, 'occurrence')} had already come in from the bank`,
        ...failed.slice(0, 1).map((failure) => `${quoted(failure)} was not recorded: ${failure.reason}`),
      ];
      return sentence(parts.filter(Boolean).join('. '));
    };
    const outcome = await session.write(label, call);
    if (outcome.toConfirm > 0) state.setState({ asking: { count: outcome.toConfirm, series } });
    else if (outcome.revision === null) notices.tell(label(outcome) || 'That has been recorded already');
  }

  const recordDue = (series: Series | undefined, confirmed: boolean): Promise<void> =>
    act(report(recurring.recordDue({ through: session.today(), id: series?.id, confirmed }), series));

  function change(
    verb: string,
    { series: { id, version }, scheduled, draft }: OccurrenceRow,
    to: 'skipped' | 'planned',
  ): Promise<void> {
    const label = `${verb} ${quoted(draft)} of ${format.date(scheduled)}`;
    return act(session.write(label, recurring.changeOccurrence({ id, version, scheduled, to })));
  }

  return {
    agenda,
    state,
    start: agenda.start,
    record: ({ seriesId, scheduled }) => act(report(recurring.recordOne({ id: seriesId, scheduled }))),
    recordDue: (series) => recordDue(series, false),
    async answer(yes) {
      const { asking } = state.getState();
      state.setState({ asking: null });
      if (yes && asking) await recordDue(asking.series, true);
    },
    skip: (occurrence) => change('Skipped', occurrence, 'skipped'),
    putBack: (occurrence) => change('Put back', occurrence, 'planned'),
    skipOverdue: ({ id, version, template }) =>
      act(
        session.write(
          `Skipped what was overdue of ${quoted(template)}`,
          recurring.skipThrough({ id, version, through: addDays(session.today(), -1) }),
        ),
      ),
    remove: ({ id, version, template }) =>
      act(session.write(`${sentence(quoted(template))} no longer recurs`, recurring.delete({ id, version }))),
  };
}
