import { hash } from 'node:crypto';
import type { Outputs, Requests, Written } from '@lek/contract';
import {
  compareText,
  liesAhead,
  localDayOf,
  msg,
  occurrenceOf,
  refusal,
  refuseArchived,
  seriesLabel,
  templateOf,
} from '@lek/domain';
import type { Family, Series, Template, TransactionDraft, Versioned } from '@lek/domain';
import type { Books } from '../books/books.ts';
import { added, atVersion, edited, removed } from '../books/repository.ts';
import type { Ledger } from '../books/ledger.ts';
import { seriesRepository } from './repository.ts';
import { unrecorded } from './occurrences.ts';
import { withMarkMoved } from './record.ts';

type Request = Requests['recurring'];
type Output = Outputs['recurring'];

/** An occurrence's key is built on its series', and must stay within the length of a key. */
export function shortKey(key: string): string {
  return key.length <= 64 ? key : hash('sha256', key, 'base64url');
}

async function loadAsRead(books: Books, read: Versioned): Promise<Series> {
  return atVersion(seriesRepository, await seriesRepository.find(books, { where: { id: read.id } }), read);
}

function enteredTemplate(draft: Omit<TransactionDraft, 'date'>, family: Family, earlier?: Template): Template {
  const template = templateOf(draft, family, earlier);
  refuseArchived(template, family);
  return template;
}

export function createSeries(ledger: Ledger, request: Request['create']): Promise<Output['create']> {
  return ledger.write({ event: msg('seriesAdded', { series: seriesLabel(request) }) }, async (writing) => {
    const key = shortKey(request.key);
    const [stored] = await seriesRepository.find(writing, { where: { key } });
    if (stored) return { series: stored };
    const template = enteredTemplate(request.template, await writing.family());
    const series: Series = { ...request, id: writing.newId(), version: 1, key, template, exceptions: [] };
    await writing.apply('series', [added(series)]);
    return { series };
  });
}

/** The mark stays where it is, so a new schedule adds no occurrence to the time that has been dealt with. */
export function updateSeries(ledger: Ledger, request: Request['update']): Promise<Output['update']> {
  return ledger.write({ event: msg('seriesEdited', { series: seriesLabel(request) }) }, async (writing) => {
    const stored = await loadAsRead(writing, request);
    const marked = await withMarkMoved(writing, stored, localDayOf(ledger.nowMs()));
    const template = enteredTemplate(request.template, await writing.family(), stored.template);
    const revised = { ...marked, ...request, template };
    const exceptions = stored.exceptions.filter(({ scheduled }) => liesAhead(revised, scheduled));
    const change = edited(stored, { ...revised, exceptions });
    await writing.apply('series', [change]);
    return { series: change.after };
  });
}

export function deleteSeries(ledger: Ledger, request: Request['delete']): Promise<Written> {
  return ledger.write({ event: null }, async (writing) => {
    const stored = await loadAsRead(writing, request);
    writing.event = msg('seriesDeleted', { series: seriesLabel(stored) });
    await writing.apply('series', [removed(stored)]);
    return {};
  });
}

export function changeOccurrence(ledger: Ledger, request: Request['changeOccurrence']): Promise<Written> {
  const { scheduled, to } = request;
  return ledger.write({ event: null }, async (writing) => {
    const stored = await loadAsRead(writing, request);
    const series = seriesLabel(stored);
    if (!liesAhead(stored, scheduled) || (await unrecorded(writing, stored, [scheduled])).length === 0) {
      throw refusal('occurrenceNotWaiting', { series, scheduled }).at('scheduled');
    }
    const done = to === 'skipped' ? 'occurrenceSkipped' : to === 'planned' ? 'occurrencePutBack' : 'occurrenceChanged';
    writing.event = msg(done, { series, date: scheduled });
    const instead =
      typeof to === 'object'
        ? { ...enteredTemplate(to, await writing.family(), occurrenceOf(stored, scheduled).draft), date: to.date }
        : null;
    const exceptions = [
      ...stored.exceptions.filter((exception) => exception.scheduled !== scheduled),
      ...(to === 'planned' ? [] : [{ scheduled, instead }]),
    ].toSorted((left, right) => compareText(left.scheduled, right.scheduled));
    const revised = await withMarkMoved(writing, { ...stored, exceptions }, localDayOf(ledger.nowMs()));
    await writing.apply('series', [edited(stored, revised)]);
    return {};
  });
}

export function skipThrough(ledger: Ledger, { through, ...read }: Request['skipThrough']): Promise<Written> {
  return ledger.write({ event: null }, async (writing) => {
    const stored = await loadAsRead(writing, read);
    if (stored.doneThrough !== null && stored.doneThrough >= through) return {};
    const postponed = stored.exceptions.find(
      ({ scheduled, instead }) => scheduled <= through && instead && instead.date > through,
    );
    if (postponed) throw refusal('occurrencePostponed', { scheduled: postponed.scheduled });
    writing.event = msg('seriesSkipped', { series: seriesLabel(stored), through });
    const exceptions = stored.exceptions.filter(({ scheduled }) => scheduled > through);
    await writing.apply('series', [edited(stored, { doneThrough: through, exceptions })]);
    return {};
  });
}
