import { checkSchedule, checkTemplate, detailsOf, INTERVAL_UNITS, namedIn, refusal, seriesLabel } from '@lek/domain';
import { MAX_EXCEPTIONS, MAX_SERIES } from '@lek/domain';
import type { DatedTemplate, Exception, Family, NamedInTemplate, Series, Template } from '@lek/domain';
import { additions, conflict, outcomes } from '../books/repository.ts';
import { simpleRepository, type SimpleRepository } from '../books/simple-records.ts';
import { oneOf } from '../books/stored-values.ts';

function templatesOf({ template, start, exceptions }: Series): DatedTemplate[] {
  return [{ ...template, date: start }, ...exceptions.flatMap(({ instead }) => instead ?? [])];
}

export function checkSeries(series: Series, family: Family): void {
  checkSchedule(series);
  if (series.exceptions.length > MAX_EXCEPTIONS) throw refusal('tooManyExceptions', { max: MAX_EXCEPTIONS });
  for (const template of templatesOf(series)) checkTemplate(template, family);
}

/** A template that was stored before a detail existed gets that detail's blank. */
function withAllDetails<Stored extends Template>(template: Stored): Stored {
  return { ...template, ...detailsOf(template) };
}

export const seriesRepository: SimpleRepository<Series, 'series'> = simpleRepository<Series, 'series'>({
  kind: 'series',
  table: 'series',
  fields: {
    key: { type: 'text' },
    start: { type: 'date', column: 'startDate' },
    every: { type: 'number' },
    unit: { read: (row) => oneOf(INTERVAL_UNITS, row.unit) },
    end: { type: 'date', column: 'endDate' },
    automatic: { type: 'flag' },
    template: {
      read: (row) => withAllDetails<Template>(JSON.parse(row.template)),
      write: (template) => ({ template: JSON.stringify(template) }),
    },
    doneThrough: { type: 'date' },
    exceptions: {
      read: (row) =>
        JSON.parse(row.exceptions).map(({ scheduled, instead }: Exception) => ({
          scheduled,
          instead: instead && withAllDetails(instead),
        })),
      write: (exceptions) => ({ exceptions: JSON.stringify(exceptions) }),
    },
  },
  label: seriesLabel,
  references(series) {
    const named = templatesOf(series).map(namedIn);
    const all = (kind: keyof NamedInTemplate): number[] => named.flatMap((each): number[] => each[kind]);
    return { participant: all('participant'), account: all('account'), category: all('category') };
  },

  async check(writing, changes) {
    const family = await writing.family();
    for (const series of outcomes(changes)) checkSeries(series, family);
    const fresh = additions(changes);
    if (fresh.length === 0) return;
    const keys = new Set((await writing.store.rows('series')).map(({ key }) => key));
    const repeated = fresh.find(({ key }) => keys.has(key));
    if (repeated) throw conflict(seriesRepository, repeated);
    if (keys.size + fresh.length > MAX_SERIES) throw refusal('tooManySeries', { max: MAX_SERIES });
  },
});
