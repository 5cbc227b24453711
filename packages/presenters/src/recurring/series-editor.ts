import { refusalFrom } from '@lek/contract';
import { addDays, liesAhead, occurrenceOf, refusal } from '@lek/domain';
import type { LocalDate, Schedule, Series, SeriesId, TransactionDraft, TransactionId } from '@lek/domain';
import { createStore } from 'zustand/vanilla';
import { isSameScreen } from '../address/address.ts';
import { createFields, type Fields } from '../editor/fields.ts';
import { blankForm, formOf } from '../editor/form.ts';
import { readForm, type FormReading } from '../editor/read-form.ts';
import { createSuggestions, type Suggestions } from '../editor/suggestions.ts';
import { problemFrom, type Problem } from '../forms/problems.ts';
import type { Presenter, Readable } from '../presenter.ts';
import type { Session } from '../session/session.ts';
import { offered } from '../session/shares.ts';
import { quoted } from '../transactions/actions.ts';
import { datesFrom, readSchedule, type ScheduleForm, type ScheduleReading } from './schedule-form.ts';

export interface SeriesEditorOptions {
  readonly edit?: SeriesId;
  /** With `edit`, only the occurrence that is scheduled on this day. */
  readonly on?: LocalDate;
  /** The transaction that a new series repeats. */
  readonly repeat?: TransactionId;
}

export interface SeriesEditorState {
  readonly phase: 'loading' | 'ready' | 'saving' | 'closed';
  readonly schedule: ScheduleForm;
  readonly problem: Problem | null;
  /** How often saving was turned down. The fields complain only after the first time. */
  readonly refusals: number;
}

export interface SeriesEditor extends Presenter {
  readonly state: Readable<SeriesEditorState>;
  readonly fields: Fields;
  readonly suggestions: Suggestions;
  read(): { readonly transaction: FormReading; readonly schedule: ScheduleReading };
  setSchedule(change: Partial<ScheduleForm>): void;
  save(): Promise<void>;
}

const MONTHLY: ScheduleForm = { every: '1', unit: 'month', end: '', automatic: false };

/** All that a user sets. Recording an occurrence gives a series a new version, but leaves this as it is. */
function settingsOf({ start, every, unit, end, automatic, template }: Series): string {
  return JSON.stringify([start, every, unit, end, automatic, template]);
}

export function createSeriesEditor(session: Session, { edit, on, repeat }: SeriesEditorOptions = {}): SeriesEditor {
  const { ledger, typing, format } = session;
  const state = createStore<SeriesEditorState>(() => ({
    phase: edit || repeat ? 'loading' : 'ready',
    schedule: MONTHLY,
    problem: null,
    refusals: 0,
  }));
  const fields = createFields(
    session,
    blankForm(typing.dateText(session.today()), offered(session.state.getState().family.accounts)[0]?.id ?? null),
  );
  const suggestions = createSuggestions(session, fields);
  const key = session.environment.newKey();
  let stored: Series | undefined;
  let anchor: LocalDate | undefined;
  let shown = { date: '', schedule: MONTHLY };

  const nextDate = (): LocalDate | undefined => typing.date(fields.state.getState().form.date).value;
  const read: SeriesEditor['read'] = () => ({
    transaction: readForm(fields.state.getState().form, session),
    schedule: readSchedule(state.getState().schedule, nextDate(), anchor, typing),
  });

  /** The first date after the repeated transaction's own that is not in the past. */
  function nextAfter(start: LocalDate, interval: Pick<Schedule, 'every' | 'unit'>): LocalDate {
    const first = start >= session.today() ? addDays(start, 1) : session.today();
    return datesFrom({ ...interval, start, end: null }, first, 1)[0] ?? first;
  }

  function show(draft: TransactionDraft, schedule: ScheduleForm): void {
    fields.reset(formOf(draft, session), true);
    shown = { date: typing.dateText(draft.date), schedule };
    state.setState({ phase: 'ready', schedule });
  }

  async function findSeries(): Promise<{ series: Series; next: LocalDate }> {
    const status = (await ledger.recurring.list({ today: session.today() })).find(({ series }) => series.id === edit);
    if (!status) throw refusal('seriesGone');
    const { series, next } = status;
    const [afterEnd = series.start] = datesFrom(
      { ...series, end: null },
      series.doneThrough ? addDays(series.doneThrough, 1) : series.start,
      1,
    );
    return { series, next: next[0]?.scheduled ?? afterEnd };
  }

  async function load(): Promise<void> {
    if (edit) {
      const { series, next } = await findSeries();
      if (on && !liesAhead(series, on)) throw refusal('noOccurrenceWaiting', { date: format.date(on) });
      [stored, anchor] = [series, series.start];
      const { every, unit, end, automatic } = series;
      show(on ? occurrenceOf(series, on).draft : { ...series.template, date: next }, {
        every: String(every),
        unit,
        end: end ? typing.dateText(end) : '',
        automatic,
      });
    } else if (repeat) {
      const model = await ledger.transactions.get({ id: repeat });
      anchor = model.date;
      const lines = model.movements.map(({ accountId, amount, weights }) => ({ accountId, amount, weights }));
      show({ ...model, movements: lines, date: nextAfter(model.date, { every: 1, unit: 'month' }) }, MONTHLY);
    }
  }

  function send({ date, ...template }: TransactionDraft, schedule: Schedule): Promise<unknown> {
    const settings = { ...schedule, automatic: state.getState().schedule.automatic, template };
    if (!stored) {
      const doneThrough = schedule.start < date ? addDays(date, -1) : null;
      return session.write(
        `Added ${quoted(template)} as recurring`,
        ledger.recurring.create({ ...settings, key, doneThrough }),
      );
    }
    const { id, version } = stored;
    if (on)
      return session.write(
        `Changed ${quoted(template)} of ${format.date(on)}`,
        ledger.recurring.changeOccurrence({ id, version, scheduled: on, to: { ...template, date } }),
      );
    const dateKept = typing.dateText(date) === shown.date;
    if (!dateKept && stored.doneThrough && date <= stored.doneThrough) {
      throw refusal('nextDateTooEarly', { doneThrough: format.date(stored.doneThrough) });
    }
    // Counting from the old start must not bring back dates before the one that the user has chosen as the next.
    const sameRhythm = schedule.every === stored.every && schedule.unit === stored.unit && dateKept;
    const start = sameRhythm ? schedule.start : date;
    return session.write(`Saved ${quoted(template)}`, ledger.recurring.update({ ...settings, start, id, version }));
  }

  async function sendOverLatest(draft: TransactionDraft, schedule: Schedule): Promise<unknown> {
    try {
      return await send(draft, schedule);
    } catch (error) {
      if (!stored || refusalFrom(error)?.code !== 'CONFLICT') throw error;
      const before = settingsOf(stored);
      stored = (await findSeries()).series;
      if (settingsOf(stored) === before) return send(draft, schedule);
      throw refusal('changedWhileEditing');
    }
  }

  return {
    state,
    fields,
    suggestions,
    read,
    setSchedule(change) {
      state.setState(({ schedule }) => ({ schedule: { ...schedule, ...change } }));
      const { schedule } = readSchedule({ ...state.getState().schedule, end: '' }, anchor, anchor, typing);
      if (!repeat || !schedule || fields.state.getState().form.date !== shown.date) return;
      shown = { ...shown, date: typing.dateText(nextAfter(schedule.start, schedule)) };
      fields.set({ date: shown.date });
    },
    async save() {
      if (state.getState().phase !== 'ready') return;
      state.setState({ phase: 'saving', problem: null });
      try {
        await Promise.all([suggestions.finish(), fields.settled()]);
        const {
          transaction: { draft },
          schedule: reading,
        } = read();
        const schedule = on ? stored : reading.schedule;
        if (!draft || !schedule) return state.setState(({ refusals }) => ({ phase: 'ready', refusals: refusals + 1 }));
        await sendOverLatest(draft, schedule);
        state.setState({ phase: 'closed' });
      } catch (error) {
        state.setState({ phase: 'ready', problem: problemFrom(error) });
      }
    },
    start() {
      load().catch((error: unknown) => state.setState({ problem: problemFrom(error) }));
      return session.navigation.protect(
        () =>
          state.getState().phase !== 'closed' && (fields.isChanged() || state.getState().schedule !== shown.schedule),
        (from, to) => isSameScreen(from, to) && from.params?.series === to.params?.series,
      );
    },
  };
}
